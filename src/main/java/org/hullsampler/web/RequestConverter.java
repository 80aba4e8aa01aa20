package org.hullsampler.web;

import java.io.IOException;
import org.hullsampler.web.in.RequestReader;
import org.hullsampler.web.request.SampleRequest;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.AbstractHttpMessageConverter;
import org.springframework.stereotype.Component;

/** Reads any record of the package {@code web.request}, within the memory of the request's admission. */
@Component
final class RequestConverter extends AbstractHttpMessageConverter<Record> {
    private final RequestReader reader;

    RequestConverter(RequestReader reader) {
        super(MediaType.APPLICATION_JSON);
        this.reader = reader;
    }

    @Override
    protected boolean supports(Class<?> type) {
        return type.getPackage() == SampleRequest.class.getPackage();
    }

    @Override
    protected Record readInternal(Class<? extends Record> type, HttpInputMessage request) throws IOException {
        return reader.read(type, request.getBody(), request.getHeaders(), Admissions.current()::reserve);
    }

    @Override
    protected boolean canWrite(@Nullable MediaType mediaType) {
        return false;
    }

    @Override
    protected void writeInternal(Record request, HttpOutputMessage response) {
        throw new UnsupportedOperationException("Requests are only read.");
    }
}
