package org.hullsampler.web.out;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import org.hullsampler.job.Answer;
import org.hullsampler.job.BatchAnswer;
import org.hullsampler.refusal.Refusal;
import org.hullsampler.report.Part;

/** The answer of POST /samples/batch. */
public final class JsonBatchAnswer implements BatchAnswer {
    /** Bytes that can be taken back. */
    private static final class Draft extends ByteArrayOutputStream {
        void cutTo(int length) {
            count = length;
        }

        void sendFrom(int offset, OutputStream out) throws IOException {
            out.write(buf, offset, count - offset);
        }
    }

    private final Body body;
    private final Set<Part> include;
    private boolean hasResults;

    public JsonBatchAnswer(Body body, Set<Part> include) {
        this.body = body;
        this.include = include;
    }

    @Override
    public int bytesPerDraw() {
        return Decimals.MOST_BYTES;
    }

    @Override
    public Results results() {
        return new Results() {
            private final Draft draft = new Draft();
            private JsonOut out = new JsonOut(draft);
            private int startOfLast;

            @Override
            public Answer next() {
                draft.write(',');
                startOfLast = draft.size();
                return new JsonResult(out, draft, include, false);
            }

            @Override
            public void refuse(Refusal refusal) {
                out.close();
                draft.cutTo(startOfLast);
                out = new JsonOut(draft);
                Problem.of(refusal)
                        .writeFields(out.open().open("error"))
                        .end()
                        .end()
                        .generator
                        .flush();
            }

            @Override
            public void send() throws IOException {
                out.close();
                draft.sendFrom(hasResults ? 0 : 1, body);
                hasResults = true;
            }
        };
    }

    @Override
    public void begin(long seed, long stream) throws IOException {
        body.response().setContentType(Format.JSON.mediaType());
        body.write(
                ("{\"seed\":" + seed + ",\"stream\":" + stream + ",\"results\":[").getBytes(StandardCharsets.US_ASCII));
    }

    @Override
    public void end() throws IOException {
        body.write("]}\n".getBytes(StandardCharsets.US_ASCII));
        body.finish();
    }
}
