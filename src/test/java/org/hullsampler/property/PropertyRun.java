package org.hullsampler.property;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Tries a property on many random densities, counts what could be checked, and reports the shortest failures of each
 * kind. A property holds for every seed, so it has no false alarms.
 */
public final class PropertyRun {
    private static final int USUAL_COUNT = 600;

    /** -Dformulas=N lengthens each run, and -DformulaSeed=S starts it elsewhere. */
    public static final int COUNT = Integer.getInteger("formulas", USUAL_COUNT);

    /** The i-th formula of a run depends on this plus i alone, so a failure replays by itself. */
    public static final long SEED = Long.getLong("formulaSeed", 1);

    /** A run stops at this many failures. */
    private static final int MOST_FAILURES = Integer.getInteger("mostFailures", 200);

    private static final int SHOWN = 10;
    private static final int PROGRESS_EVERY = 5000;

    private final Map<String, Integer> counts = new TreeMap<>();
    private final Map<String, List<String>> failures = new TreeMap<>();
    private String subject = "";

    public void forAll(Function<SplittableRandom, Density> generator, BiConsumer<Density, SplittableRandom> property) {
        for (int i = 0; i < COUNT && failureCount() < MOST_FAILURES; i++) {
            check(SEED + i, generator, property);
            if (COUNT > USUAL_COUNT && ((i + 1) % PROGRESS_EVERY == 0 || i + 1 == COUNT)) {
                System.out.println((i + 1) + " formulas, " + failureCount() + " failures: " + counts);
            }
        }
        assertClean();
    }

    /** For a generator with little choice, or none. The random points are others each time. */
    public void forFew(
            int times, Function<SplittableRandom, Density> generator, BiConsumer<Density, SplittableRandom> property) {
        for (int i = 0; i < times; i++) {
            check(SEED + i, generator, property);
        }
        assertClean();
    }

    private void check(
            long seed, Function<SplittableRandom, Density> generator, BiConsumer<Density, SplittableRandom> property) {
        SplittableRandom random = new SplittableRandom(seed);
        Density density = generator.apply(random);
        subject = density + ", seed " + seed;
        try {
            property.accept(density, random);
        } catch (Failed failed) {
            count("failed");
        } catch (RuntimeException | AssertionError thrown) {
            note(
                    "nothing is thrown",
                    thrown + " at " + Stream.of(thrown.getStackTrace()).limit(4).toList());
        }
    }

    /** Counts one check of the claim. If it fails, the density is not looked at further. */
    public void require(boolean holds, String claim, Object... evidence) {
        count(claim);
        if (!holds) {
            note(claim, Arrays.toString(evidence));
            throw new Failed();
        }
    }

    public void count(String event) {
        counts.merge(event, 1, Integer::sum);
    }

    /** Guards against a run that passes because it checked next to nothing. A replay of a few formulas is exempt. */
    public void assertChecked(String claim, double leastPerFormula) {
        if (COUNT >= 100) {
            assertThat(counts.getOrDefault(claim, 0))
                    .as("checks that %s, in %s", claim, counts)
                    .isGreaterThan((int) (leastPerFormula * COUNT));
        }
    }

    private int failureCount() {
        return failures.values().stream().mapToInt(List::size).sum();
    }

    private void note(String claim, String evidence) {
        failures.computeIfAbsent(claim, key -> new ArrayList<>()).add(subject + ": " + evidence);
        if (COUNT > USUAL_COUNT) {
            System.out.println("Not true that " + claim + ", for " + subject + ": " + evidence);
        }
    }

    private void assertClean() {
        if (!failures.isEmpty()) {
            StringBuilder report = new StringBuilder("Replay one with -Dformulas=1 -DformulaSeed=<its seed>.");
            failures.forEach((claim, cases) -> {
                report.append("%n%d of %s times not true that %s:"
                        .formatted(cases.size(), counts.getOrDefault(claim, COUNT), claim));
                cases.stream()
                        .sorted(Comparator.comparingInt(String::length))
                        .limit(SHOWN)
                        .forEach(line -> report.append("\n  ").append(line));
            });
            throw new AssertionError(report);
        }
    }

    private static final class Failed extends RuntimeException {
        private static final long serialVersionUID = 1;
    }
}
