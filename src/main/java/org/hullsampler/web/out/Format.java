package org.hullsampler.web.out;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;

/** The formats of an answer. */
public enum Format {
    JSON(Format.JSON_TYPE),
    CSV(Format.CSV_TYPE),
    FLOAT64(Format.FLOAT64_TYPE),
    NPY(Format.NPY_TYPE);

    public static final String JSON_TYPE = "application/json";
    public static final String CSV_TYPE = "text/csv";
    public static final String FLOAT64_TYPE = "application/octet-stream";
    public static final String NPY_TYPE = "application/x-npy";

    /** The headers that every format but JSON carries. */
    public static final List<String> HEADERS = List.of("Sampler", "Seed", "Guarantee", "Sampler-Warning");

    private static final List<MediaType> ALL =
            Arrays.stream(values()).map(Format::mediaType).toList();

    /** A format that is named beats one of the same quality that a wildcard allows. */
    private static final double BY_WILDCARD = 0.9999;

    /** A client that names only problem+json reads JSON, but that is below any quality it can state. */
    private static final double BY_PROBLEM_TYPE = 1e-4;

    @SuppressWarnings("ImmutableEnumChecker") // A MediaType never changes.
    private final MediaType mediaType;

    Format(String mediaType) {
        this.mediaType = MediaType.parseMediaType(mediaType);
    }

    public MediaType mediaType() {
        return mediaType;
    }

    static Format of(@Nullable MediaType type) {
        return type == null ? JSON : values()[ALL.indexOf(type)];
    }

    /** The formats that an Accept header allows, the best liked first. Spring's own ranking takes q=0 for a yes. */
    public static List<MediaType> acceptable(List<MediaType> wishes) {
        if (wishes.size() == 1 && wishes.get(0).equals(MediaType.ALL)) {
            return ALL;
        }
        return Arrays.stream(values())
                .filter(format -> format.liking(wishes) > 0)
                .sorted(Comparator.comparingDouble(format -> -format.liking(wishes)))
                .map(Format::mediaType)
                .toList();
    }

    /** The quality of the most specific wish that includes this format. */
    private double liking(List<MediaType> wishes) {
        return wishes.stream()
                .filter(wish -> wish.includes(mediaType))
                .min(Comparator.comparingInt(wish -> wish.isWildcardType() ? 2 : wish.isWildcardSubtype() ? 1 : 0))
                .map(wish -> wish.getQualityValue() * (wish.isConcrete() ? 1 : BY_WILDCARD))
                .orElseGet(() -> this == JSON && wishes.stream().anyMatch(Format::wantsProblems) ? BY_PROBLEM_TYPE : 0);
    }

    private static boolean wantsProblems(MediaType wish) {
        return wish.equalsTypeAndSubtype(MediaType.APPLICATION_PROBLEM_JSON) && wish.getQualityValue() > 0;
    }
}
