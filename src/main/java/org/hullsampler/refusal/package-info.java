/** Why a job ends without draws: the coded refusal that every layer throws, and the meter that can stop a job. */
package org.hullsampler.refusal;
