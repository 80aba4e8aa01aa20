package org.hullsampler.web.in;

import java.util.Arrays;
import java.util.Locale;
import org.hullsampler.catalog.Catalog;
import org.hullsampler.formula.compile.Parameters;
import org.hullsampler.job.Settings;
import org.hullsampler.refusal.Refusal;
import org.hullsampler.sampler.Option;
import org.hullsampler.sampler.Options;
import org.jspecify.annotations.Nullable;

/** Reads a sampler's options, and checks the range of each. */
final class OptionsReader {
    private static final Vocabulary NAMES =
            new Vocabulary(Option.ALL.stream().map(Option::name).toList());
    private static final Vocabulary ADD_NODES = Vocabulary.of("evaluated", "rejected");
    private static final Vocabulary PROPOSAL = Vocabulary.of("distribution", "parameters");
    private static final int BYTES_PER_OPTION = 250;

    private final Cursor cursor;
    private final ValueReader values;
    private final Settings settings;
    private final Tally tally;
    private Options options = Options.NONE;
    private @Nullable String proposalName;
    private Parameters proposalParameters = Parameters.NONE;

    OptionsReader(Cursor cursor, ValueReader values, Settings settings, Tally tally) {
        this.cursor = cursor;
        this.values = values;
        this.settings = settings;
        this.tally = tally;
    }

    Options read(String path) {
        options = Options.NONE;
        cursor.fields(path, NAMES, this::readOne);
        return options;
    }

    private void readOne(String name, String path) {
        switch (name) {
            case "initialPoints" -> set(Option.INITIAL_POINTS, points(path));
            case "initialPointCount" -> set(Option.INITIAL_POINT_COUNT, nodeCount(path));
            case "maxNodes" -> set(Option.MAX_NODES, nodeCount(path));
            case "modeGuess" -> set(Option.MODE_GUESS, number(path, -Double.MAX_VALUE, Double.MAX_VALUE, "be finite"));
            case "start" -> set(Option.START, number(path, -Double.MAX_VALUE, Double.MAX_VALUE, "be finite"));
            case "delta" -> set(Option.DELTA, number(path, 0, 1, "lie in [0, 1]"));
            case "ceiling" ->
                set(Option.CEILING, number(path, Double.MIN_VALUE, Double.MAX_VALUE, "be positive and finite"));
            case "proposals" -> set(Option.PROPOSALS, cursor.count(path, 1, settings.maxDraws(), "max-draws"));
            case "burnIn" -> set(Option.BURN_IN, cursor.count(path, 0, settings.maxDraws(), "max-draws"));
            case "thin" -> set(Option.THIN, cursor.count(path, 1, settings.maxDraws(), "max-draws"));
            case "addNodes" -> set(Option.ADD_NODES, addNodes(path));
            case "proposal" -> set(Option.PROPOSAL, proposal(path));
            default -> throw new IllegalStateException("An option without a reader: " + name);
        }
    }

    private <T> void set(Option<T> option, @Nullable T value) {
        if (value != null) {
            tally.add(BYTES_PER_OPTION);
            options = options.with(option, value);
        }
    }

    private double @Nullable [] points(String path) {
        double[] points = values.numbers(path, settings.maxNodes(), "max-nodes");
        if (!Arrays.stream(points).allMatch(Double::isFinite)) {
            throw Refusal.invalid(path, "Each of the initialPoints must be finite.");
        }
        return points.length == 0 ? null : points;
    }

    private @Nullable Integer nodeCount(String path) {
        Long count = cursor.count(path, 2, settings.maxNodes(), "max-nodes");
        return count == null ? null : count.intValue();
    }

    private @Nullable Double number(String path, double least, double most, String rule) {
        double value = cursor.number(path);
        if (value < least || value > most) {
            throw Refusal.invalid(path, path + " must " + rule + ", but is " + value + ".");
        }
        return Double.isNaN(value) ? null : value;
    }

    private Option.@Nullable AddNodes addNodes(String path) {
        String text = cursor.text(path);
        return text == null
                ? null
                : Option.AddNodes.valueOf(ADD_NODES.find(text, "choice", path).toUpperCase(Locale.ROOT));
    }

    private Option.@Nullable Proposal proposal(String path) {
        if (cursor.isNull()) {
            return null;
        }
        proposalName = null;
        proposalParameters = Parameters.NONE;
        cursor.fields(path, PROPOSAL, (name, field) -> {
            if (name.equals("distribution")) {
                proposalName = cursor.text(field);
            } else {
                proposalParameters = values.parameters(field);
            }
        });
        if (proposalName == null) {
            throw Refusal.invalid(path + ".distribution", "The proposal needs a distribution from the catalog.");
        }
        return new Option.Proposal(Catalog.named(proposalName, path + ".distribution"), proposalParameters);
    }
}
