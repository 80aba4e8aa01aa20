package org.hullsampler.property;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hullsampler.reference.ReferenceFunctions;
import org.hullsampler.target.Bounds;

/** Makes one random density from the {@link Patterns}. Its formula and its bounds share a few joints. */
public final class DensityGenerator {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\$([a-z])");
    private static final Pattern ARRAY = Pattern.compile("\\by\\b");
    private static final Pattern VARIABLE = Pattern.compile("\\bx\\b");
    private static final Pattern CALL = Pattern.compile("\\w\\(");
    static final List<ReferenceFunctions.Entry> FUNCTIONS = ReferenceFunctions.all().stream()
            .filter(function -> !function.name().startsWith("_"))
            .toList();
    private static final Set<String> FLAGS = Set.of("log", "log.p", "lower.tail", "expon.scaled");

    /** Their counts may not depend on a continuous variable. */
    private static final Set<String> MASS_FUNCTIONS = Set.of("dpois", "dgeom", "dbinom", "dnbinom", "dhyper");

    private static final Set<String> COUNTS = Set.of("x", "size", "m", "n", "k");

    private static final double[] JOINTS = {0, 0, 1, 1, -1, 2, 0.5, 0.1, -3, 0.7, 10, 1e6};
    private static final double[] PLAIN = {1, 2, 3, 0.5, 0.1, 1.5, 7, 40};
    private static final double[] HUGE = {1e3, 1e6, 1e8, 1e10, 1e12, 1e15, 1e16, 1e20, 1e100, 1e300};
    private static final double[] TINY = {1e-3, 1e-8, 1e-12, 1e-15, 1.5e-16, 1e-20, 1e-100, 1e-200, 1e-310};
    private static final double[] EXPONENTS = {2, 2, 3, 4, -1, -2, 0.5, 0.5, -0.5, 1.5, 0.1, 0, 1};
    private static final double[] HIGH_EXPONENTS = {17, 40, 101, 250.5, 800, 2000};

    private final SplittableRandom random;
    private final double[] joints;
    private final Map<String, double[]> parameters = new LinkedHashMap<>();

    private DensityGenerator(SplittableRandom random) {
        this.random = random;
        joints = new double[] {oneOf(0, 1), oneOf(JOINTS), oneOf(JOINTS)};
    }

    /** Of any shape, up to three patterns deep. It may be negative, or have no finite integral. */
    public static Density any(SplittableRandom random) {
        DensityGenerator generator = new DensityGenerator(random);
        String pattern = generator.oneOf(Patterns.DENSITIES);
        String text = generator.filled(pattern.replace("log: ", ""), (int) generator.oneOf(1, 1, 2, 2, 2, 3));
        return generator.density(text, pattern.startsWith("log: "), false);
    }

    public static Density logConcave(SplittableRandom random) {
        DensityGenerator generator = new DensityGenerator(random);
        String log = generator.filled(generator.oneOf(Patterns.CONCAVE_LOGS), 0);
        if (random.nextInt(3) == 0) {
            log += " + (" + generator.filled(generator.oneOf(Patterns.CONCAVE_LOGS), 0) + ")";
        }
        boolean isLog = random.nextBoolean();
        return generator.density(isLog ? log : "exp(" + log + ")", isLog, true);
    }

    /** One call of the function, on straight lines and numbers. */
    static Density calling(ReferenceFunctions.Entry function, SplittableRandom random) {
        DensityGenerator generator = new DensityGenerator(random);
        return generator.density(generator.call(function, 0), false, false);
    }

    static boolean isMassFunction(ReferenceFunctions.Entry function) {
        return MASS_FUNCTIONS.contains(function.name());
    }

    /** A call on x, with the given value for the k-th parameter and 2 for the others that need one. */
    static String callWith(ReferenceFunctions.Entry function, int k, String value) {
        return IntStream.range(1, function.parameters().size())
                .filter(i -> i == k || i < function.required())
                .mapToObj(i -> ", " + function.parameters().get(i) + " = " + (i == k ? value : "2"))
                .collect(Collectors.joining("", function.name() + "(x", ")"));
    }

    private Density density(String text, boolean isLog, boolean logConcave) {
        double joint = oneOf(joints);
        double other = oneOf(joints);
        Bounds bounds = switch (random.nextInt(7)) {
            case 0, 1 -> Bounds.LINE;
            case 2 -> new Bounds(joint, Double.POSITIVE_INFINITY);
            case 3 -> new Bounds(Double.NEGATIVE_INFINITY, joint);
            case 4 -> new Bounds(joint - oneOf(PLAIN), joint + oneOf(PLAIN));
            default ->
                new Bounds(Math.min(joint, other), joint == other ? joint + oneOf(PLAIN) : Math.max(joint, other));
        };
        return new Density(text, isLog, parameters, bounds, joints, logConcave);
    }

    private String filled(String pattern, int depth) {
        if (ARRAY.matcher(pattern).find()) {
            parameters.put("y", joints);
        }
        Map<String, String> chosen = new HashMap<>();
        return PLACEHOLDER
                .matcher(pattern)
                .replaceAll(match -> chosen.computeIfAbsent(match.group(1), letter -> chosen(letter.charAt(0), depth)));
    }

    private String chosen(char letter, int depth) {
        return switch (letter) {
            case 'u' -> subformula(depth);
            case 'v', 'w' -> subformula(random.nextInt(depth + 1));
            case 'f' -> call(oneOf(FUNCTIONS), depth);
            case 'z' -> line();
            case 'i', 'j' -> number(joints);
            case 'c' -> number(PLAIN);
            case 'h' -> number(HUGE);
            case 't' -> number(TINY);
            case 'p' -> number(EXPONENTS);
            case 'k' -> number(HIGH_EXPONENTS);
            default -> throw new IllegalArgumentException("No pattern may use $" + letter);
        };
    }

    private String subformula(int depth) {
        if (depth > 0) {
            Set<String> earlier = Set.copyOf(parameters.keySet());
            String pattern = oneOf(Patterns.SUBFORMULAS);
            String text = filled(pattern, depth - 1);
            // The service takes constants that agree to 60 digits for equal, if it cannot compute more.
            boolean mayBeTakenForATie = (pattern.contains("$h") || pattern.contains("$t"))
                    && !VARIABLE.matcher(text).find()
                    && CALL.matcher(text).find();
            if (!mayBeTakenForATie) {
                return "(" + text + ")";
            }
            parameters.keySet().retainAll(earlier);
        }
        return random.nextInt(10) == 0 ? number(random.nextBoolean() ? PLAIN : joints) : line();
    }

    private String line() {
        return filled(
                oneOf(List.of("x", "x", "x", "(x - $j)", "(x - $j)", "($j - x)", "($c*(x - $j))", "(x/$c - $j)")), 0);
    }

    /** The first argument is a subformula. The others are mostly plain numbers, or left to their defaults. */
    private String call(ReferenceFunctions.Entry function, int depth) {
        List<String> arguments = new ArrayList<>();
        for (String parameter : function.parameters()) {
            if (MASS_FUNCTIONS.contains(function.name()) && arguments.size() < function.required()) {
                arguments.add(
                        COUNTS.contains(parameter) ? number(new double[] {0, 1, 3, 7, 40, 2000}) : subformula(depth));
            } else if (arguments.size() < function.required()) {
                arguments.add(arguments.isEmpty() ? subformula(depth) : laterArgument(depth));
            } else if (random.nextInt(3) == 0
                    && !(parameter.equals("scale") && function.parameters().contains("rate"))) {
                String flag = random.nextBoolean() ? "TRUE" : "FALSE";
                arguments.add(parameter + " = " + (FLAGS.contains(parameter) ? flag : laterArgument(depth)));
            }
        }
        return function.name() + "(" + String.join(", ", arguments) + ")";
    }

    private String laterArgument(int depth) {
        return chosen("cccccvvhk".charAt(random.nextInt(9)), depth);
    }

    /** One in six is a parameter, which the compiler must treat without knowing its value. */
    private String number(double[] choices) {
        double value = oneOf(choices);
        if (random.nextInt(6) == 0) {
            String name = "a" + parameters.size();
            parameters.put(name, new double[] {value});
            return name;
        }
        String digits = Double.toString(value).replaceFirst("\\.0(?=E|$)", "").replace('E', 'e');
        return value < 0 ? "(" + digits + ")" : digits;
    }

    private double oneOf(double... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
