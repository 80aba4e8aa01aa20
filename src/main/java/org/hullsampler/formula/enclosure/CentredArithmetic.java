package org.hullsampler.formula.enclosure;

import org.hullsampler.formula.compile.Step;
import org.hullsampler.numeric.Interval;
import org.hullsampler.numeric.Jet;

/**
 * Jets over a bounded interval, each narrowed around its enclosure at a point inside. Plain intervals overestimate in
 * proportion to the width; these do so in proportion to its square.
 */
final class CentredArithmetic implements Arithmetic<CentredArithmetic.Pair> {
    record Pair(Jet over, Jet centre) {}

    private final JetArithmetic over;
    private final JetArithmetic centre;
    private final Interval distance;

    CentredArithmetic(Interval x, double point) {
        over = new JetArithmetic(x);
        centre = new JetArithmetic(Interval.of(point));
        distance = x.plus(-point);
    }

    @Override
    public Pair variable() {
        return new Pair(over.variable(), centre.variable());
    }

    @Override
    public Pair constant(double value, double error) {
        Jet constant = over.constant(value, error);
        return new Pair(constant, constant);
    }

    @Override
    public Pair constant(Interval range) {
        Jet constant = Jet.constant(range);
        return new Pair(constant, constant);
    }

    @Override
    public int cost() {
        return 30;
    }

    @Override
    public Pair apply(Step step, Pair a, Pair b, Pair c) {
        Jet atCentre = centre.apply(step, a.centre, b.centre, c.centre);
        Jet whole = over.apply(step, a.over, b.over, c.over);
        // Only where two varying operands meet can intervals overestimate.
        boolean combines = !a.over.isConstant() && !b.over.isConstant();
        return new Pair(combines ? whole.centredOn(atCentre, distance) : whole, atCentre);
    }
}
