package org.hullsampler.job;

import java.io.IOException;
import org.hullsampler.engine.DrawFormat;
import org.hullsampler.engine.DrawSink;
import org.hullsampler.engine.SamplingEngine;
import org.hullsampler.report.Report;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Draws from one target. */
@Service
public final class SamplingService {
    /** Up to here an answer is held back until it is whole, so that an error can still be an error status. */
    private static final long MOST_HELD_BACK = 100_000;

    private final SamplingEngine engine;
    private final Settings settings;

    public SamplingService(SamplingEngine engine, Settings settings) {
        this.engine = engine;
        this.settings = settings;
    }

    public Draws draw(Job job, Admission admission) {
        admission.describe(job.plan().sampler().name(), job.target().model().text());
        job.requireOneSize();
        boolean streams = job.plan().size() > MOST_HELD_BACK;
        return new Draws(job, streams, (format, sink) -> {
            SamplingEngine.Result result = admission.run(
                    budget(job, format, streams),
                    execution -> engine.draw(
                            job.target(),
                            job.plan(),
                            format,
                            streams ? new Streamed(sink, execution) : sink,
                            execution));
            admission.finished(result.sampler().name(), result.draws());
        });
    }

    private Budget budget(Job job, DrawFormat format, boolean streams) {
        long heldBack = streams ? 0 : job.plan().size() * format.bytesPerDraw();
        return new Budget(
                heldBack + SamplingEngine.blockBytes(job.plan(), format, Execution.window(settings)),
                engine.workingBytes(job.target(), job.plan(), format),
                Deadline.ofJob(settings));
    }

    /** Sends without holding a core. Each block's worth of draws that is sent starts the deadline again. */
    private static final class Streamed implements DrawSink {
        private final DrawSink sink;
        private final Execution execution;
        private long drawsSinceRestart;

        Streamed(DrawSink sink, Execution execution) {
            this.sink = sink;
            this.execution = execution;
        }

        @Override
        public void begin(Heading heading) throws IOException {
            execution.send(() -> sink.begin(heading));
        }

        @Override
        public void write(byte[] bytes, int length, int draws) throws IOException {
            if (length == 0) {
                sink.write(bytes, 0, draws);
                return;
            }
            execution.send(() -> sink.write(bytes, length, draws));
            drawsSinceRestart += draws;
            if (drawsSinceRestart >= SamplingEngine.BLOCK_SIZE) {
                drawsSinceRestart = 0;
                execution.restartClock();
            }
        }

        @Override
        public void end(@Nullable Report report, long elapsedNanos) throws IOException {
            execution.send(() -> sink.end(report, elapsedNanos));
        }
    }
}
