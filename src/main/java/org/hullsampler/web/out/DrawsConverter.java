package org.hullsampler.web.out;

import java.io.IOException;
import org.hullsampler.job.Draws;
import org.hullsampler.web.response.SampleResponse;
import org.springframework.stereotype.Component;

/** Writes the draws of POST /samples, as the job makes them. */
@Component
public final class DrawsConverter extends AnswerConverter<Draws> {
    public DrawsConverter() {
        super(Draws.class, Format.values());
    }

    @Override
    protected boolean streams(Draws draws) {
        return draws.streams();
    }

    @Override
    protected void write(Draws draws, Format format, Body body) throws IOException {
        Encoding encoding = Encoding.of(format, draws.job());
        if (format == Format.JSON) {
            draws.writer().writeTo(encoding, new JsonSink(body, encoding.withDraws(), SampleResponse::start));
            body.write('\n');
        } else {
            draws.writer().writeTo(encoding, new BareSink(body, format));
        }
    }
}
