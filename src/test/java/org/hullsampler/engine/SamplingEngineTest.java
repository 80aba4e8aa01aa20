package org.hullsampler.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.hullsampler.formula.compile.Parameters;
import org.hullsampler.refusal.Meter;
import org.hullsampler.refusal.Refusal;
import org.hullsampler.report.Report;
import org.hullsampler.sampler.Method;
import org.hullsampler.sampler.Options;
import org.hullsampler.target.Bounds;
import org.junit.jupiter.api.Test;

class SamplingEngineTest {
    /** Takes the draws as raw doubles, and notes each call. */
    private static final class Recorder implements DrawFormat, DrawSink {
        final List<String> calls = new ArrayList<>();

        @Override
        public int bytesPerDraw() {
            return Double.BYTES;
        }

        @Override
        public boolean reports() {
            return true;
        }

        @Override
        public int encode(double[] draws, int size, byte[] bytes) {
            ByteBuffer.wrap(bytes).asDoubleBuffer().put(draws, 0, size);
            return size * Double.BYTES;
        }

        @Override
        public void begin(Heading heading) {
            calls.add("begin " + heading.draws());
        }

        @Override
        public void write(byte[] bytes, int length, int draws) {
            calls.add("write " + draws);
        }

        @Override
        public void end(Report report, long elapsedNanos) {
            calls.add("end " + report.summary().count());
        }
    }

    private final Recorder recorder = new Recorder();

    private void draw(String density, long n) throws IOException {
        new SamplingEngine(new SamplingEngine.Limits(1000, 100, 1000, 10))
                .draw(
                        new TargetSpec(new Model.Formula(density, false), Parameters.NONE, Bounds.LINE),
                        new DrawPlan(Method.AUTO, Options.NONE, n, 1, 0, 0, Set.of()),
                        recorder,
                        recorder,
                        new Workers.Serial(new Meter()));
    }

    @Test
    void oneCallGivesTheHeadingTheBlocksAndTheReport() throws IOException {
        draw("exp(-x^2)", 40_000);
        assertThat(recorder.calls)
                .containsExactly("begin 40000", "write 16384", "write 16384", "write 7232", "end 40000");
    }

    @Test
    void aRefusedTargetWritesNothing() {
        assertThatThrownBy(() -> draw("exp(x)", 10)).isInstanceOf(Refusal.class);
        assertThat(recorder.calls).isEmpty();
    }
}
