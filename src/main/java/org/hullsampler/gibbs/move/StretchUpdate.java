package org.hullsampler.gibbs.move;

import java.util.List;
import org.hullsampler.gibbs.graph.ModelVariable;
import org.hullsampler.gibbs.graph.Tape;
import org.hullsampler.gibbs.model.Conditional;
import org.hullsampler.gibbs.model.Path;
import org.hullsampler.numeric.LogScale;

/** A slice in the logarithm of the factor by which effects and their scale grow together. */
final class StretchUpdate extends PathUpdate implements LogDensity {
    private final Path.Stretch stretch;
    private final Tape centreTape;
    private final double[] centres;

    StretchUpdate(Path.Stretch stretch, Conditional conditional, ChainState chain) {
        super(stretch, conditional, chain);
        this.stretch = stretch;
        centreTape = new Tape(List.of(stretch.centre()), chain.values, new double[1], chain.meter);
        centres = centreTape.valuesOf(stretch.centre());
    }

    @Override
    public void move() {
        density.prepare(0, 1);
        density.select(0, 1);
        double logFactor = sliceStep(this);
        double factor = Math.exp(logFactor);
        ModelVariable effects = stretch.effects();
        centreTape.runFixed(0, effects.length());
        for (int k = 0; k < effects.length(); k++) {
            double centre = centres[centres.length == 1 ? 0 : k];
            chain.values[effects.offset() + k] = centre + factor * (chain.values[effects.offset() + k] - centre);
        }
        chain.values[stretch.scale().offset()] = scaleAt(logFactor);
    }

    @Override
    public double at(double logFactor) {
        double factor = Math.exp(logFactor);
        return factor > Axis.TINY && factor < Axis.HUGE && stretch.scale().allows(scaleAt(logFactor))
                ? density.at(factor) + stretch.jacobianPower() * logFactor
                : LogScale.ZERO;
    }

    private double scaleAt(double logFactor) {
        double scale = chain.values[stretch.scale().offset()];
        return stretch.isLogScale()
                ? scale + stretch.power() * logFactor
                : scale * Math.exp(stretch.power() * logFactor);
    }
}
