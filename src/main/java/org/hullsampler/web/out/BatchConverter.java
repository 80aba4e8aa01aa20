package org.hullsampler.web.out;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.hullsampler.engine.DrawPlan;
import org.hullsampler.engine.DrawSink;
import org.hullsampler.job.BatchDraws;
import org.hullsampler.refusal.Refusal;
import org.hullsampler.web.response.BatchResponse;
import org.springframework.stereotype.Component;

/** Writes the results of POST /samples/batch, as the job makes them. */
@Component
public final class BatchConverter extends AnswerConverter<BatchDraws> {
    private static final byte[] END = "]}\n".getBytes(StandardCharsets.US_ASCII);

    public BatchConverter() {
        super(BatchDraws.class, Format.JSON);
    }

    @Override
    protected boolean streams(BatchDraws batch) {
        return true;
    }

    @Override
    protected void write(BatchDraws batch, Format format, Body body) throws IOException {
        DrawPlan plan = batch.base().plan();
        byte[] empty = Json.MAPPER.writeValueAsBytes(new BatchResponse(plan.seed(), plan.stream(), List.of()));
        body.write(empty, 0, empty.length - "]}".length());
        Encoding encoding = Encoding.of(format, batch.base());
        AtomicBoolean hasResults = new AtomicBoolean();
        batch.writer().writeTo(encoding, () -> new Group(body, encoding.withDraws(), hasResults));
        body.write(END);
    }

    /** Holds each result after a comma, and can take the last one back. */
    private static final class Group extends ByteArrayOutputStream implements BatchDraws.Group {
        private final Body body;
        private final boolean withDraws;
        private final AtomicBoolean hasResults;
        private int startOfLast;

        Group(Body body, boolean withDraws, AtomicBoolean hasResults) {
            this.body = body;
            this.withDraws = withDraws;
            this.hasResults = hasResults;
        }

        @Override
        public DrawSink next() {
            write(',');
            startOfLast = count;
            return new JsonSink(this, withDraws, BatchResponse.BatchResult::start);
        }

        @Override
        public void refuse(Refusal refusal) {
            count = startOfLast;
            Json.MAPPER.writeValue(this, BatchResponse.BatchResult.refused(refusal));
        }

        @Override
        public void send() throws IOException {
            int from = hasResults.getAndSet(true) ? 0 : 1;
            body.write(buf, from, count - from);
        }
    }
}
