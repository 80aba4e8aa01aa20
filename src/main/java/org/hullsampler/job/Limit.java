package org.hullsampler.job;

import java.util.Locale;
import java.util.function.ToLongFunction;
import org.hullsampler.refusal.Refusal;

/** The settings that cap a number, or the length of a list, in a request. */
public enum Limit {
    MAX_DRAWS(Settings::maxDraws),
    MAX_SET_DRAWS(Settings::maxSetDraws),
    MAX_NODES(Settings::maxNodes),
    MAX_GIBBS_SCALARS(Settings::maxGibbsScalars),
    MAX_GIBBS_DRAWS(Settings::maxGibbsDraws),
    MAX_SETS(Settings::maxSets),
    MAX_ARRAY_LENGTH(Settings::maxArrayLength),
    MAX_FORMULA_LENGTH(Settings::maxFormulaLength);

    @SuppressWarnings("ImmutableEnumChecker") // Each is an accessor, without state.
    private final ToLongFunction<Settings> setting;

    Limit(ToLongFunction<Settings> setting) {
        this.setting = setting;
    }

    public long in(Settings settings) {
        return setting.applyAsLong(settings);
    }

    /** {@code what} is the subject of the message, such as "The length of y". */
    public Refusal passedBy(String what, Settings settings) {
        return Refusal.pastLimit(
                what, in(settings), name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }
}
