package org.hullsampler.reference;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hullsampler.formula.syntax.Expression;
import org.hullsampler.formula.syntax.Operator;
import org.hullsampler.formula.syntax.Parser;

/**
 * A formula as it was typed, in exact real arithmetic. It walks the parser's tree without any rewriting, and shares
 * nothing else with the service. A number means its nearest double. The functions are in {@link ReferenceFunctions}.
 */
public final class Reference {
    private static final int NESTING = 200;
    /** 57, 230 and 780 digits. The last tells any two doubles apart when they are added. */
    private static final int[] PRECISIONS = {Real.LEAST_BITS, 768, 2600};

    private static final int WANTED_BITS = 80;

    private final Expression tree;
    private final Map<String, double[]> parameters;

    public Reference(String formula) {
        this(formula, Map.of());
    }

    public Reference(String formula, Map<String, double[]> parameters) {
        this.tree = Parser.parse(formula, NESTING);
        this.parameters = parameters;
    }

    /** The value, in as many digits as it takes to know 24 of them. Throws {@link NoValue} if there is none. */
    public Real at(double x) {
        return settled(bits -> at(Real.of(x).withBits(bits)));
    }

    /** Repeats a computation with more bits until its result is good to 24 digits. */
    public static Real settled(IntFunction<Real> computation) {
        for (int bits : PRECISIONS) {
            try {
                Real value = computation.apply(bits);
                if (value.isGoodTo(WANTED_BITS)) {
                    return value;
                }
            } catch (NoValue none) {
                if (!none.equals(NoValue.UNSETTLED)) {
                    throw none;
                }
            }
        }
        throw NoValue.UNSETTLED;
    }

    /** One pass, at the precision of x. */
    public Real at(Real x) {
        return with(Map.of("x", x), x.bits());
    }

    Real with(Map<String, Real> names, int bits) {
        return new Pass(names, Map.of(), bits, 0).value(tree);
    }

    /** A definition stands for its text, read with the definitions before it. */
    private record Meaning(Expression text, Map<String, Meaning> earlier) {}

    private final class Pass {
        private final Map<String, Real> names;
        private final Map<String, Meaning> definitions;
        private final int bits;
        private final int row;

        Pass(Map<String, Real> names, Map<String, Meaning> definitions, int bits, int row) {
            this.names = names;
            this.definitions = definitions;
            this.bits = bits;
            this.row = row;
        }

        Real value(Expression expression) {
            return atAnyPrecision(expression).withBits(bits);
        }

        private Real atAnyPrecision(Expression expression) {
            if (expression instanceof Expression.Literal literal) {
                return Real.of(literal.value());
            } else if (expression instanceof Expression.Name name) {
                return named(name.token().text());
            } else if (expression instanceof Expression.Negation negation) {
                return value(negation.operand()).negate();
            } else if (expression instanceof Expression.Not not) {
                return indicator(!holds(not.operand()));
            } else if (expression instanceof Expression.Power power) {
                return Elementary.pow(value(power.base()), value(power.exponent()));
            } else if (expression instanceof Expression.Chain chain) {
                Real value = value(chain.first());
                for (Expression.Link link : chain.links()) {
                    value = combined(value, link);
                }
                return value;
            } else if (expression instanceof Expression.Comparison comparison) {
                return indicator(holds(comparison));
            } else if (expression instanceof Expression.Cases cases) {
                return value(cases.cases().stream()
                        .filter(each -> holds(each.test()))
                        .map(Expression.Case::value)
                        .findFirst()
                        .orElse(cases.otherwise()));
            } else if (expression instanceof Expression.Index element) {
                return Real.of(parameters.get(element.array().text())[whole(element.index()) - 1]);
            } else if (expression instanceof Expression.Block block) {
                return inside(block).value(block.result());
            } else if (expression instanceof Expression.Lambda lambda) {
                return new Pass(Map.of(lambda.arguments().get(0).text(), names.get("x")), definitions, bits, row)
                        .value(lambda.body());
            }
            return called((Expression.Call) expression);
        }

        private int whole(Expression number) {
            return (int) value(number).toDouble();
        }

        private Pass inside(Expression.Block block) {
            Map<String, Meaning> known = new HashMap<>(definitions);
            block.bindings()
                    .forEach(binding ->
                            known.put(binding.name().text(), new Meaning(binding.value(), Map.copyOf(known))));
            return new Pass(names, known, bits, row);
        }

        private Pass before(Meaning meaning) {
            return new Pass(names, meaning.earlier, bits, row);
        }

        private Real named(String name) {
            Meaning meaning = definitions.get(name);
            if (meaning != null) {
                return before(meaning).value(meaning.text);
            }
            if (names.containsKey(name)) {
                return names.get(name);
            }
            double[] values = parameters.get(name);
            if (values != null) {
                return Real.of(values[values.length == 1 ? 0 : row]);
            }
            return switch (name) {
                case "pi" -> Elementary.pi(bits);
                case "e" -> Elementary.exp(Real.ONE.withBits(bits));
                case "Inf" -> Real.INFINITY;
                case "TRUE" -> Real.ONE;
                case "FALSE" -> Real.ZERO;
                default -> throw new IllegalArgumentException("The reference lacks the name " + name);
            };
        }

        /** The right side of {@code &&} and {@code ||} counts only where it is needed. */
        private Real combined(Real left, Expression.Link link) {
            Expression right = link.operand();
            return switch (link.operator()) {
                case OR -> indicator(left.signum() != 0 || holds(right));
                case AND -> indicator(left.signum() != 0 && holds(right));
                case PLUS -> left.plus(value(right));
                case MINUS -> left.minus(value(right));
                case TIMES -> left.times(value(right));
                case OVER -> left.over(value(right));
                case REMAINDER -> ReferenceFunctions.named("mod").call(List.of(left, value(right)), Map.of(), bits);
                default -> throw new IllegalArgumentException("The reference lacks the operator " + link.operator());
            };
        }

        private boolean holds(Expression condition) {
            return value(condition).signum() != 0;
        }

        private boolean holds(Expression.Comparison comparison) {
            Real left = value(comparison.first());
            for (Expression.Link link : comparison.links()) {
                Real right = value(link.operand());
                if (!holds(link.operator(), left.compare(right))) {
                    return false;
                }
                left = right;
            }
            return true;
        }

        private static boolean holds(Operator comparison, int order) {
            return switch (comparison) {
                case LESS -> order < 0;
                case LESS_OR_EQUAL -> order <= 0;
                case GREATER -> order > 0;
                case GREATER_OR_EQUAL -> order >= 0;
                case EQUAL -> order == 0;
                default -> order != 0;
            };
        }

        private static Real indicator(boolean holds) {
            return holds ? Real.ONE : Real.ZERO;
        }

        private Real called(Expression.Call call) {
            List<Expression> arguments = call.children();
            return switch (call.name().text()) {
                case "ifelse" -> value(arguments.get(holds(arguments.get(0)) ? 1 : 2));
                case "sum" -> overRows(arguments.get(0)).reduce(Real.ZERO, Real::plus);
                case "prod" -> overRows(arguments.get(0)).reduce(Real.ONE, Real::times);
                case "mean" ->
                    overRows(arguments.get(0)).reduce(Real.ZERO, Real::plus).over(rowCount(arguments.get(0)));
                case "length" -> Real.of(rowCount(arguments.get(0)));
                case "seq" -> value(arguments.get(0)).plus(row);
                default -> {
                    Map<String, Real> labelled = new HashMap<>();
                    List<Real> unlabelled = new ArrayList<>();
                    for (Expression.Argument argument : call.arguments()) {
                        if (argument.label() == null) {
                            unlabelled.add(value(argument.value()));
                        } else {
                            labelled.put(argument.label().text(), value(argument.value()));
                        }
                    }
                    boolean hasBase = call.name().text().equals("log") && arguments.size() == 2;
                    boolean hasMean = call.name().text().equals("dnbinom") && labelled.containsKey("mu");
                    yield ReferenceFunctions.named(
                                    hasBase
                                            ? "_logToBase"
                                            : hasMean
                                                    ? "_dnbinomByMean"
                                                    : call.name().text())
                            .call(unlabelled, labelled, bits);
                }
            };
        }

        private Stream<Real> overRows(Expression term) {
            return IntStream.range(0, rowCount(term))
                    .mapToObj(index -> new Pass(names, definitions, bits, index).value(term));
        }

        /** The arrays in an inner sum are that sum's own. */
        private int rowCount(Expression term) {
            if (term instanceof Expression.Name name) {
                Meaning meaning = definitions.get(name.token().text());
                return meaning != null
                        ? before(meaning).rowCount(meaning.text)
                        : parameters.getOrDefault(name.token().text(), new double[1]).length;
            }
            return switch (term instanceof Expression.Call call ? call.name().text() : "") {
                case "sum", "prod", "mean", "length" -> 1;
                case "seq" ->
                    whole(term.children().get(1)) - whole(term.children().get(0)) + 1;
                default ->
                    term.children().stream().mapToInt(this::rowCount).max().orElse(1);
            };
        }
    }
}
