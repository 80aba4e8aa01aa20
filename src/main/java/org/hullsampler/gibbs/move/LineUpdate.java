package org.hullsampler.gibbs.move;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.hullsampler.gibbs.graph.ModelVariable;
import org.hullsampler.gibbs.model.Conditional;
import org.hullsampler.gibbs.model.Path;
import org.hullsampler.numeric.LogScale;

/** A step along a fixed direction: an exact one if the density is normal along it, and otherwise a slice. */
final class LineUpdate extends PathUpdate implements LogDensity {
    private final Conditional.Family family;
    private final ModelVariable[] variables;
    private final double[][] steps;
    private double least;
    private double most;

    LineUpdate(Path.Line line, Conditional conditional, ChainState chain) {
        super(line, conditional, chain);
        family = conditional.isPolynomial() ? Conditional.Family.NORMAL : Conditional.Family.OTHER;
        variables = line.steps().keySet().toArray(ModelVariable[]::new);
        steps = line.steps().values().toArray(double[][]::new);
    }

    @Override
    public void move() {
        findRange();
        density.prepare(0, 1);
        density.select(0, 0);
        double step;
        try {
            step = ClosedForms.draw(family, density, least, most, chain);
        } catch (ImproperConditional improper) {
            String names = Arrays.stream(variables).map(ModelVariable::name).collect(Collectors.joining(" and "));
            throw chain.improper(
                    "a shift of " + names, List.of(variables), "the density does not fall as they move together");
        }
        step = Double.isNaN(step) ? sliceStep(this) : step;
        if (isWithinBounds(step)) {
            for (int v = 0; v < variables.length; v++) {
                for (int k = 0; k < steps[v].length; k++) {
                    chain.values[variables[v].offset() + k] += step * steps[v][k];
                }
            }
        }
    }

    @Override
    public double at(double step) {
        return least < step && step < most ? density.at(step) : LogScale.ZERO;
    }

    /** The steps that keep every variable within its bounds. */
    private void findRange() {
        least = Double.NEGATIVE_INFINITY;
        most = Double.POSITIVE_INFINITY;
        for (int v = 0; v < variables.length; v++) {
            for (int k = 0; k < steps[v].length && !variables[v].isUnbounded(); k++) {
                if (steps[v][k] != 0) {
                    double value = chain.values[variables[v].offset() + k];
                    double toLower = (variables[v].lower() - value) / steps[v][k];
                    double toUpper = (variables[v].upper() - value) / steps[v][k];
                    least = Math.max(least, Math.min(toLower, toUpper));
                    most = Math.min(most, Math.max(toLower, toUpper));
                }
            }
        }
    }

    /** A step within the range can still round onto a bound. */
    private boolean isWithinBounds(double step) {
        for (int v = 0; v < variables.length; v++) {
            for (int k = 0; k < steps[v].length; k++) {
                if (!variables[v].allows(chain.values[variables[v].offset() + k] + step * steps[v][k])) {
                    return false;
                }
            }
        }
        return true;
    }
}
