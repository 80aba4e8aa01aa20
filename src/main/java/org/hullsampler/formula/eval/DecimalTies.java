package org.hullsampler.formula.eval;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.BitSet;
import org.hullsampler.formula.compile.Op;
import org.hullsampler.formula.compile.Program;
import org.hullsampler.formula.compile.Step;
import org.hullsampler.numeric.Ball;
import org.jspecify.annotations.Nullable;

/**
 * Finds the ties that hold of the numbers as they were typed. The double nearest to 0.3 is under 3/10, so exact
 * arithmetic on doubles would make floor(0.3*10) 2, and leave 3 out of k/10 &lt;= 0.3. The operands of such tests are
 * therefore computed a second time, with each number read as its decimal. For one run of a program.
 */
final class DecimalTies {
    /** One step on precise values. */
    interface Operation {
        PreciseValue apply(Step step, PreciseValue a, PreciseValue b, PreciseValue c);
    }

    /** A decimal of up to this many digits can be told from its double. */
    private static final MathContext TYPED_DIGITS = new MathContext(15);

    /** Decimals tie if they cannot be told apart, and are known to be this much closer than their doubles. */
    private static final BigDecimal CLOSER = new BigDecimal("1e-15");

    private final BitSet tests = new BitSet();
    private final BitSet tested = new BitSet();

    /** Null where the decimals give what the doubles do. */
    private final @Nullable PreciseValue[] decimals;

    /** A test that varies continuously ties at single points, which matter only on the integers. */
    DecimalTies(Program program, boolean onIntegers) {
        decimals = new PreciseValue[program.size()];
        for (int i = program.size() - 1; i >= 0; i--) {
            Step step = program.steps[i];
            if (onIntegers || step.continuousOperands() == 0) {
                tests.set(i, tests.get(i) || isTest(step.op()));
                // A difference under a root or a logarithm is a test too, and is zero at a tie.
                if (step.op() == Op.NON_NEGATIVE && program.steps[step.a()].op() == Op.SUBTRACT) {
                    tests.set(step.a());
                }
            }
            for (int k = 0; k < step.op().arity && (tests.get(i) || tested.get(i)); k++) {
                tested.set(step.operand(k));
            }
        }
    }

    private static boolean isTest(Op op) {
        return op == Op.FLOOR || op == Op.IS_WHOLE || op == Op.LESS || op == Op.LESS_OR_EQUAL || op == Op.EQUAL;
    }

    /** Notes the value of a register that holds a typed number. */
    void read(int register, double number, int digits) {
        decimals[register] = null;
        if (tested.get(register) && Double.isFinite(number)) {
            BigDecimal binary = new BigDecimal(number);
            BigDecimal decimal = binary.round(TYPED_DIGITS);
            if (decimal.doubleValue() == number && decimal.compareTo(binary) != 0) {
                decimals[register] = PreciseValue.of(new Ball(decimal, BigDecimal.ZERO, digits));
            }
        }
    }

    /** Follows a step other than a sum. The outcome of a decision is the same for both readings. */
    void follow(int register, Step step, PreciseValue[] registers, Operation operation) {
        boolean differs = decimals[step.a()] != null || decimals[step.b()] != null || decimals[step.c()] != null;
        decimals[register] = tested.get(register) && differs && !step.op().isDecision()
                ? operation.apply(step, of(step.a(), registers), of(step.b(), registers), of(step.c(), registers))
                : null;
    }

    /** Follows a sum as it takes in one more row, before its register does. */
    void addRow(int sum, int term, boolean isFirst, PreciseValue[] registers, Operation operation) {
        decimals[sum] = isFirst ? null : decimals[sum];
        if (tested.get(sum) && (decimals[sum] != null || decimals[term] != null)) {
            decimals[sum] = operation.apply(Step.of(Op.ADD), of(sum, registers), of(term, registers), registers[0]);
        }
    }

    /** The outcome of a test whose decimals tie while its doubles do not; otherwise null. */
    @Nullable
    PreciseValue outcome(int register, Step step, PreciseValue[] registers) {
        if (!tests.get(register) || (decimals[step.a()] == null && decimals[step.b()] == null)) {
            return null;
        }
        Ball a = registers[step.a()].ball();
        Ball b = registers[step.b()].ball();
        Ball typedA = of(step.a(), registers).ball();
        Ball typedB = of(step.b(), registers).ball();
        if (a == null || b == null || typedA == null || typedB == null) {
            return null;
        }
        if (step.op().arity == 1) {
            b = a.constant(Math.abs(a.value()) < 0x1p53 ? Math.rint(a.value()) : 0);
            typedB = b;
        }
        Ball excess = typedA.minus(typedB);
        if (excess.middle().abs().compareTo(excess.radius()) > 0
                || excess.radius().compareTo(a.minus(b).middle().abs().multiply(CLOSER)) > 0) {
            return null;
        }
        return PreciseValue.of(
                step.op() == Op.FLOOR ? b : a.constant(step.op() == Op.LESS || step.op() == Op.SUBTRACT ? 0 : 1));
    }

    private PreciseValue of(int register, PreciseValue[] registers) {
        PreciseValue decimal = decimals[register];
        return decimal == null ? registers[register] : decimal;
    }
}
