package org.hullsampler.web.out;

import org.hullsampler.engine.Chains;

/** Chains, and whether a JSON answer is to hold their draws. */
public record GibbsAnswer(Chains chains, boolean withDraws) {}
