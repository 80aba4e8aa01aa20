package org.hullsampler.web.in;

import jakarta.validation.Validator;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongConsumer;
import java.util.regex.Pattern;
import java.util.zip.ZipException;
import org.hullsampler.job.Settings;
import org.hullsampler.refusal.Code;
import org.hullsampler.refusal.Refusal;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;

/** Turns a body into a request, or refuses it. The body is JSON in UTF-8, 16 or 32, whatever its Content-Type says. */
@Component
public final class RequestReader {
    static final String BODY_SETTING = "max-body";
    private static final int LONGEST_NAME = 1000;
    /** Jackson's messages end in advice on its own features. */
    private static final Pattern INTERNALS = Pattern.compile(
            "(?s) ?\\((?:start marker|for \\w+ starting|not recognized as one|consider enabling).*|: enable `.*");

    private final Settings settings;
    private final JsonMapper mapper;

    public RequestReader(Settings settings, Validator validator) {
        this.settings = settings;
        JsonFactory json = JsonFactory.builder()
                .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
                .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxStringLength(Math.max(LONGEST_NAME, settings.maxFormulaLength()))
                        .maxNameLength(LONGEST_NAME)
                        .build())
                .build();
        mapper = JsonMapper.builder(json)
                .disable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .addModule(new SimpleModule().setDeserializers(new RequestDeserializers(validator)))
                .build();
    }

    public static boolean isAboutBodyLength(Refusal refusal) {
        return refusal.isPastLimit(BODY_SETTING);
    }

    /** {@code memory} is told of the bytes that the request's values take. */
    public <T> T read(Class<T> type, InputStream body, HttpHeaders headers, LongConsumer memory) {
        try (InputStream text = BoundedBody.decoded(body, headers, settings);
                JsonParser parser = mapper.createParser(text)) {
            JsonToken first = parser.nextToken();
            if (first != JsonToken.START_OBJECT) {
                throw notAnObject(first);
            }
            T request = mapper.readerFor(type)
                    .withAttribute(Cursor.class, new Cursor(parser, settings, memory))
                    .readValue(parser);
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
            throw unreadable(e.getCause());
        } catch (IOException e) {
            throw unreadable(e);
        } catch (JacksonException e) {
            throw malformed(e);
        }
    }

    /** For a body whose first token is the given one, or which has none. */
    public static Refusal notAnObject(@Nullable JsonToken first) {
        return Code.INVALID_REQUEST.because(
                "The body must be one JSON object, such as {\"distribution\": \"normal\"}, but is "
                        + (first == null
                                ? "empty."
                                : first == JsonToken.VALUE_STRING
                                        ? "a text; it may have been encoded twice."
                                        : "another kind of value."));
    }

    /** For a body whose bytes did not all arrive, or are not text. */
    public static Refusal unreadable(@Nullable Throwable e) {
        return Code.INVALID_REQUEST.because(
                e instanceof CharConversionException
                        ? "The body is not UTF-8, UTF-16 or UTF-32 text."
                        : e instanceof ZipException
                                ? "The body is damaged: it cannot be inflated as gzip."
                                : "The body could not be read to its end: it is cut short, or its sender stopped.");
    }

    private static Refusal malformed(JacksonException e) {
        TokenStreamLocation place = e.getLocation();
        String where = place == null ? "" : " at line " + place.getLineNr() + ", column " + place.getColumnNr();
        return Code.INVALID_REQUEST.because("The body is not valid JSON" + where + ": "
                + INTERNALS.matcher(String.valueOf(e.getOriginalMessage())).replaceFirst("") + ".");
    }
}
