package org.hullsampler.engine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hullsampler.formula.compile.DataFrame;
import org.hullsampler.formula.compile.FormulaCompiler;
import org.hullsampler.formula.compile.JointCompiler;
import org.hullsampler.formula.compile.Parameters;
import org.hullsampler.gibbs.Chain;
import org.hullsampler.gibbs.ChainPlan;
import org.hullsampler.gibbs.GibbsSampler;
import org.hullsampler.gibbs.KeptScalars;
import org.hullsampler.gibbs.MixingWarnings;
import org.hullsampler.gibbs.VariableSpec;
import org.hullsampler.refusal.Code;
import org.hullsampler.refusal.Meter;
import org.hullsampler.refusal.Refusal;
import org.hullsampler.report.ChainDiagnostics;
import org.hullsampler.report.ChainSummary;

/** Runs Gibbs samplers: chains side by side, and then their diagnostics. Any threads may call it at once. */
public final class GibbsEngine {
    /** {@code maxKeptDraws} counts every kept scalar of every draw of every chain. */
    public record Limits(int maxFormulaLength, int maxNesting, int maxScalars, int maxKeptDraws) {}

    /** A summary, its label and its part of the answer. */
    private static final long BYTES_PER_KEPT_SCALAR = 1000;

    /**
     * A usual model holds about this much for each datum and scalar, once in its conditionals and again in each chain.
     */
    private static final long BYTES_PER_ELEMENT = 64;

    private static final long BYTES_PER_CHARACTER = 600;

    private final Limits limits;
    private final FormulaCompiler compiler;

    public GibbsEngine(Limits limits) {
        this.limits = limits;
        compiler = new FormulaCompiler(limits.maxFormulaLength(), limits.maxNesting());
    }

    /** The memory of the kept draws and of their diagnostics. Refuses a plan that is past a limit. */
    public long bufferBytes(JointSpec spec, ChainPlan plan, int window) {
        int scalars = kept(spec, plan).size();
        long draws = (long) plan.chains() * plan.n();
        return scalars * (BYTES_PER_KEPT_SCALAR + Double.BYTES * draws)
                + Math.min(window, scalars) * ChainDiagnostics.bytesFor(draws);
    }

    /** An estimate of what {@link #run} reserves through its meter before the chains start. */
    public long workingBytes(JointSpec spec, ChainPlan plan, int window) {
        Parameters given = withData(spec);
        long elements =
                spec.variables().stream().mapToLong(VariableSpec::scalars).sum()
                        + IntStream.range(0, given.names().size())
                                .mapToLong(place -> given.array(place).length)
                                .sum();
        return (1L + Math.min(window, plan.chains()))
                * (BYTES_PER_ELEMENT * elements
                        + BYTES_PER_CHARACTER * Math.min(spec.formula().text().length(), limits.maxFormulaLength()));
    }

    /** The chains never depend on the workers. */
    public Chains run(JointSpec spec, ChainPlan plan, Workers workers) {
        long start = System.nanoTime();
        List<KeptScalars.Scalar> kept = kept(spec, plan);
        GibbsSampler sampler = compile(spec, workers.meter());
        workers.meter().reserve(sampler.bytesPerChain() * (Math.min(workers.window(), plan.chains()) - 1));
        double[][] draws = new double[kept.size()][plan.chains() * plan.n()];
        List<Chain.Outcome> outcomes =
                inOrder(plan.chains(), workers, chain -> meter -> sampler.run(plan, chain, kept, draws, meter));
        ChainDiagnostics diagnostics = new ChainDiagnostics(plan.chains(), plan.n());
        List<ChainSummary> summaries = inOrder(kept.size(), workers, k -> meter -> diagnostics.of(draws[k], meter));
        return new Chains(
                plan,
                IntStream.range(0, kept.size())
                        .mapToObj(k -> new Chains.Scalar(
                                kept.get(k).label(), kept.get(k).variable().discrete(), draws[k], summaries.get(k)))
                        .toList(),
                sampler.updates(outcomes),
                outcomes.stream()
                        .flatMap(outcome -> outcome.jointMoves().stream())
                        .distinct()
                        .toList(),
                Stream.concat(sampler.warnings(outcomes).stream(), MixingWarnings.of(kept, summaries, plan).stream())
                        .toList(),
                System.nanoTime() - start);
    }

    private List<KeptScalars.Scalar> kept(JointSpec spec, ChainPlan plan) {
        if (spec.variables().isEmpty()) {
            throw Refusal.invalid(
                    "variables",
                    "variables must name at least one variable to draw, as in {\"mu\": {}, \"sigma\": {\"lower\": 0}}.");
        }
        long scalars = spec.variables().stream()
                .mapToLong(variable -> Math.max(0, variable.scalars()))
                .sum();
        if (scalars > limits.maxScalars()) {
            throw Refusal.pastLimit(
                            "The variables' count of " + scalars + " scalars", limits.maxScalars(), "max-gibbs-scalars")
                    .in("variables");
        }
        List<KeptScalars.Scalar> kept = GibbsSampler.kept(
                inSweepOrder(spec),
                plan.keep() != null
                        ? plan.keep()
                        : spec.variables().stream().map(VariableSpec::name).toList());
        if ((double) kept.size() * plan.chains() * plan.n() > limits.maxKeptDraws()) {
            throw Refusal.pastLimit(
                    "What keep, chains and n ask for (" + kept.size() + " scalars in " + plan.chains() + " chains of "
                            + plan.n() + " draws)",
                    limits.maxKeptDraws(),
                    "max-gibbs-draws");
        }
        return kept;
    }

    /** By name, since the order of a JSON object's keys must not change what a seed gives. */
    private static List<VariableSpec> inSweepOrder(JointSpec spec) {
        return spec.variables().stream()
                .sorted(Comparator.comparing(VariableSpec::name))
                .toList();
    }

    private GibbsSampler compile(JointSpec spec, Meter meter) {
        try {
            List<JointCompiler.Declared> declared = inSweepOrder(spec).stream()
                    .map(variable -> new JointCompiler.Declared(variable.name(), variable.scalars()))
                    .toList();
            return new GibbsSampler(
                    new JointCompiler(compiler)
                            .compile(spec.formula().text(), spec.formula().isLog(), withData(spec), declared),
                    inSweepOrder(spec),
                    meter);
        } catch (Refusal refusal) {
            throw located(refusal, spec);
        }
    }

    /** The parameters, and the columns of the data that the formula names. */
    private Parameters withData(JointSpec spec) {
        DataFrame data = spec.formula().data();
        if (data.isEmpty()) {
            return spec.parameters();
        }
        Set<String> variables =
                spec.variables().stream().map(VariableSpec::name).collect(Collectors.toSet());
        Set<String> parameters = Set.copyOf(spec.parameters().names());
        try {
            return data.addedTo(
                    spec.parameters(),
                    compiler.parse(
                            spec.formula().text(),
                            name -> variables.contains(name) || parameters.contains(name) || data.has(name)),
                    variables);
        } catch (Refusal refusal) {
            throw located(refusal, spec);
        }
    }

    private static Refusal located(Refusal refusal, JointSpec spec) {
        return refusal.field() == null && refusal.code() == Code.INVALID_EXPRESSION
                ? refusal.in(spec.formula().field())
                : refusal;
    }

    /** Keeps the workers' window full. The first refusal in order is the one thrown, whichever came first in time. */
    private static <T> List<T> inOrder(int count, Workers workers, IntFunction<Function<Meter, T>> parts) {
        List<T> results = new ArrayList<>();
        Deque<Supplier<T>> pending = new ArrayDeque<>();
        for (int next = 0; results.size() < count; ) {
            if (next < count && pending.size() < workers.window()) {
                pending.add(workers.submit(parts.apply(next++)));
            } else {
                results.add(pending.remove().get());
            }
        }
        return results;
    }
}
