package org.hullsampler.sampler;

import org.hullsampler.hull.table.Xoshiro256;

/** The random numbers of one job, or of one set of a batch, as numbered substreams. */
public record Streams(long seed, long stream, long set) {
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    /** The mixing is a bijection, so no two substreams start from the same state. */
    public Xoshiro256 substream(long index) {
        long a = seed;
        long b = stream;
        long c = set;
        long d = index;
        for (int round = 0; round < 2; round++) {
            a = mix(a + d);
            b = mix(b + a);
            c = mix(c + b);
            d = mix(d + c);
        }
        return new Xoshiro256(a, b, c, d);
    }

    /** Stafford's variant 13 of the MurmurHash3 finalizer, which Commons RNG keeps internal. */
    private static long mix(long value) {
        long z = value + GOLDEN_RATIO;
        z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
        z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
        return z ^ (z >>> 31);
    }
}
