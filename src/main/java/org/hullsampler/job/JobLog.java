package org.hullsampler.job;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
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

    public JobLog(MeterRegistry registry, Pool pool) {
        this.registry = registry;
        draws = Counter.builder("hullsampler.draws")
                .description("Draws in finished jobs")
                .register(registry);
        Gauge.builder("hullsampler.queue.depth", pool.permits::getQueueLength)
                .description("Threads waiting for a core")
                .register(registry);
        Gauge.builder("hullsampler.requests.admitted", pool::admitted)
                .description("Requests running, waiting or being sent")
                .register(registry);
        Gauge.builder("hullsampler.memory.reserved", pool.memory::used)
                .baseUnit("bytes")
                .description("Memory held by requests")
                .register(registry);
    }

    public void succeeded(String route, JobRunner.Done done, long nanos) {
        draws.increment((double) done.draws());
        time(new Labels(route, done.sampler().name(), "ok"), nanos);
    }

    /** The job is null if the request was not read. */
    public void failed(String route, @Nullable Job job, String outcome, String detail, long nanos) {
        String sampler = job == null ? "none" : job.sampler().name();
        time(new Labels(route, sampler, outcome), nanos);
        LOG.info(
                "job failed: route={} outcome={} sampler={} target=\"{}\" detail=\"{}\"",
                route,
                outcome,
                sampler,
                job == null
                        ? ""
                        : StringEscapeUtils.escapeJava(Refusal.quote(job.model().text())),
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
