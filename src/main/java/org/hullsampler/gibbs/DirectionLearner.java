package org.hullsampler.gibbs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.correlation.StorelessCovariance;
import org.hullsampler.gibbs.graph.ModelVariable;
import org.hullsampler.gibbs.model.JointModel;
import org.hullsampler.gibbs.model.Path;
import org.jspecify.annotations.Nullable;

/**
 * Learns, from a stretch of burn-in, the directions in which moves of one scalar are slow. In units of each scalar's
 * conditional spread, an eigenvalue of the covariance is about the number of sweeps that its direction takes to cross.
 */
final class DirectionLearner {
    /** The covariance of more scalars than this cannot be learned from a usual burn-in. */
    private static final int MOST_SCALARS = 50;

    /** A longer vector is taken for random effects, unless the formula picks its elements by number. */
    private static final int LONGEST_VECTOR = 12;

    private static final double LEAST_SWEEPS_TO_CROSS = 2.5;

    /** A variable is left out of a direction that moves it by less than this share of its conditional spread. */
    private static final double LEAST_SHARE = 0.4;

    private static final double LEAST_EIGENVALUE = 1e-13;
    private static final int SPARE_STATES = 10;

    private final List<ModelVariable> variables = new ArrayList<>();
    private final int[] places;
    private StorelessCovariance covariance;
    private int states;

    DirectionLearner(JointModel model) {
        int scalars = 0;
        for (ModelVariable variable : model.variables().stream()
                .sorted(Comparator.comparingInt(ModelVariable::length))
                .toList()) {
            boolean isShort = variable.length() <= LONGEST_VECTOR
                    || model.termsOf(variable).stream()
                            .anyMatch(term -> term.references(variable).size() > variable.length() / 2);
            if (!variable.discrete() && isShort && scalars + variable.length() <= MOST_SCALARS) {
                variables.add(variable);
                scalars += variable.length();
            }
        }
        places = variables.stream()
                .flatMapToInt(variable -> IntStream.range(variable.offset(), variable.offset() + variable.length()))
                .toArray();
        covariance = new StorelessCovariance(places.length);
    }

    void observe(double[] state) {
        double[] values = new double[places.length];
        Arrays.setAll(values, k -> state[places[k]]);
        covariance.increment(values);
        states++;
    }

    /**
     * The slow directions of the states seen since the last call, each one standard deviation long; null if they tell
     * nothing.
     */
    @Nullable
    List<Path.Line> directions() {
        if (places.length < 2 || states < places.length + SPARE_STATES) {
            return null;
        }
        RealMatrix matrix = covariance.getCovarianceMatrix();
        covariance = new StorelessCovariance(places.length);
        states = 0;
        double[] spreads = IntStream.range(0, places.length)
                .mapToDouble(k -> Math.sqrt(matrix.getEntry(k, k)))
                .toArray();
        if (!Arrays.stream(spreads).allMatch(spread -> spread > 0 && spread < Double.POSITIVE_INFINITY)) {
            return null;
        }
        try {
            double[] units = conditionalSpreads(matrix, spreads);
            EigenDecomposition scaled = inUnits(matrix, units);
            return IntStream.range(0, places.length)
                    .filter(k -> scaled.getRealEigenvalue(k) > LEAST_SWEEPS_TO_CROSS)
                    .mapToObj(k ->
                            line(scaled.getEigenvector(k).mapMultiply(Math.sqrt(scaled.getRealEigenvalue(k))), units))
                    .filter(line -> !line.steps().isEmpty())
                    .toList();
        } catch (MathIllegalStateException noConvergence) {
            return null;
        }
    }

    /** From the diagonal of the inverse of the correlation matrix. */
    private static double[] conditionalSpreads(RealMatrix covariance, double[] spreads) {
        EigenDecomposition correlation = inUnits(covariance, spreads);
        return IntStream.range(0, spreads.length)
                .mapToDouble(i -> spreads[i]
                        / Math.sqrt(IntStream.range(0, spreads.length)
                                .mapToDouble(k -> Math.pow(correlation.getV().getEntry(i, k), 2)
                                        / Math.max(LEAST_EIGENVALUE, correlation.getRealEigenvalue(k)))
                                .sum()))
                .toArray();
    }

    private static EigenDecomposition inUnits(RealMatrix covariance, double[] units) {
        RealMatrix scaled = MatrixUtils.createRealMatrix(units.length, units.length);
        for (int i = 0; i < units.length; i++) {
            for (int k = 0; k <= i; k++) {
                scaled.setEntry(i, k, covariance.getEntry(i, k) / units[i] / units[k]);
                scaled.setEntry(k, i, scaled.getEntry(i, k));
            }
        }
        return new EigenDecomposition(scaled);
    }

    private Path.Line line(RealVector inUnits, double[] units) {
        Map<ModelVariable, double[]> steps = new LinkedHashMap<>();
        int first = 0;
        for (ModelVariable variable : variables) {
            if (inUnits.getSubVector(first, variable.length()).getLInfNorm() > LEAST_SHARE) {
                steps.put(
                        variable,
                        IntStream.range(first, first + variable.length())
                                .mapToDouble(k -> inUnits.getEntry(k) * units[k])
                                .toArray());
            }
            first += variable.length();
        }
        return new Path.Line(steps, places[inUnits.map(Math::abs).getMaxIndex()]);
    }
}
