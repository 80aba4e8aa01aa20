package org.hullsampler.engine;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hullsampler.cdf.Cdf;
import org.hullsampler.refusal.Code;
import org.hullsampler.refusal.Refusal;
import org.hullsampler.sampler.Plan;
import org.hullsampler.sampler.Sampler;

/**
 * A target in its fast form, and in a slower one for when that cannot be resolved, as where all of its terms underflow.
 */
final class WithSecondTry implements BuiltTarget {
    private final Supplier<BuiltTarget> slower;
    private BuiltTarget current;

    WithSecondTry(BuiltTarget fast, Supplier<BuiltTarget> slower) {
        this.current = fast;
        this.slower = slower;
    }

    private <T> T attempt(Function<BuiltTarget, T> setUp) {
        try {
            return setUp.apply(current);
        } catch (Refusal refusal) {
            if (refusal.code() != Code.UNRESOLVABLE) {
                throw refusal;
            }
            current = slower.get();
            return setUp.apply(current);
        }
    }

    @Override
    public Sampler sampler(Plan plan) {
        return attempt(target -> target.sampler(plan));
    }

    @Override
    public Cdf cdf() {
        return attempt(BuiltTarget::cdf);
    }

    @Override
    public String variable() {
        return current.variable();
    }

    @Override
    public List<String> warnings() {
        return current.warnings();
    }
}
