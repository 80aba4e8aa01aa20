package org.hullsampler.web.response;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import io.swagger.v3.oas.annotations.media.Schema;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.hullsampler.refusal.Code;
import org.hullsampler.refusal.Refusal;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ProblemDetail;

/** An error, as RFC 9457 problem details with a stable code. */
@Schema(
        description = "An error, by RFC 9457.",
        requiredProperties = {"status", "code", "detail"})
@JsonIgnoreProperties({"instance", "properties"})
@JsonPropertyOrder({"type", "title", "status", "code", "detail", "field", "position"})
@SuppressWarnings("serial")
public final class Problem extends ProblemDetail {
    private static final URI NO_TYPE = URI.create("about:blank");

    private final String code;
    private final @Nullable String field;
    private final @Nullable Integer position;

    private Problem(int status, String code, String detail, @Nullable String field, @Nullable Integer position) {
        super(status);
        setDetail(whole(detail));
        this.code = code;
        this.field = field == null ? null : whole(field);
        this.position = position;
    }

    public static Problem of(Refusal refusal) {
        return of(
                refusal,
                switch (refusal.code()) {
                    case INVALID_REQUEST, INVALID_EXPRESSION -> 400;
                    case LIMIT_EXCEEDED -> refusal.isPastLimit("max-body") ? 413 : 400;
                    case BUSY -> 503;
                    default -> 422;
                });
    }

    public static Problem of(Refusal refusal, int status) {
        return new Problem(status, refusal.code().label(), refusal.detail(), refusal.field(), refusal.position());
    }

    public static Problem invalid(int status, String detail) {
        return of(Code.INVALID_REQUEST.because(detail), status);
    }

    public static Problem internal() {
        return new Problem(500, "internal-error", "The service failed; its log has the cause.", null, null);
    }

    /** A user's text may hold half of a surrogate pair, which strict readers refuse. */
    private static String whole(String text) {
        return new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.UTF_8);
    }

    @Override
    @Schema(
            type = "string",
            implementation = String.class,
            description = "Always `about:blank`; `code` tells errors apart.")
    public URI getType() {
        return NO_TYPE;
    }

    @Override
    @Schema(description = "The status in words.")
    public String getTitle() {
        return Objects.requireNonNullElse(super.getTitle(), "Error");
    }

    @Override
    @Schema(description = "The HTTP status.")
    public int getStatus() {
        return super.getStatus();
    }

    @Schema(description = "A stable name for the kind of error, such as `not-log-concave`.")
    public String getCode() {
        return code;
    }

    @Override
    @Schema(description = "The cause with its numbers and, where there is one, the way out.")
    public String getDetail() {
        return Objects.requireNonNull(super.getDetail());
    }

    @Schema(description = "The field at fault, such as `parameters.sd`.")
    public @Nullable String getField() {
        return field;
    }

    @Schema(description = "The offset of the fault in a formula, from 0, in UTF-16 units.")
    public @Nullable Integer getPosition() {
        return position;
    }
}
