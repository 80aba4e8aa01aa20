package org.hullsampler.support;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.hullsampler.engine.Chains;
import org.hullsampler.engine.GibbsEngine;
import org.hullsampler.engine.JointSpec;
import org.hullsampler.engine.Model;
import org.hullsampler.engine.Workers;
import org.hullsampler.formula.compile.FormulaCompiler;
import org.hullsampler.formula.compile.JointCompiler;
import org.hullsampler.formula.compile.JointFormula;
import org.hullsampler.formula.compile.Parameters;
import org.hullsampler.gibbs.ChainPlan;
import org.hullsampler.gibbs.VariableSpec;
import org.hullsampler.gibbs.model.JointModel;
import org.hullsampler.refusal.Meter;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Joint models for tests, written as the route's requests are. Single quotes stand for double ones. */
public final class Models {
    public static final GibbsEngine ENGINE = new GibbsEngine(new GibbsEngine.Limits(100_000, 100, 100_000, 10_000_000));

    private Models() {}

    public static JointSpec of(String logDensity, String variables, String parameters) {
        return of(JsonMapper.shared()
                .readTree(("{'logDensity': '" + logDensity + "', 'variables': {" + variables + "}, 'parameters': {"
                                + parameters + "}}")
                        .replace('\'', '"')));
    }

    public static JointSpec of(JsonNode request) {
        Map<String, double[]> parameters = new LinkedHashMap<>();
        request.path("parameters")
                .properties()
                .forEach(entry ->
                        parameters.put(entry.getKey(), numbers(entry.getValue()).toArray()));
        List<VariableSpec> variables = request.get("variables").properties().stream()
                .map(entry -> variable(entry.getKey(), entry.getValue()))
                .toList();
        boolean isLog = request.has("logDensity");
        return new JointSpec(
                new Model.Formula(request.get(isLog ? "logDensity" : "density").asString(), isLog),
                Parameters.of(parameters),
                variables);
    }

    private static VariableSpec variable(String name, JsonNode fields) {
        return new VariableSpec(
                name,
                fields.has("length") ? fields.get("length").asInt() : null,
                fields.path("lower").asDouble(Double.NEGATIVE_INFINITY),
                fields.path("upper").asDouble(Double.POSITIVE_INFINITY),
                fields.path("discrete").asBoolean(false),
                fields.has("start") ? numbers(fields.get("start")).boxed().toList() : null);
    }

    private static DoubleStream numbers(JsonNode value) {
        return value.isArray()
                ? value.valueStream().mapToDouble(JsonNode::asDouble)
                : DoubleStream.of(value.asDouble());
    }

    public static Chains run(JointSpec spec, int chains, int n, long seed) {
        return ENGINE.run(spec, new ChainPlan(chains, n, 1000, 1, null, seed, 0), new Workers.Serial(new Meter()));
    }

    public static JointModel model(JointSpec spec) {
        List<JointCompiler.Declared> declared = spec.variables().stream()
                .map(variable -> new JointCompiler.Declared(variable.name(), variable.scalars()))
                .toList();
        JointFormula formula = new JointCompiler(new FormulaCompiler(100_000, 100))
                .compile(spec.formula().text(), spec.formula().isLog(), spec.parameters(), declared);
        return JointModel.of(formula, VariableSpec.placed(spec.variables()), new Meter());
    }
}
