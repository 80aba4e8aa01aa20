package org.hullsampler.gibbs.move;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.hullsampler.gibbs.graph.ModelVariable;
import org.hullsampler.gibbs.model.JointModel;
import org.hullsampler.refusal.Code;
import org.hullsampler.refusal.Meter;
import org.hullsampler.refusal.Refusal;

/** What the moves of one chain share: its values, its random numbers, whether it may still tune, and its warnings. */
public final class ChainState {
    private static final int MOST_VALUES_SHOWN = 8;

    public final JointModel model;
    public final double[] values;
    final UniformRandomProvider random;
    final ZigguratSampler.Exponential exponential;
    final ZigguratSampler.NormalizedGaussian normal;
    final Meter meter;
    private final Set<String> warnings = new LinkedHashSet<>();
    private boolean tuning = true;

    public ChainState(JointModel model, double[] values, UniformRandomProvider random, Meter meter) {
        this.model = model;
        this.values = values;
        this.random = random;
        this.meter = meter;
        exponential = ZigguratSampler.Exponential.of(random);
        normal = ZigguratSampler.NormalizedGaussian.of(random);
    }

    /** Ends burn-in. From here on no move changes its tuning. */
    public void freeze() {
        tuning = false;
    }

    boolean isTuning() {
        return tuning;
    }

    /** What happens in burn-in does not reach the draws. */
    void warn(String warning) {
        if (!tuning) {
            warnings.add(warning);
        }
    }

    public Set<String> warnings() {
        return warnings;
    }

    /** {@code subject} is what moves, and the message shows the variables that share a term with those given. */
    Refusal improper(String subject, List<ModelVariable> moving, String reason) {
        List<String> shown = model.variables().stream()
                .filter(other -> !moving.contains(other)
                        && moving.stream()
                                .flatMap(variable -> model.termsOf(variable).stream())
                                .anyMatch(term -> term.body().reads(other)))
                .sorted(Comparator.comparingInt(ModelVariable::length))
                .flatMap(other -> IntStream.range(0, other.length())
                        .mapToObj(k -> other.label(k) + " = " + shown(values[other.offset() + k])))
                .limit(MOST_VALUES_SHOWN + 1)
                .toList();
        String state = shown.isEmpty()
                ? ""
                : " at " + String.join(", ", shown.subList(0, Math.min(shown.size(), MOST_VALUES_SHOWN)))
                        + (shown.size() > MOST_VALUES_SHOWN ? ", ..." : "");
        return Code.NOT_INTEGRABLE.because("The conditional of " + subject + " is improper" + state + ": " + reason
                + ". Give it a proper prior, or bounds; and in a logDensity, give each density log = TRUE.");
    }

    /** To six digits. */
    private static double shown(double value) {
        return Double.isFinite(value) ? new BigDecimal(value, new MathContext(6)).doubleValue() : value;
    }
}
