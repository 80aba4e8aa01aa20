package org.hullsampler.web.out;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.hullsampler.job.Answer;
import org.hullsampler.report.Part;
import org.jspecify.annotations.Nullable;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.http.MediaType;

/** The formats of an answer. */
public enum Format {
    JSON("application/json"),
    CSV("text/csv"),
    FLOAT64("application/octet-stream"),
    NPY("application/x-npy");

    /** The headers that every format but JSON carries. */
    public static final List<String> HEADERS = List.of("Sampler", "Seed", "Guarantee", "Sampler-Warning");

    private final String mediaType;

    Format(String mediaType) {
        this.mediaType = mediaType;
    }

    public String mediaType() {
        return mediaType;
    }

    /** The offered format that an Accept header likes best, the first among equals; null if it allows none. */
    public static @Nullable Format negotiate(String accept, List<Format> offered) {
        if (accept.isBlank() || accept.equals("*/*") || accept.equals(JSON.mediaType)) {
            return JSON;
        }
        List<MediaType> wishes;
        try {
            wishes = MediaType.parseMediaTypes(accept);
        } catch (InvalidMediaTypeException e) {
            return null;
        }
        Format best = null;
        double bestLiking = 0;
        for (Format format : offered) {
            double liking = format.liking(wishes);
            if (liking > bestLiking) {
                best = format;
                bestLiking = liking;
            }
        }
        return best;
    }

    /** The quality of the most specific wish that includes this format; a format by name beats one by wildcard. */
    private double liking(List<MediaType> wishes) {
        MediaType type = MediaType.parseMediaType(mediaType);
        return wishes.stream()
                .filter(wish -> wish.includes(type)
                        || (this == JSON && wish.getSubtype().equals("problem+json")))
                .min(Comparator.comparingInt(wish -> wish.isWildcardType() ? 2 : wish.isWildcardSubtype() ? 1 : 0))
                .map(wish -> wish.getQualityValue() * (wish.includes(type) ? wish.isConcrete() ? 1 : 0.9999 : 1e-4))
                .orElse(0.0);
    }

    public Answer answer(Body body, Set<Part> include) {
        return this == JSON ? new JsonAnswer(body, include) : new BareAnswer(body, this);
    }
}
