package org.hullsampler.engine;

import java.util.List;
import java.util.function.Function;
import org.hullsampler.cdf.Accuracy;
import org.hullsampler.cdf.Cdf;
import org.hullsampler.refusal.Meter;
import org.hullsampler.sampler.Option;
import org.hullsampler.sampler.Plan;
import org.hullsampler.sampler.ProposalDensity;
import org.hullsampler.sampler.Sampler;
import org.hullsampler.sampler.Samplers;
import org.hullsampler.tabulated.Table;
import org.hullsampler.target.Target;

/** A target that is ready to be drawn from, or to have its CDF computed. */
interface BuiltTarget {
    Sampler sampler(Plan plan);

    Cdf cdf();

    String variable();

    /** What has been found so far that the caller should know. */
    List<String> warnings();

    /** {@code proposals} builds a proposal for the target, which plain rejection needs. */
    record OfFormula(Target target, Function<Option.Proposal, ProposalDensity> proposals) implements BuiltTarget {
        @Override
        public Sampler sampler(Plan plan) {
            return Samplers.start(target, plan, proposals);
        }

        @Override
        public Cdf cdf() {
            return Cdf.of(target, Accuracy.FULL);
        }

        @Override
        public String variable() {
            return target.variable();
        }

        @Override
        public List<String> warnings() {
            return target.warnings();
        }
    }

    record OfTable(Table table, Meter meter) implements BuiltTarget {
        @Override
        public Sampler sampler(Plan plan) {
            return Samplers.start(table, plan, meter);
        }

        @Override
        public Cdf cdf() {
            return Cdf.of(table);
        }

        @Override
        public String variable() {
            return "x";
        }

        @Override
        public List<String> warnings() {
            return List.of();
        }
    }
}
