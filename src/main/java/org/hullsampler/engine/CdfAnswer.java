package org.hullsampler.engine;

import java.util.List;
import org.hullsampler.numeric.Interval;
import org.hullsampler.target.Bounds;

/**
 * The values that a {@link CdfQuery} asks for, in its order, and what was found of the target on the way.
 *
 * @param integers whether the values are integers, apart from an infinite end of the support
 */
@SuppressWarnings("ArrayRecordComponent") // Answers are never compared.
public record CdfAnswer(
        CdfQuery.Function function,
        double[] values,
        boolean integers,
        String variable,
        Bounds support,
        Interval logNormalizingConstant,
        List<String> warnings) {}
