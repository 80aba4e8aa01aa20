package org.hullsampler.web.out;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.HttpMessageNotReadableException;

/**
 * Writes one type of answer in some formats. Spring's AbstractHttpMessageConverter sets headers before the first byte
 * and flushes after the last, but here a job may yet be refused, and a short answer should go out in one piece.
 */
public abstract class AnswerConverter<T> implements HttpMessageConverter<T> {
    private final Class<T> type;
    private final List<MediaType> mediaTypes;

    protected AnswerConverter(Class<T> type, Format... formats) {
        this.type = type;
        mediaTypes = Arrays.stream(formats).map(Format::mediaType).toList();
    }

    /** Whether the bytes go out as they are written. If not, a failure before the end is still an error status. */
    protected abstract boolean streams(T answer);

    protected abstract void write(T answer, Format format, Body body) throws IOException;

    @Override
    public final void write(T answer, @Nullable MediaType mediaType, HttpOutputMessage response) throws IOException {
        Format format = Format.of(mediaType);
        Body body = new Body(response, format, streams(answer));
        write(answer, format, body);
        body.finish();
    }

    @Override
    public final boolean canWrite(Class<?> candidate, @Nullable MediaType mediaType) {
        return type.isAssignableFrom(candidate) && (mediaType == null || mediaTypes.contains(mediaType));
    }

    @Override
    public final List<MediaType> getSupportedMediaTypes() {
        return mediaTypes;
    }

    @Override
    public final boolean canRead(Class<?> candidate, @Nullable MediaType mediaType) {
        return false;
    }

    @Override
    public final T read(Class<? extends T> candidate, HttpInputMessage request) {
        throw new HttpMessageNotReadableException("Answers are only written.", request);
    }
}
