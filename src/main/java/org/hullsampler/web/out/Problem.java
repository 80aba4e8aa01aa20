package org.hullsampler.web.out;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.hullsampler.refusal.Code;
import org.hullsampler.refusal.Refusal;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;

/** An error, as RFC 9457 problem details with a stable code. */
public record Problem(
        int status,
        String code,
        String detail,
        @Nullable String field,
        @Nullable Integer position) {
    public static final Problem INTERNAL =
            new Problem(500, "internal-error", "The service failed; its log has the cause.", null, null);

    public static Problem of(Refusal refusal) {
        int status = switch (refusal.code()) {
            case INVALID_REQUEST, INVALID_EXPRESSION, LIMIT_EXCEEDED -> 400;
            case BUSY -> 503;
            default -> 422;
        };
        return new Problem(status, refusal.code().label(), refusal.detail(), refusal.field(), refusal.position());
    }

    public static Problem invalid(int status, String detail) {
        return of(Code.INVALID_REQUEST.because(detail)).withStatus(status);
    }

    public Problem withStatus(int otherStatus) {
        return new Problem(otherStatus, code, detail, field, position);
    }

    /** For a response that is not committed. What an answer has put in it is dropped; the filters' headers stay. */
    public void send(HttpServletResponse response) throws IOException {
        response.resetBuffer();
        Format.HEADERS.forEach(header -> response.setHeader(header, null));
        response.setStatus(status);
        response.setContentType("application/problem+json");
        if (status == HttpStatus.SERVICE_UNAVAILABLE.value()) {
            response.setHeader("Retry-After", "1");
        }
        Body body = new Body(response, false);
        try (JsonOut out = new JsonOut(body)) {
            writeFields(out.open()).end();
        }
        body.write('\n');
        body.finish();
    }

    JsonOut writeFields(JsonOut out) {
        HttpStatus known = HttpStatus.resolve(status);
        out.text("type", "about:blank")
                .text("title", known == null ? "Error" : known.getReasonPhrase())
                .count("status", status)
                .text("code", code)
                .text("detail", whole(detail));
        if (field != null) {
            out.text("field", whole(field));
        }
        return position == null ? out : out.count("position", position);
    }

    /** A user's text may hold half of a surrogate pair, which strict readers refuse. */
    private static String whole(String text) {
        return new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.UTF_8);
    }
}
