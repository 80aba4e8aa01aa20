package org.hullsampler.engine;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.hullsampler.catalog.Catalog;
import org.hullsampler.catalog.Distribution;
import org.hullsampler.formula.compile.DataFrame;
import org.hullsampler.formula.compile.FormulaCompiler;
import org.hullsampler.formula.compile.Parameters;
import org.hullsampler.formula.compile.Program;
import org.hullsampler.formula.compile.Source;
import org.hullsampler.formula.syntax.Names;
import org.hullsampler.refusal.Code;
import org.hullsampler.refusal.Meter;
import org.hullsampler.refusal.Refusal;
import org.hullsampler.tabulated.Table;
import org.hullsampler.tabulated.TableColumns;
import org.hullsampler.tabulated.ValueTable;
import org.hullsampler.target.Bounds;
import org.hullsampler.target.Target;

/** Makes targets from their descriptions. */
final class Targets {
    /** A table's masses, its truncated copy, and its alias table or its cumulative shares. */
    private static final long BYTES_PER_ROW = 80;

    /** Compiling holds about this much for each character, when the formula is all calls of densities. */
    private static final long BYTES_PER_CHARACTER = 600;
    /** Up to this length the memory for compiling is not worth counting. */
    private static final int SHORT_FORMULA = 200;

    /** Longer than a letter, since t and f are laws but more often variables. */
    private static final Pattern LONE_WORD = Pattern.compile("\\w{2,}+");

    private final SamplingEngine.Limits limits;
    private final FormulaCompiler compiler;

    Targets(SamplingEngine.Limits limits) {
        this.limits = limits;
        compiler = new FormulaCompiler(limits.maxFormulaLength(), limits.maxNesting());
    }

    /** Bounds that are one point will do only for a law with atoms, which {@link #build} checks. */
    static void requireRange(Bounds bounds, boolean mayBeAPoint) {
        if (!(bounds.lower() < bounds.upper() || (mayBeAPoint && bounds.lower() == bounds.upper()))) {
            throw Refusal.invalid("bounds", "The bounds " + bounds + " are empty: lower must be below upper.");
        }
    }

    BuiltTarget build(TargetSpec spec, Meter meter) {
        if (spec.model() instanceof Model.Tabulated tabulated) {
            return new BuiltTarget.OfTable(table(tabulated, spec, meter), meter);
        }
        if (spec.model() instanceof Model.Named named) {
            Distribution.Law law = named.distribution().with(spec.parameters(), "parameters");
            if (spec.discrete() && !law.isDiscrete()) {
                throw Refusal.invalid(
                        "discrete",
                        named.text()
                                + " is a continuous law. Leave discrete out, or write its density as a formula to use it as a mass function.");
            }
            requireRange(spec.bounds(), law.isDiscrete());
            Target target = law.target(spec.bounds(), meter);
            return new BuiltTarget.OfFormula(
                    law.isDiscrete() ? target.onIntegers() : target,
                    new Proposals(this, target, law.source(), law.parameters(), spec.bounds())::build);
        }
        requireRange(spec.bounds(), spec.discrete());
        Model.Formula formula = (Model.Formula) spec.model();
        Parameters parameters = withData(formula, spec.parameters());
        return ofFormula(spec, formula, parameters, source(formula, parameters), meter);
    }

    private BuiltTarget ofFormula(
            TargetSpec spec, Model.Formula formula, Parameters parameters, Source source, Meter meter) {
        Program program = compile(formula, source, meter);
        if (program.countsVariable && !spec.discrete()) {
            throw Refusal.invalid(
                    "discrete",
                    "The variable " + Refusal.quote(program.variable.name())
                            + " is the count of a mass function, which is zero between the integers. Send \"discrete\": true to draw integers.");
        }
        Target target;
        try {
            target = new Target(program, parameters, spec.bounds(), null, meter);
            if (program.varying.length == 0) {
                // A negative constant is refused here, where the missing variable can be named as the cause.
                target.fork(meter).at(spec.bounds().clamp(0));
            }
        } catch (Refusal refusal) {
            Refusal located = formula.data().located(refusal);
            throw program.varying.length == 0 && refusal.field() == null
                    ? program.variable.warnings().stream()
                            .findFirst()
                            .map(located::adding)
                            .orElse(located)
                    : located;
        }
        if (program.varying.length == 0
                && !Double.isFinite(spec.bounds().upper() - spec.bounds().lower())) {
            if (parameters.names().contains("x")) {
                throw Code.NOT_INTEGRABLE.because(
                        "The formula has no variable, so its density is flat: x is given as data or as a parameter."
                                + " To draw x, send \"variable\": \"x\", which hides a column of that name.");
            }
            if (!formula.data().isEmpty()) {
                throw Code.NOT_INTEGRABLE.because(
                        "The formula depends on no variable, so its density is flat. If the one to be drawn is also"
                                + " a column of data, name it as \"variable\", which hides that column.");
            }
        }
        if (program.variable.isCounted() && !spec.discrete()) {
            target.warn("The formula takes " + Refusal.quote(program.variable.name())
                    + " as a count, but is drawn as a density on the reals. Send \"discrete\": true to draw integers.");
        }
        BuiltTarget built = new BuiltTarget.OfFormula(
                spec.discrete() ? target.onIntegers() : target,
                new Proposals(this, target, source, parameters, spec.bounds())::build);
        return program.hasLikeTerms
                ? new WithSecondTry(built, () -> ofFormula(spec, formula, parameters, source.keptTermByTerm(), meter))
                : built;
    }

    private Table table(Model.Tabulated model, TargetSpec spec, Meter meter) {
        if (!spec.parameters().names().isEmpty()) {
            throw Refusal.invalid(
                    "parameters",
                    "A table has no parameters. To use a table in a formula, give its columns as parameters and write interp(x, xs, ys).");
        }
        meter.reserve(bytesToBuild(model));
        Table table = TableColumns.read(model.columns());
        if (spec.discrete() && !table.isWhole()) {
            throw Refusal.invalid(
                    "discrete",
                    "A discrete table has the columns values and weights, and its values are integers. Leave discrete out, or give the table that way.");
        }
        requireRange(spec.bounds(), table instanceof ValueTable);
        return table.within(spec.bounds());
    }

    /** The parameters, and the columns of the formula's data that it names. */
    Parameters withData(Model.Formula formula, Parameters parameters) {
        DataFrame data = formula.data();
        if (data.isEmpty()) {
            return parameters;
        }
        Set<String> variables = formula.variable() == null ? Set.of() : Set.of(Names.plain(formula.variable()));
        Set<String> given = new HashSet<>(parameters.names());
        try {
            return data.addedTo(
                    parameters,
                    compiler.parse(
                            formula.text(), name -> given.contains(name) || variables.contains(name) || data.has(name)),
                    variables);
        } catch (Refusal refusal) {
            throw refusal.field() == null ? refusal.in(formula.field()) : refusal;
        }
    }

    static Source source(Model.Formula formula, Parameters parameters) {
        return Source.of(formula.text(), formula.isLog(), parameters).withVariable(formula.variable());
    }

    Program compile(Model.Formula formula, Source source, Meter meter) {
        meter.reserve(bytesToBuild(formula));
        refuseNameOfLaw(formula, source);
        try {
            return compiler.compile(source);
        } catch (Refusal refusal) {
            throw refusal.field() == null ? refusal.in(formula.field()) : refusal;
        }
    }

    /** Alone, "exponential" would be read as a variable, and drawn from a density that is linear. */
    private static void refuseNameOfLaw(Model.Formula formula, Source source) {
        String name = formula.text().strip();
        if (source.variable() == null
                && LONE_WORD.matcher(name).matches()
                && !source.names().contains(name)
                && Catalog.has(name)) {
            throw Code.INVALID_EXPRESSION
                    .because(
                            Refusal.quote(name) + " is a law of the catalog; send it as \"distribution\" in place of \""
                                    + formula.field() + "\". If it is the formula's variable, name it as \"variable\".")
                    .at(formula.text().indexOf(name))
                    .in(formula.field());
        }
    }

    long bytesToBuild(Model model) {
        if (model instanceof Model.Tabulated table) {
            return BYTES_PER_ROW * table.rows();
        }
        int length = model.text().length();
        return length <= SHORT_FORMULA ? 0 : BYTES_PER_CHARACTER * Math.min(length, limits.maxFormulaLength());
    }

    Program compileRatio(Source numerator, Source denominator) {
        return compiler.compileRatio(numerator, denominator);
    }
}
