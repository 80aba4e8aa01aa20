package org.hullsampler.web.out;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.hullsampler.engine.CdfAnswer;
import org.hullsampler.engine.CdfQuery;
import org.hullsampler.web.response.CdfResponse;
import org.springframework.stereotype.Component;

/** Writes the values of POST /cdf and POST /quantiles. */
@Component
public final class CdfConverter extends AnswerConverter<CdfAnswer> {
    private static final int VALUES_AT_ONCE = 2048;
    private static final byte[] NULL = ascii("null");

    public CdfConverter() {
        super(CdfAnswer.class, Format.values());
    }

    /** The answer is whole before it is written, so nothing can fail after the first byte. */
    @Override
    protected boolean streams(CdfAnswer answer) {
        return true;
    }

    @Override
    protected void write(CdfAnswer answer, Format format, Body body) throws IOException {
        if (format == Format.JSON) {
            body.write(ascii("{\"" + answer.function().valueName + "\":["));
            writeJsonValues(answer, body);
            body.write(ascii("],\"diagnostics\":"));
            Json.MAPPER.writeValue(body, CdfResponse.CdfDiagnostics.of(answer));
            body.write(ascii("}\n"));
            return;
        }
        double[] values = answer.values();
        BareFormats.warn(body, answer.warnings());
        BareFormats.begin(
                body, format, answer.function() == CdfQuery.Function.CDF ? "probability" : "x", (long) values.length);
        Encoding encoding = new Encoding(format, true, answer.integers());
        byte[] bytes = new byte[Math.min(VALUES_AT_ONCE, values.length) * encoding.bytesPerDraw()];
        for (int from = 0; from < values.length; from += VALUES_AT_ONCE) {
            double[] block = Arrays.copyOfRange(values, from, Math.min(values.length, from + VALUES_AT_ONCE));
            body.write(bytes, 0, encoding.encode(block, block.length, bytes));
        }
    }

    /** Unlike a draw, a quantile can be infinite, which JSON can only write as null. */
    private static void writeJsonValues(CdfAnswer answer, Body body) throws IOException {
        double[] values = answer.values();
        byte[] bytes = new byte[Math.min(VALUES_AT_ONCE, values.length) * Decimals.MOST_BYTES];
        int end = 0;
        for (int i = 0; i < values.length; i++) {
            if (end > bytes.length - Decimals.MOST_BYTES) {
                body.write(bytes, 0, end);
                end = 0;
            }
            if (i > 0) {
                bytes[end++] = ',';
            }
            if (Double.isInfinite(values[i])) {
                System.arraycopy(NULL, 0, bytes, end, NULL.length);
                end += NULL.length;
            } else {
                end = answer.integers()
                        ? Decimals.putInteger(values[i], bytes, end)
                        : Decimals.put(values[i], bytes, end);
            }
        }
        body.write(bytes, 0, end);
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
