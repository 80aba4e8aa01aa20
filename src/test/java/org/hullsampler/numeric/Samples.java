package org.hullsampler.numeric;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;

/** Seeded doubles and intervals, many of them at the places where arithmetic has its special cases. */
public final class Samples {
    private static final double[] SPECIAL = {
        0, 1, 2, 3, 0.5, 0.1, Double.MIN_VALUE, Double.MIN_NORMAL, Double.MAX_VALUE, 1 - 0x1p-53, 1 + 0x1p-52
    };

    private final SplittableRandom random = new SplittableRandom(1);

    public double anyDouble() {
        return switch (random.nextInt(4)) {
            case 0 -> SPECIAL[random.nextInt(SPECIAL.length)] * (random.nextBoolean() ? 1 : -1);
            case 1 -> Math.scalb(random.nextDouble(-1, 1), random.nextInt(-1074, 1024));
            default -> moderate();
        };
    }

    /** Mostly between 0.01 and 30 in size. */
    public double moderate() {
        return Math.scalb(random.nextDouble(-1, 1), random.nextInt(-4, 6));
    }

    public Interval anyInterval() {
        double a = anyDouble();
        double b = switch (random.nextInt(4)) {
            case 0 -> a;
            case 1 -> a * (1 - Math.scalb(random.nextDouble(), -random.nextInt(30)));
            default -> anyDouble();
        };
        return new Interval(Math.min(a, b), Math.max(a, b));
    }

    /** The ends of a bounded interval, a point between, and the point nearest to 0. */
    public double[] pointsOf(Interval range) {
        double share = random.nextDouble();
        return DoubleStream.of(range.lo(), range.hi(), (1 - share) * range.lo() + share * range.hi(), 0)
                .map(x -> Math.max(range.lo(), Math.min(range.hi(), x)))
                .distinct()
                .toArray();
    }
}
