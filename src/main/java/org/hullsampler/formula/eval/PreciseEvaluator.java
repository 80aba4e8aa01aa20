package org.hullsampler.formula.eval;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import org.hullsampler.formula.compile.Op;
import org.hullsampler.formula.compile.Parameters;
import org.hullsampler.formula.compile.PointArithmetic;
import org.hullsampler.formula.compile.Program;
import org.hullsampler.formula.compile.Step;
import org.hullsampler.numeric.Ball;
import org.hullsampler.numeric.BallFunctions;
import org.hullsampler.refusal.Meter;
import org.jspecify.annotations.Nullable;

/**
 * Runs a program at one point in ball arithmetic, for the rare values that doubles leave in doubt. A step that balls
 * cannot take, such as one on an infinity, is taken in doubles with its error bound.
 */
final class PreciseEvaluator {
    static final int MOST_DIGITS = 640;
    /** The precisions that are tried in turn. */
    static final List<Integer> DIGITS = List.of(40, 160, MOST_DIGITS);

    /** Operations times digits in one run: about a second's work if most are logarithms. */
    private static final long MOST_WORK = 4_000_000;
    /** What an operation counts on the meter for each digit. */
    private static final int STEPS_PER_DIGIT = 50;
    /** A difference that is still lost in rounding when this small, relative to its terms, is a tie. */
    private static final BigDecimal TIE = new BigDecimal("1e-60");

    private static final int HIGHEST_REPEATED_PRODUCT = 1000;

    /** The largest prime under 2^53. Dividing by it leaves x with digits after its point, however large its ulp. */
    private static final double PRIME = 0x1p53 - 111;

    private final Program program;
    private final Parameters parameters;
    private final int digits;
    private final boolean takesTies;
    private final Meter meter;
    private final PreciseValue[] registers;
    private final DecimalTies decimalTies;
    private Nudge nudge = Nudge.NONE;

    /**
     * With {@code takesTies}, numbers that these digits cannot tell apart are equal, as log(1000)/log(10) and 3 are.
     */
    PreciseEvaluator(
            Program program, Parameters parameters, int digits, boolean takesTies, boolean onIntegers, Meter meter) {
        decimalTies = new DecimalTies(program, onIntegers);
        this.program = program;
        this.parameters = parameters;
        this.digits = digits;
        this.takesTies = takesTies;
        this.meter = meter;
        registers = new PreciseValue[program.size()];
        Arrays.fill(registers, exact(0));
    }

    void nudge(Nudge move) {
        nudge = move;
    }

    private PreciseValue nudged(double x) {
        Ball move = Ball.of(nudge.share() * 0x1p53, 0, digits).over(PRIME).times(Math.ulp(x));
        return PreciseValue.of(
                (nudge.depth() == 0 ? move : move.times(BallFunctions.exp(move.constant(-nudge.depth())))).plus(x));
    }

    PreciseValue get(int register) {
        return registers[register];
    }

    /** False, with nothing done, if it would take too long. */
    boolean run(int[] order, double x) {
        long operations = order.length;
        for (int i : order) {
            if (program.steps[i].op() == Op.SUM) {
                Program.Rows rows = program.rowsOf(i);
                operations += (long) rows.count(parameters) * (rows.fixed.length + rows.varying.length);
            }
        }
        if (operations * digits > MOST_WORK) {
            return false;
        }
        runRow(order, 0, x);
        return true;
    }

    void runRow(int[] order, int row, double x) {
        for (int i : order) {
            Step step = program.steps[i];
            registers[i] = switch (step.op()) {
                case X -> nudge.share() == 0 ? exact(x) : nudged(x);
                case NUMBER -> typed(i, step.number());
                case PARAMETER -> typed(i, parameters.number((int) step.number()));
                case COLUMN -> typed(i, parameters.array((int) step.number())[row]);
                case SUM -> sum(i, x);
                default -> computed(i, step);
            };
        }
    }

    private PreciseValue typed(int register, double number) {
        decimalTies.read(register, number, digits);
        return exact(number);
    }

    private PreciseValue computed(int register, Step step) {
        decimalTies.follow(register, step, registers, this::apply);
        PreciseValue atTie = decimalTies.outcome(register, step, registers);
        return atTie != null ? atTie : apply(step, registers[step.a()], registers[step.b()], registers[step.c()]);
    }

    private PreciseValue exact(double value) {
        return PreciseValue.of(value, 0, digits);
    }

    private PreciseValue sum(int register, double x) {
        Program.Rows rows = program.rowsOf(register);
        int term = program.steps[register].a();
        registers[register] = exact(0);
        for (int row = 0, count = rows.count(parameters); row < count; row++) {
            runRow(rows.fixed, row, x);
            runRow(rows.varying, row, x);
            decimalTies.addRow(register, term, row == 0, registers, this::apply);
            registers[register] = apply(Step.of(Op.ADD), registers[register], registers[term], exact(0));
        }
        return registers[register];
    }

    private PreciseValue apply(Step step, PreciseValue a, PreciseValue b, PreciseValue c) {
        meter.spend((long) STEPS_PER_DIGIT * digits);
        Op op = step.op();
        if (op == Op.IF && a.ball() != null && a.ball().isExact()) {
            return a.value() != 0 ? b : c;
        }
        if (op == Op.GUARD && b.known() && !Double.isNaN(b.value())) {
            return a;
        }
        if (op == Op.LOG_SUM && c.ball() != null && (a.isLogZero() || b.isLogZero())) {
            return a.isLogZero() ? b : a;
        }
        if (op != Op.IF && a.ball() != null && b.ball() != null && (c.ball() != null || op == Op.NON_NEGATIVE_LOG)) {
            try {
                PreciseValue result = onBalls(step, a.ball(), b.ball(), c.ball() == null ? a.ball() : c.ball());
                if (result != null) {
                    return result;
                }
            } catch (ArithmeticException outOfRange) {
                return onDoubles(step, a, b, c);
            }
        }
        return onDoubles(step, a, b, c);
    }

    private PreciseValue onDoubles(Step step, PreciseValue a, PreciseValue b, PreciseValue c) {
        double[] result = PointArithmetic.ofConstants(
                step, new double[] {a.value(), b.value(), c.value()}, new double[] {a.error(), b.error(), c.error()});
        return PreciseValue.of(result[0], result[1], digits);
    }

    private @Nullable PreciseValue onBalls(Step step, Ball a, Ball b, Ball c) {
        if (step.op().isDecision()) {
            return decide(step.op(), a, b);
        }
        Ball result = switch (step.op()) {
            case ADD, LOG_PRODUCT -> difference(a, b.negate());
            case SUBTRACT -> difference(a, b);
            case MULTIPLY -> a.times(b);
            case DIVIDE -> a.over(b);
            case NEGATE -> a.negate();
            case SQUARE -> a.times(a);
            case POWER -> power(a, b);
            case ABS -> a.abs();
            case MIN -> a.min(b);
            case EXP -> BallFunctions.exp(a);
            case LOG_ABS -> tied(BallFunctions.log(a.abs()), a.constant(1));
            case LOG1P_ABS -> BallFunctions.log(difference(a, a.constant(-1)).abs());
            case LOG_SUM -> a.middle().compareTo(b.middle()) >= 0 ? logSum(a, b, c) : logSum(b, a, c);
            case CALL -> {
                Ball value = step.function().precisely(a, b, c);
                yield value == null ? null : tied(value, a.constant(Math.min(1, Math.abs(a.value()))));
            }
            default -> null;
        };
        return result == null ? null : PreciseValue.of(result);
    }

    private static Ball logSum(Ball larger, Ball smaller, Ball sign) {
        return larger.plus(BallFunctions.log(
                BallFunctions.exp(smaller.minus(larger)).times(sign).plus(1).abs()));
    }

    private @Nullable Ball power(Ball base, Ball exponent) {
        Ball nearest = nearestWhole(exponent);
        Ball fraction = difference(exponent, nearest);
        boolean whole = fraction.isExact() && fraction.middle().signum() == 0;
        if (whole && Math.abs(nearest.value()) <= HIGHEST_REPEATED_PRODUCT) {
            return base.pow((int) nearest.value());
        }
        if (base.middle().signum() <= 0 && !whole) {
            return null;
        }
        if (exponent.isExact() && exponent.middle().compareTo(new BigDecimal("0.5")) == 0) {
            return base.sqrt();
        }
        Ball size = BallFunctions.exp(exponent.times(BallFunctions.log(base.abs())));
        return base.middle().signum() < 0 && nearest.middle().toBigInteger().testBit(0) ? size.negate() : size;
    }

    private @Nullable PreciseValue decide(Op op, Ball a, Ball b) {
        Ball threshold = op == Op.FLOOR || op == Op.IS_WHOLE ? nearestWhole(a) : b;
        Ball excess = op == Op.NON_NEGATIVE_LOG ? b : difference(a, threshold);
        if (!excess.hasSign()) {
            return null;
        }
        int side = excess.middle().signum();
        return switch (op) {
            case FLOOR -> PreciseValue.of(side < 0 ? threshold.plus(-1) : threshold);
            case SIGN -> exact(side < 0 ? -1 : 1);
            case LESS -> exact(side < 0 ? 1 : 0);
            case LESS_OR_EQUAL -> exact(side <= 0 ? 1 : 0);
            case EQUAL, IS_WHOLE -> exact(side == 0 ? 1 : 0);
            default -> exact(side < 0 ? Double.NaN : 1);
        };
    }

    private Ball nearestWhole(Ball u) {
        int digitsBeforePoint = u.middle().precision() - u.middle().scale();
        BigDecimal nearest = digitsBeforePoint < 0
                ? BigDecimal.ZERO
                : u.middle().scale() <= 0 ? u.middle() : u.middle().setScale(0, RoundingMode.HALF_EVEN);
        if (digitsBeforePoint > MOST_DIGITS) {
            throw new ArithmeticException("The number has no digits after its point.");
        }
        return new Ball(nearest, BigDecimal.ZERO, digits);
    }

    private Ball difference(Ball a, Ball b) {
        return tied(a.minus(b), a);
    }

    private Ball tied(Ball result, Ball term) {
        boolean tie = takesTies
                && !result.hasSign()
                && result.radius().compareTo(term.middle().abs().multiply(TIE)) <= 0;
        return tie ? result.constant(0) : result;
    }
}
