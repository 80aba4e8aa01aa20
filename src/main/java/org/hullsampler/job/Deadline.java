package org.hullsampler.job;

import java.time.Duration;
import org.hullsampler.refusal.Code;

/** The processor time that some work may take, summed over its threads, and the name of the setting that gives it. */
public record Deadline(Duration limit, String setting) {
    public static Deadline ofJob(Settings settings) {
        return new Deadline(settings.deadline(), "deadline");
    }

    void check(long usedNanos) {
        if (usedNanos > limit.toNanos()) {
            throw Code.DEADLINE_EXCEEDED.because("The job needs more than the " + limit.toMillis()
                    + " ms of computing that are allowed; the setting hullsampler." + setting + " raises it.");
        }
    }
}
