package org.hullsampler.web.in;

import java.io.InputStream;
import java.util.regex.Pattern;
import org.hullsampler.job.Settings;
import org.hullsampler.job.Ticket;
import org.hullsampler.refusal.Code;
import org.hullsampler.refusal.Refusal;
import org.springframework.stereotype.Component;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/** Turns a body into a request, or refuses it. The body is JSON in UTF-8, 16 or 32, whatever its Content-Type says. */
@Component
public final class RequestReader {
    static final String BODY_SETTING = "max-body";
    private static final int LONGEST_NAME = 1000;
    /** Jackson's messages end in advice on its own features. */
    private static final Pattern INTERNALS = Pattern.compile(
            "(?s) ?\\((?:start marker|for \\w+ starting|not recognized as one|consider enabling).*|: enable `.*");

    private final Settings settings;
    private final JsonFactory json;

    public RequestReader(Settings settings) {
        this.settings = settings;
        json = JsonFactory.builder()
                .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
                .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxStringLength(Math.max(LONGEST_NAME, settings.maxFormulaLength()))
                        .maxNameLength(LONGEST_NAME)
                        .build())
                .build();
    }

    public static boolean isAboutBodyLength(Refusal refusal) {
        return refusal.isPastLimit(BODY_SETTING);
    }

    /** {@code statedLength} is negative if the request states none. */
    public Request read(InputStream body, long statedLength, Ticket ticket, boolean isBatch) {
        try (JsonParser parser =
                json.createParser(ObjectReadContext.empty(), new BoundedBody(body, statedLength, settings))) {
            JsonToken first = parser.nextToken();
            if (first != JsonToken.START_OBJECT) {
                throw Code.INVALID_REQUEST.because(
                        "The body must be one JSON object, such as {\"distribution\": \"normal\"}, but is "
                                + (first == null
                                        ? "empty."
                                        : first == JsonToken.VALUE_STRING
                                                ? "a text; it may have been encoded twice."
                                                : "another kind of value."));
            }
            Request request = new FieldsReader(new Cursor(parser), settings, ticket, isBatch).read();
            if (parser.nextToken() != null) {
                throw Code.INVALID_REQUEST.because(
                        "The body goes on after its JSON object. Send one request at a time, or use POST /samples/batch.");
            }
            return request;
        } catch (StreamConstraintsException e) {
            throw String.valueOf(e.getOriginalMessage()).startsWith("String")
                    ? Refusal.pastLimit("The length of a text", settings.maxFormulaLength(), "max-formula-length")
                    : Code.INVALID_REQUEST.because("The body holds a name or a number of over " + LONGEST_NAME
                            + " characters, or is nested more deeply than any request.");
        } catch (JacksonIOException e) {
            throw Code.INVALID_REQUEST.because(
                    "The body could not be read to its end as UTF-8, UTF-16 or UTF-32 text.");
        } catch (JacksonException e) {
            throw malformed(e);
        }
    }

    private static Refusal malformed(JacksonException e) {
        TokenStreamLocation place = e.getLocation();
        String where = place == null ? "" : " at line " + place.getLineNr() + ", column " + place.getColumnNr();
        return Code.INVALID_REQUEST.because("The body is not valid JSON" + where + ": "
                + INTERNALS.matcher(String.valueOf(e.getOriginalMessage())).replaceFirst("") + ".");
    }
}
