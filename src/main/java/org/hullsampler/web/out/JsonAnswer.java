package org.hullsampler.web.out;

import java.io.IOException;
import java.util.Set;
import org.hullsampler.report.Part;
import org.hullsampler.report.Report;
import org.jspecify.annotations.Nullable;

/** The JSON answer of POST /samples. */
final class JsonAnswer extends JsonResult {
    private final Body body;

    JsonAnswer(Body body, Set<Part> include) {
        super(new JsonOut(body), body, include, true);
        this.body = body;
        body.response().setContentType(Format.JSON.mediaType());
    }

    @Override
    public void end(@Nullable Report report, long elapsedNanos) throws IOException {
        super.end(report, elapsedNanos);
        out.close();
        body.write('\n');
        body.finish();
    }
}
