package org.hullsampler.gibbs.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.hullsampler.gibbs.graph.Expr;
import org.hullsampler.gibbs.graph.Tape;
import org.hullsampler.numeric.LogScale;
import org.hullsampler.refusal.Meter;

/**
 * A conditional at one chain's state. Prepare a batch, select one of its members, and evaluate it at any X; nothing is
 * allocated. For one thread.
 */
public final class ConditionalDensity {
    /** A factor with its tape, and the tape's arrays in the order of the factor's lists. */
    static final class Rows {
        final Factor factor;
        final Tape tape;
        private final Factor.Statistic[] statistics;
        private final double[][] scalars;
        private final double[][] columns;
        private final double[][] coefficients;
        private final double[][] bases;

        private Rows(Factor factor, double[] state, double[] x, Meter meter) {
            this.factor = factor;
            tape = new Tape(factor.roots(), state, x, meter);
            statistics = factor.statistics.toArray(Factor.Statistic[]::new);
            scalars = arrays(factor.statistics.stream().map(statistic -> statistic.scalar));
            columns = arrays(factor.statistics.stream().map(statistic -> statistic.column));
            coefficients = arrays(factor.rowAddends.stream().map(Factor.RowAddend::coefficient));
            bases = arrays(factor.rowAddends.stream().map(Factor.RowAddend::basis));
        }

        private double[][] arrays(Stream<Expr> roots) {
            return roots.map(tape::valuesOf).toArray(double[][]::new);
        }
    }

    final Conditional conditional;
    final Rows[] factors;
    final Tape sharedTape;
    private final Rows[] rowwise;
    private final double[][] sharedBases;
    private final double[] state;
    private final double[] x = new double[1];
    private final Meter meter;
    private final long stepsToPrepare;
    private final long stepsToEvaluate;
    private final int logBasis;
    private final int logOneMinusBasis;
    private final int powerBasis;

    /** For each shared basis, each member's coefficient. */
    private final double[][] totals;

    private int member;
    private double origin;
    private double magnitude;
    private double pole = Double.NaN;

    public ConditionalDensity(Conditional conditional, double[] state, Meter meter) {
        this.conditional = conditional;
        this.state = state;
        this.meter = meter;
        factors = conditional.factors.stream()
                .map(factor -> new Rows(factor, state, x, meter))
                .toArray(Rows[]::new);
        rowwise = Arrays.stream(factors).filter(rows -> rows.bases.length > 0).toArray(Rows[]::new);
        List<Expr> others = conditional.shared.subList(Conditional.QUADRATIC + 1, conditional.shared.size());
        sharedTape = new Tape(others, state, x, meter);
        meter.reserve((long) Double.BYTES * conditional.shared.size() * conditional.members());
        sharedBases = others.stream().map(sharedTape::valuesOf).toArray(double[][]::new);
        totals = new double[conditional.shared.size()][conditional.members()];
        stepsToPrepare = 1 + conditional.preparationSteps() / conditional.members();
        stepsToEvaluate = conditional.evaluationSteps() / conditional.members();
        logBasis = conditional.shared.indexOf(conditional.bases.log());
        logOneMinusBasis = conditional.shared.indexOf(conditional.bases.logOneMinus());
        powerBasis = conditional.powerBasis();
    }

    /** Computes all that is free of X, for members of one batch. It holds until another batch or variable moves. */
    public void prepare(int fromMember, int toMember) {
        meter.spend(stepsToPrepare * (toMember - fromMember));
        state[conditional.model.index().offset()] = conditional.element(fromMember) + 1;
        for (double[] total : totals) {
            Arrays.fill(total, fromMember, toMember, 0);
        }
        sharedTape.runFixed(0, 1);
        for (Rows rows : factors) {
            int from = rows.factor.from(fromMember);
            int to = rows.factor.to(toMember - 1);
            if (from < to) {
                rows.tape.runFixed(from, to);
                for (int k = 0; k < rows.statistics.length; k++) {
                    addStatistic(rows, k, fromMember, toMember);
                }
            }
        }
    }

    private void addStatistic(Rows rows, int k, int fromMember, int toMember) {
        double[] total = totals[rows.statistics[k].basis];
        double[] sums = rows.statistics[k].sums;
        double[] column = rows.columns[k];
        double scalar = rows.scalars[k][0];
        for (int m = fromMember; m < toMember; m++) {
            int from = rows.factor.from(m);
            int to = rows.factor.to(m);
            double sum = 0;
            if (sums != null) {
                sum = sums[rows.factor.isCommon() ? 0 : m];
            } else if (column.length == 1) {
                sum = weighted(to - from, column[0]);
            } else {
                for (int row = from; row < to; row++) {
                    sum += column[row];
                }
            }
            total[m] += weighted(sum, scalar);
        }
    }

    private static double weighted(double coefficient, double value) {
        return coefficient == 0 ? 0 : coefficient * value;
    }

    /** {@code current} is the value that X had when the member was prepared. */
    public void select(int preparedMember, double current) {
        member = preparedMember;
        origin = current;
    }

    /**
     * The log density up to a constant; log zero also where it is undefined or infinite. X must be within its bounds.
     */
    public double at(double value) {
        meter.spend(stepsToEvaluate);
        x[0] = value;
        double distance = value - origin;
        double sum = (quadratic() * distance + linear()) * distance;
        double size = Math.abs(sum);
        sharedTape.runMoving(0, 1);
        for (int k = 0; k < sharedBases.length; k++) {
            double addend = weighted(totals[Conditional.QUADRATIC + 1 + k][member], sharedBases[k][0]);
            sum += addend;
            size += Math.abs(addend);
        }
        for (Rows rows : rowwise) {
            int from = rows.factor.from(member);
            int to = rows.factor.to(member);
            if (from < to) {
                rows.tape.runMoving(from, to);
                for (int k = 0; k < rows.bases.length; k++) {
                    double addend = products(rows.coefficients[k], rows.bases[k], from, to);
                    sum += addend;
                    size += Math.abs(addend);
                }
            }
        }
        magnitude = size;
        if (sum == Double.POSITIVE_INFINITY) {
            pole = value;
        }
        return sum < Double.POSITIVE_INFINITY ? sum : LogScale.ZERO;
    }

    private static double products(double[] coefficients, double[] basis, int from, int to) {
        int mask = coefficients.length == 1 ? 0 : -1;
        double sum = 0;
        for (int row = from; row < to; row++) {
            sum += weighted(coefficients[row & mask], basis[row]);
        }
        return sum;
    }

    /** The size of the addends of the last value, whose rounding it carries. */
    public double magnitude() {
        return magnitude;
    }

    /** The last X at which the density was infinite; NaN if there has been none. */
    public double pole() {
        return pole;
    }

    int member() {
        return member;
    }

    public double origin() {
        return origin;
    }

    double coefficient(int basis) {
        return basis < 0 ? 0 : totals[basis][member];
    }

    /** The coefficient of X - origin. */
    public double linear() {
        return totals[Conditional.LINEAR][member];
    }

    /** The coefficient of (X - origin)^2. */
    public double quadratic() {
        return totals[Conditional.QUADRATIC][member];
    }

    public double ofLog() {
        return coefficient(logBasis);
    }

    public double ofLogOneMinus() {
        return coefficient(logOneMinusBasis);
    }

    /** The power of X in a gamma conditional. */
    public double power() {
        return powerBasis == Conditional.LINEAR
                ? 1
                : conditional.shared.get(powerBasis).b().number();
    }

    public double ofPower() {
        return coefficient(powerBasis);
    }
}
