package org.hullsampler.web.in;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import org.hullsampler.catalog.Catalog;
import org.hullsampler.formula.compile.Parameters;
import org.hullsampler.job.Job;
import org.hullsampler.job.Model;
import org.hullsampler.job.Overlay;
import org.hullsampler.job.Settings;
import org.hullsampler.job.Ticket;
import org.hullsampler.refusal.Refusal;
import org.hullsampler.report.Part;
import org.hullsampler.sampler.Method;
import org.hullsampler.sampler.Options;
import org.hullsampler.target.Bounds;
import org.jspecify.annotations.Nullable;

/** Reads the fields of one request. */
final class FieldsReader {
    private static final Vocabulary FIELDS = Vocabulary.of(
            "distribution",
            "density",
            "logDensity",
            "parameters",
            "bounds",
            "n",
            "sampler",
            "options",
            "seed",
            "stream",
            "include",
            "sets");
    private static final Vocabulary SET_FIELDS = Vocabulary.of("parameters", "bounds", "options");
    private static final Vocabulary SAMPLERS =
            new Vocabulary(Arrays.stream(Method.values()).map(Method::name).toList());
    private static final Vocabulary PARTS = new Vocabulary(Arrays.stream(Part.values())
            .map(part -> part.name().toLowerCase(Locale.ROOT))
            .toList());
    private static final Set<Part> DEFAULT_PARTS = Set.of(Part.SAMPLES);
    /** Below 2^53, so that JavaScript can send it back. */
    private static final long SEEDS_PICKED = 1L << 53;

    private static final int BYTES_PER_SET = 180;
    private static final int BYTES_PER_FAULT = 1000;

    private final Cursor cursor;
    private final Settings settings;
    private final boolean isBatch;
    private final Tally tally;
    private final ValueReader values;
    private final OptionsReader optionsReader;
    private @Nullable Model model;
    private @Nullable Long n;
    private @Nullable Long seed;
    private @Nullable Long stream;
    private Method sampler = Method.AUTO;
    private Set<Part> include = DEFAULT_PARTS;
    private final Layer common = new Layer();
    private @Nullable List<Overlay> sets;

    /** The fields that a set of a batch can have too. */
    private final class Layer {
        private Parameters parameters = Parameters.NONE;
        private Bounds bounds = Overlay.NO_BOUNDS;
        private Options options = Options.NONE;

        void read(String name, String path) {
            switch (name) {
                case "parameters" -> parameters = values.parameters(path);
                case "bounds" -> bounds = values.bounds(path);
                default -> options = optionsReader.read(path);
            }
        }
    }

    FieldsReader(Cursor cursor, Settings settings, Ticket ticket, boolean isBatch) {
        this.cursor = cursor;
        this.settings = settings;
        this.isBatch = isBatch;
        tally = new Tally(ticket);
        values = new ValueReader(cursor, settings, tally);
        optionsReader = new OptionsReader(cursor, values, settings, tally);
    }

    Request read() {
        cursor.fields("", FIELDS, this::readField);
        if (model == null) {
            throw Refusal.invalid(
                    "distribution",
                    "Give one of distribution (a name from GET /distributions), density or logDensity (a formula in x).");
        }
        if (isBatch && sets == null) {
            throw Refusal.invalid("sets", "A batch needs sets: a list of objects with parameters, bounds or options.");
        }
        Job job = new Job(
                model,
                common.parameters,
                Overlay.laid(common.bounds, Bounds.LINE),
                n,
                sampler,
                common.options,
                seed != null ? seed : ThreadLocalRandom.current().nextLong(SEEDS_PICKED),
                stream != null ? stream : 0,
                include);
        return new Request(job, sets == null ? List.of() : sets);
    }

    private void readField(String name, String path) {
        switch (name) {
            case "distribution", "density", "logDensity" -> readModel(name);
            case "n" -> n = cursor.count(path, 1, settings.maxDraws(), "max-draws");
            case "seed" -> seed = cursor.count(path, Long.MIN_VALUE, Long.MAX_VALUE, null);
            case "stream" -> stream = cursor.count(path, 0, Long.MAX_VALUE, null);
            case "sampler" -> {
                String text = cursor.text(path);
                sampler = text == null ? Method.AUTO : Method.valueOf(SAMPLERS.find(text, "sampler", path));
            }
            case "include" -> include = cursor.isNull() ? DEFAULT_PARTS : readParts(path);
            case "sets" -> sets = cursor.isNull() ? null : readSets();
            default -> common.read(name, path);
        }
    }

    private void readModel(String field) {
        String text = cursor.text(field);
        if (text == null) {
            return;
        }
        if (model != null) {
            throw Refusal.invalid(field, "Give only one of distribution, density and logDensity.");
        }
        model = field.equals("distribution")
                ? new Model.Named(Catalog.named(text, field))
                : new Model.Formula(text, field.equals("logDensity"));
    }

    private Set<Part> readParts(String path) {
        Set<Part> parts = EnumSet.noneOf(Part.class);
        boolean isList = cursor.isArray();
        for (boolean more = !isList || cursor.nextElement(); more; more = isList && cursor.nextElement()) {
            String text = cursor.text(path);
            parts.add(Part.valueOf(
                    PARTS.find(text == null ? "null" : text, "part", path).toUpperCase(Locale.ROOT)));
        }
        return parts;
    }

    private List<Overlay> readSets() {
        if (!isBatch) {
            throw Refusal.invalid("sets", "The field sets belongs to POST /samples/batch.");
        }
        if (!cursor.isArray()) {
            throw Refusal.invalid("sets", "sets must be a list, in [ ].");
        }
        List<Overlay> read = new ArrayList<>();
        int depth = cursor.depth();
        while (cursor.nextElement()) {
            if (read.size() == settings.maxSets()) {
                throw Refusal.pastLimit("The number of sets", settings.maxSets(), "max-sets")
                        .in("sets");
            }
            tally.add(BYTES_PER_SET);
            read.add(readSet(read.size(), depth));
        }
        return read;
    }

    private Overlay readSet(int index, int depth) {
        Layer layer = new Layer();
        try {
            cursor.fields("sets[" + index + "]", SET_FIELDS, layer::read);
            return new Overlay(layer.parameters, layer.bounds, layer.options, null);
        } catch (Refusal refusal) {
            // A refusal that names no field is about the request as a whole, such as its memory.
            if (refusal.field() == null) {
                throw refusal;
            }
            cursor.skipTo(depth);
            tally.add(BYTES_PER_FAULT);
            return Overlay.faulty(refusal);
        }
    }
}
