package org.hullsampler.web.in;

import org.hullsampler.refusal.Refusal;
import org.hullsampler.target.Bounds;

/** Reads bounds as an object or a pair. An end that is not mentioned is NaN, and one that is null is infinite. */
final class BoundsDeserializer extends LenientDeserializer<Bounds> {
    private static final Vocabulary ENDS = Vocabulary.of("lower", "upper");

    @Override
    protected Bounds read(Cursor cursor, String path) {
        double[] ends = {Double.NaN, Double.NaN};
        if (cursor.isArray()) {
            int count = 0;
            for (; cursor.nextElement(); count++) {
                if (count == 2) {
                    throw Refusal.invalid(
                            path,
                            "bounds must be {\"lower\": a, \"upper\": b} or the pair [a, b], but has more than two values.");
                }
                ends[count] = end(cursor, count, path + (count == 0 ? ".lower" : ".upper"));
            }
            if (count == 1) {
                throw Refusal.invalid(
                        path,
                        "bounds has one value, which could be either end. Write {\"lower\": a} or {\"upper\": b}.");
            }
        } else {
            cursor.fields(
                    path, ENDS, (name, field) -> ends[ENDS.indexOf(name)] = end(cursor, ENDS.indexOf(name), field));
        }
        return new Bounds(ends[0], ends[1]);
    }

    private static double end(Cursor cursor, int side, String path) {
        double value = cursor.number(path);
        return !Double.isNaN(value) ? value + 0.0 : side == 0 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
}
