package org.hullsampler.gibbs.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hullsampler.engine.JointSpec;
import org.hullsampler.gibbs.graph.ModelVariable;
import org.hullsampler.gibbs.graph.Tape;
import org.hullsampler.numeric.LogScale;
import org.hullsampler.reference.NoValue;
import org.hullsampler.reference.Reference;
import org.hullsampler.refusal.Code;
import org.hullsampler.refusal.Meter;
import org.hullsampler.refusal.Refusal;
import org.hullsampler.support.Models;
import org.hullsampler.target.Target;
import org.junit.jupiter.api.Test;

/**
 * Each conditional, after all its rewrites, differs between two points as the joint formula does in exact arithmetic.
 * {@code -Dmodels=N} tries more models.
 */
class ConditionalPropertiesTest {
    private static final int MODELS = Integer.getInteger("models", 60);
    private static final double TOLERANCE = 1e-9;

    /** Past this the plain arithmetic of a chain and the exact one may part by overflow. */
    private static final double LARGEST = 1e8;

    private int compared;
    private int concave;

    @Test
    void conditionalsAreTheJointDensityAlongTheirMoves() {
        for (int seed = 0; seed < MODELS; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            JointSpec spec = RandomModels.next(random);
            try {
                new Trial(spec, random).run();
            } catch (Refusal refusal) {
                // A random constraint may leave a variable no value.
                assertThat(refusal.code())
                        .as("%s: %s", spec.formula().text(), refusal.detail())
                        .isEqualTo(Code.NO_MASS);
            }
        }
        assertThat(compared).isGreaterThan(10 * MODELS);
        assertThat(concave).isGreaterThan(MODELS);
    }

    private final class Trial {
        private final JointSpec spec;
        private final SplittableRandom random;
        private final Meter meter = new Meter();
        private final JointModel model;
        private final double[] state;
        private double current;

        Trial(JointSpec spec, SplittableRandom random) {
            this.spec = spec;
            this.random = random;
            model = Models.model(spec);
            state = model.newState();
        }

        void run() {
            for (int tries = 0; tries < 8; tries++) {
                model.variables()
                        .forEach(variable -> Arrays.setAll(
                                state,
                                k -> k >= variable.offset() && k < variable.offset() + variable.length()
                                        ? RandomModels.valueOf(variable, random)
                                        : state[k]));
                current = exact(state);
                if (Math.abs(current) < LARGEST) {
                    model.variables().forEach(this::checkVariable);
                    model.paths(meter).forEach(this::checkPath);
                    checkPath(new Path.Line(
                            Map.of(
                                    model.variables().get(0),
                                    new double[] {0.3},
                                    model.variables().get(4),
                                    new double[] {1, 0, -0.5}),
                            0));
                    return;
                }
            }
        }

        /** Log zero where the formula is undefined, and NaN where the reference cannot tell. */
        private double exact(double[] values) {
            Map<String, double[]> names = new HashMap<>();
            for (int place = 0; place < spec.parameters().names().size(); place++) {
                names.put(
                        spec.parameters().names().get(place), spec.parameters().array(place));
            }
            model.variables()
                    .forEach(variable -> names.put(
                            variable.name(),
                            Arrays.copyOfRange(values, variable.offset(), variable.offset() + variable.length())));
            // The reference takes x for its own variable.
            names.put("u", names.remove("x"));
            try {
                return new Reference(spec.formula().text().replaceAll("\\bx\\b", "u"), names)
                        .at(0)
                        .toDouble();
            } catch (NoValue none) {
                return none.equals(NoValue.UNDEFINED) ? LogScale.ZERO : Double.NaN;
            }
        }

        private void checkVariable(ModelVariable variable) {
            Conditional conditional = Conditional.of(model, variable, meter);
            ConditionalDensity density = new ConditionalDensity(conditional, state, meter);
            for (int batch = 0; batch < conditional.batches(); batch++) {
                density.prepare(conditional.batchStart(batch), conditional.batchStart(batch + 1));
                // The members of a batch are independent, so their changes add.
                double[] moved = state.clone();
                double change = 0;
                for (int member = conditional.batchStart(batch); member < conditional.batchStart(batch + 1); member++) {
                    int place = variable.offset() + conditional.element(member);
                    moved[place] = RandomModels.valueOf(variable, random);
                    density.select(member, state[place]);
                    double own = density.at(moved[place]) - density.at(state[place]);
                    change += own;
                    checkTarget(conditional, density, variable, state[place], moved[place], own);
                    checkShape(conditional, density, variable);
                }
                compare(variable.name(), change, moved);
            }
        }

        private void checkTarget(
                Conditional conditional,
                ConditionalDensity density,
                ModelVariable variable,
                double from,
                double to,
                double change) {
            if (ConditionalTargets.canState(conditional) && conditional.shape() == Conditional.Shape.UNKNOWN) {
                Target target = new ConditionalTargets(density, variable).target(meter);
                assertSame(
                        "the target of " + variable.name(),
                        target.at(to).logDensity() - target.at(from).logDensity(),
                        change);
            }
        }

        private void checkShape(Conditional conditional, ConditionalDensity density, ModelVariable variable) {
            for (int k = 0; k < 20 && conditional.shape() != Conditional.Shape.UNKNOWN && !variable.discrete(); k++) {
                double first = RandomModels.valueOf(variable, random);
                double second = RandomModels.valueOf(variable, random);
                double middle = conditional.shape() == Conditional.Shape.CONCAVE
                        ? (first + second) / 2
                        : Math.sqrt(first * second);
                double chord = (density.at(first) + density.at(second)) / 2;
                assertThat(density.at(middle))
                        .as(
                                "%s in %s of %s",
                                conditional.shape(),
                                variable.name(),
                                spec.formula().text())
                        .isGreaterThanOrEqualTo(chord - TOLERANCE * (1 + Math.abs(chord)));
                concave += k == 0 ? 1 : 0;
            }
        }

        private void checkPath(Path path) {
            ConditionalDensity density = new ConditionalDensity(path.conditional(model, meter), state, meter);
            double origin = path instanceof Path.Line ? 0 : 1;
            double x = origin + random.nextDouble(-0.3, 0.3);
            double[] moved = state.clone();
            if (path instanceof Path.Line line) {
                line.steps()
                        .forEach((variable, steps) -> IntStream.range(0, steps.length)
                                .forEach(k -> moved[variable.offset() + k] += x * steps[k]));
            } else if (path instanceof Path.Stretch stretch) {
                Tape tape = new Tape(List.of(stretch.centre()), state, new double[1], meter);
                tape.runFixed(0, stretch.effects().length());
                double[] centres = tape.valuesOf(stretch.centre());
                for (int k = 0; k < stretch.effects().length(); k++) {
                    int place = stretch.effects().offset() + k;
                    moved[place] = centres[k % centres.length] + x * (state[place] - centres[k % centres.length]);
                }
                double scale = state[stretch.lead()];
                moved[stretch.lead()] = stretch.isLogScale()
                        ? scale + stretch.power() * Math.log(x)
                        : scale * Math.pow(x, stretch.power());
            }
            if (path.variables().stream()
                    .allMatch(variable -> Arrays.stream(moved, variable.offset(), variable.offset() + variable.length())
                            .allMatch(variable::allows))) {
                density.prepare(0, 1);
                density.select(0, origin);
                compare(
                        "a path of "
                                + path.variables().stream()
                                        .map(ModelVariable::name)
                                        .toList(),
                        density.at(x) - density.at(origin),
                        moved);
            }
        }

        private void compare(String what, double change, double[] moved) {
            double expected = exact(moved) - current;
            if (expected == LogScale.ZERO || Math.abs(expected) < LARGEST) {
                assertSame(what, change, expected);
                compared++;
            }
        }

        private void assertSame(String what, double found, double expected) {
            if (found != expected) {
                assertThat(found)
                        .as("%s in %s at %s", what, spec.formula().text(), Arrays.toString(state))
                        .isCloseTo(
                                expected,
                                within(TOLERANCE * (1 + Math.abs(current) + Math.min(LARGEST, Math.abs(expected)))));
            }
        }
    }
}
