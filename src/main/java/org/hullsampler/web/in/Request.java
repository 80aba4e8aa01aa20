package org.hullsampler.web.in;

import java.util.List;
import org.hullsampler.job.Job;
import org.hullsampler.job.Overlay;

/** A request as read. Only a batch has sets. */
public record Request(Job job, List<Overlay> sets) {}
