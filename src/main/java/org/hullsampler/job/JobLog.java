package org.hullsampler.job;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;
import org.apache.commons.text.StringEscapeUtils;
import org.hullsampler.refusal.Refusal;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** What operators see of jobs: metrics, whose labels hold no user's text, and one line for each job that fails. */
@Component
public final class JobLog {
    private record Labels(String route, String sampler, String outcome) {}

    private static final Logger LOG = LoggerFactory.getLogger(JobLog.class);
    private static final Duration[] BUCKETS = LongStream.of(1, 5, 25, 100, 500, 2500, 10_000, 60_000)
            .mapToObj(Duration::ofMillis)
            .toArray(Duration[]::new);

    private final MeterRegistry registry;
    private final Counter draws;
    private final Map<Labels, Timer> timers = new ConcurrentHashMap<>();

    public JobLog(MeterRegistry registry) {
        this.registry = registry;
        draws = Counter.builder("hullsampler.draws")
                .description("Draws in finished jobs")
                .register(registry);
    }

    public void succeeded(String route, Admission admission, long nanos) {
        Admission.Description job = admission.description();
        draws.increment((double) job.draws());
        time(new Labels(route, job.sampler(), "ok"), nanos);
    }

    /** The admission is null if the request got no place. */
    public void failed(String route, @Nullable Admission admission, String outcome, String detail, long nanos) {
        Admission.Description job = admission == null ? Admission.Description.NONE : admission.description();
        time(new Labels(route, job.sampler(), outcome), nanos);
        LOG.info(
                "job failed: route={} outcome={} sampler={} target=\"{}\" detail=\"{}\"",
                route,
                outcome,
                job.sampler(),
                job.target().isEmpty() ? "" : StringEscapeUtils.escapeJava(Refusal.quote(job.target())),
                StringEscapeUtils.escapeJava(detail));
    }

    private void time(Labels labels, long nanos) {
        timers.computeIfAbsent(
                        labels,
                        key -> Timer.builder("hullsampler.jobs")
                                .description("Jobs, from arrival to the last byte")
                                .tags("route", key.route, "sampler", key.sampler, "outcome", key.outcome)
                                .serviceLevelObjectives(BUCKETS)
                                .register(registry))
                .record(nanos, TimeUnit.NANOSECONDS);
    }
}
