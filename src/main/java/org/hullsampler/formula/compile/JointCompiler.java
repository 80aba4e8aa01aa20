package org.hullsampler.formula.compile;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hullsampler.formula.syntax.Expression;
import org.hullsampler.formula.syntax.Token;
import org.hullsampler.refusal.Refusal;

/** Compiles a density of several variables, in the language and by the rewrites of any other formula. */
public record JointCompiler(FormulaCompiler parser) {
    /** A variable and its number of elements. */
    public record Declared(String name, int length) {}

    private static final int MOST_LISTED = 10;

    public JointFormula compile(String text, boolean isLog, Parameters parameters, List<Declared> variables) {
        Set<String> given = namesOf(parameters, variables);
        Expression formula = parser.parse(text, given::contains);
        Algebra algebra = new Algebra(true);
        Graph graph = algebra.graph;
        Map<String, Term> names = new HashMap<>();
        Map<String, double[]> arrays = new LinkedHashMap<>();
        for (int place = 0; place < parameters.names().size() && place <= text.length(); place++) {
            String name = parameters.names().get(place);
            names.put(
                    name,
                    algebra.plain(
                            parameters.isArray(place)
                                    ? graph.input(Op.COLUMN, place)
                                    : graph.number(parameters.number(place))));
            arrays.put(name, parameters.array(place));
        }
        for (int k = 0; k < variables.size() && k <= text.length(); k++) {
            Declared variable = variables.get(k);
            int node = graph.input(Op.X, k + 1);
            if (variable.length > 1) {
                node = graph.apply(Op.ELEMENT, graph.input(Op.COLUMN, arrays.size()), node);
                arrays.put(
                        variable.name,
                        IntStream.rangeClosed(1, variable.length)
                                .asDoubleStream()
                                .toArray());
            }
            names.put(variable.name, algebra.plain(node));
        }
        NameUses uses = new NameUses(formula, given);
        requireAllNamed(uses, parameters, variables);
        JointArrays derived = new JointArrays(graph, Parameters.of(arrays));
        Translator translator = new Translator(algebra, names, derived);
        Subformula typed = translator.translate(formula);
        Token loose = translator.looseArray();
        if (loose != null) {
            throw loose.fault(
                    loose.described()
                            + " has several elements, and stands outside sum(...) and prod(...). Put the term for one element inside one, or pick an element, as in a[1].");
        }
        Term density = isLog ? algebra.exp(typed.term()) : typed.term();
        int domain =
                graph.apply(Op.GUARD, typed.domain().fixed(), typed.domain().varying());
        List<Integer> live = live(graph, density.logAbs(), density.sign(), domain);
        requireAllVariables(
                live.stream()
                        .map(graph::step)
                        .filter(step -> step.op() == Op.X)
                        .map(JointFormula::variableOf)
                        .collect(Collectors.toSet()),
                variables);
        return new JointFormula(
                IntStream.range(0, graph.size()).mapToObj(graph::step).toList(),
                live,
                density.logAbs(),
                density.sign(),
                domain,
                Parameters.of(arrays).followedBy(derived.made()),
                derived.sites,
                warnings(formula, isLog, uses));
    }

    private static List<String> warnings(Expression formula, boolean isLog, NameUses uses) {
        Stream<String> unused = uses.unusedDefinitions().stream()
                .limit(MOST_LISTED)
                .map(name -> name.described() + " is defined and never used, so it has no effect.");
        return Stream.concat(isLog ? LikelySlips.missingLog(formula).stream() : Stream.empty(), unused)
                .toList();
    }

    private static Set<String> namesOf(Parameters parameters, List<Declared> variables) {
        Set<String> names = new HashSet<>(parameters.names());
        for (Declared variable : variables) {
            if (!names.add(variable.name)) {
                throw Refusal.invalid(
                        "variables." + variable.name,
                        Refusal.quote(variable.name)
                                + " is given twice: a variable is drawn, so it has one entry under \"variables\" and none under \"parameters\".");
            }
        }
        return names;
    }

    private static void requireAllNamed(NameUses uses, Parameters parameters, List<Declared> variables) {
        Optional<Token> unknown =
                uses.having(NameUses.Role.UNKNOWN).values().stream().findFirst();
        if (unknown.isPresent()) {
            List<String> known = Stream.concat(variables.stream().map(Declared::name), parameters.names().stream())
                    .toList();
            throw unknown.get()
                    .fault("the name " + unknown.get().described()
                            + " is unknown; declare it under \"variables\" to draw it, or give its value under \"parameters\" or \"data\"."
                            + Misspelling.hint(unknown.get().text(), known));
        }
        requireAllVariables(
                IntStream.range(0, variables.size())
                        .filter(k -> uses.free().contains(variables.get(k).name))
                        .boxed()
                        .collect(Collectors.toSet()),
                variables);
        for (String name : parameters.names()) {
            if (!uses.free().contains(name)) {
                throw FormulaCompiler.unused(name);
            }
        }
    }

    private static void requireAllVariables(Set<Integer> used, List<Declared> variables) {
        for (int k = 0; k < variables.size(); k++) {
            String name = variables.get(k).name;
            if (!used.contains(k)) {
                throw Refusal.invalid(
                        "variables." + name,
                        "The formula does not use the variable " + Refusal.quote(name)
                                + ", so it has no law. Give it a prior, or leave it out.");
            }
        }
    }

    private static List<Integer> live(Graph graph, int... roots) {
        BitSet live = new BitSet();
        IntStream.of(roots).forEach(live::set);
        for (int node = live.length() - 1; node >= 0; node = live.previousSetBit(node - 1)) {
            Step step = graph.step(node);
            IntStream.range(0, step.op().arity).map(step::operand).forEach(live::set);
        }
        return live.stream().boxed().toList();
    }
}
