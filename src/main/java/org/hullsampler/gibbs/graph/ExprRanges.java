package org.hullsampler.gibbs.graph;

import java.util.Arrays;
import org.hullsampler.formula.compile.Op;
import org.hullsampler.numeric.Interval;
import org.hullsampler.numeric.Jet;
import org.hullsampler.numeric.LogScale;

/** What follows for a node from the bounds of the variables and from the data. */
public final class ExprRanges {
    private ExprRanges() {}

    static Interval of(Expr node) {
        if (node.variable() != null) {
            return node.variable().range();
        }
        if (node.op() == Op.NUMBER || node.op() == Op.ELEMENT) {
            return ofValues(node.values());
        }
        Interval a = node.a().range();
        Interval b = node.operands().size() > 1 ? node.b().range() : Interval.ZERO;
        return switch (node.op()) {
            case SUM -> a.times(node.rows());
            case ADD -> a.plus(b);
            case SUBTRACT -> a.minus(b);
            case MULTIPLY -> a.times(b);
            case DIVIDE -> a.over(b);
            case NEGATE -> a.negate();
            case SQUARE -> a.square();
            case POWER ->
                b.isPoint() && b.isBounded()
                        ? a.pow(b.lo())
                        : a.lo() >= 0 ? a.log().times(b).exp() : Interval.ENTIRE;
            case ABS -> a.abs();
            case MIN -> a.min(b);
            case EXP -> a.exp();
            case LOG_ABS -> a.abs().log();
            case LOG1P_ABS -> a.lo() >= -1 ? a.log1p() : Interval.ENTIRE;
            case LOG_SUM -> ofLogSum(a, b, node.c().is(1));
            case CALL -> ofCall(node, -1).value();
            case IF ->
                isUndefined(node.c())
                        ? b
                        : isUndefined(node.b())
                                ? node.c().range()
                                : b.hull(node.c().range());
            case FLOOR -> new Interval(Math.floor(a.lo()), Math.floor(a.hi()));
            case SIGN -> Interval.SIGNED_UNIT;
            case IS_WHOLE, LESS, LESS_OR_EQUAL, EQUAL -> Interval.UNIT;
            default -> Interval.ENTIRE;
        };
    }

    /** A call's value over the ranges of its arguments, with its derivatives in the argument of that index. */
    public static Jet ofCall(Expr call, int argument) {
        Jet[] jets = new Jet[3];
        Arrays.setAll(
                jets,
                k -> k >= call.operands().size()
                        ? Jet.constant(0)
                        : k == argument
                                ? Jet.variable(call.operands().get(k).range())
                                : Jet.constant(call.operands().get(k).range()));
        return call.function().over(jets[0], jets[1], jets[2]);
    }

    public static boolean isUndefined(Expr node) {
        return node.isConstant() && node.length() == 0 && Double.isNaN(node.values()[0]);
    }

    private static Interval ofLogSum(Interval a, Interval b, boolean adds) {
        Interval larger = a.negate().min(b.negate()).negate();
        return new Interval(adds ? larger.lo() : LogScale.ZERO, larger.plus(1).hi());
    }

    private static Interval ofValues(double[] values) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (double value : values) {
            least = value < least ? value : least;
            most = value > most ? value : most;
        }
        return least <= most ? new Interval(least, most) : Interval.ENTIRE;
    }

    static boolean isWhole(Expr node) {
        if (node.variable() != null) {
            return node.variable().discrete();
        }
        return switch (node.op()) {
            case NUMBER, ELEMENT -> Arrays.stream(node.values()).allMatch(value -> value == Math.rint(value));
            case SUM, ADD, SUBTRACT, MULTIPLY, NEGATE, SQUARE, ABS, MIN ->
                node.operands().stream().allMatch(Expr::isWhole);
            case IF -> node.b().isWhole() && node.c().isWhole();
            default -> node.op().isDecision();
        };
    }
}
