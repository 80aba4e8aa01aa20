package org.hullsampler.engine;

import java.util.function.Function;
import java.util.function.Supplier;
import org.hullsampler.refusal.Meter;

/** The threads that a run may use. Its results never depend on them. */
public interface Workers {
    /** The meter of the thread that calls the engine. */
    Meter meter();

    /** How many parts of one run are worth having under way at once. */
    int window();

    /** Starts a part, which gets the meter of the thread that runs it. The supplier waits for its result. */
    <T> Supplier<T> submit(Function<Meter, T> part);

    /** Runs each part at once, on the calling thread. */
    record Serial(Meter meter) implements Workers {
        @Override
        public int window() {
            return 1;
        }

        @Override
        public <T> Supplier<T> submit(Function<Meter, T> part) {
            T result = part.apply(meter);
            return () -> result;
        }
    }
}
