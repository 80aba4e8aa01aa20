package org.hullsampler.web.out;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.text.StringEscapeUtils;
import org.hullsampler.engine.Chains;
import org.hullsampler.gibbs.ChainPlan;
import org.hullsampler.job.GibbsService;
import org.hullsampler.sampler.Guarantee;
import org.hullsampler.web.response.GibbsResponse;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;

/** Writes the chains of POST /samples/gibbs. */
@Component
public final class GibbsConverter extends AnswerConverter<GibbsAnswer> {
    private static final int BUFFER_BYTES = 64 << 10;

    /** Headers have little room, and a model can have a warning for each of its variables. */
    private static final int MOST_WARNING_HEADERS = 10;

    public GibbsConverter() {
        super(GibbsAnswer.class, Format.values());
    }

    /** The answer is whole before it is written, so nothing can fail after the first byte. */
    @Override
    protected boolean streams(GibbsAnswer answer) {
        return true;
    }

    @Override
    protected void write(GibbsAnswer answer, Format format, Body body) throws IOException {
        Chains chains = answer.chains();
        Values out = new Values(body);
        if (format == Format.JSON) {
            byte[] object = Json.MAPPER.writeValueAsBytes(GibbsResponse.withoutDraws(chains));
            body.write(object, 0, object.length - "}".length());
            if (answer.withDraws()) {
                writeJsonDraws(chains, out);
            }
            out.text("}\n");
        } else {
            BareFormats.describe(
                    body,
                    GibbsService.SAMPLER,
                    chains.plan().seed(),
                    Guarantee.MARKOV_CHAIN.label(),
                    headerWarnings(chains.warnings()));
            if (format == Format.CSV) {
                writeCsv(chains, out);
            } else {
                writeBinary(chains, format, body, out);
            }
        }
        out.flush();
    }

    private static List<String> headerWarnings(List<String> warnings) {
        int left = warnings.size() - MOST_WARNING_HEADERS;
        return left <= 0
                ? warnings
                : Stream.concat(
                                warnings.stream().limit(MOST_WARNING_HEADERS),
                                Stream.of("The JSON answer has " + left + " more."))
                        .toList();
    }

    private static void writeJsonDraws(Chains chains, Values out) throws IOException {
        int n = chains.plan().n();
        String before = ",\"samples\":{";
        for (Chains.Scalar scalar : chains.scalars()) {
            out.text(before + Json.MAPPER.writeValueAsString(scalar.label) + ":[[");
            for (int i = 0; i < scalar.draws.length; i++) {
                boolean endsChain = (i + 1) % n == 0;
                out.decimal(scalar.draws[i], scalar.discrete, endsChain ? ']' : ',');
                if (endsChain) {
                    out.text(i + 1 < scalar.draws.length ? ",[" : "]");
                }
            }
            before = ",";
        }
        out.text("}");
    }

    /** The columns .chain and .iteration are those of R's posterior package. */
    private static void writeCsv(Chains chains, Values out) throws IOException {
        List<Chains.Scalar> scalars = chains.scalars();
        out.text(scalars.stream()
                .map(scalar -> StringEscapeUtils.escapeCsv(scalar.label))
                .collect(Collectors.joining(",", ".chain,.iteration,", "\n")));
        for (int chain = 0; chain < chains.plan().chains(); chain++) {
            for (int i = 0; i < chains.plan().n(); i++) {
                out.decimal(chain + 1, true, ',');
                out.decimal(i + 1, true, ',');
                for (int k = 0; k < scalars.size(); k++) {
                    out.decimal(
                            scalars.get(k).draws[chain * chains.plan().n() + i],
                            scalars.get(k).discrete,
                            k + 1 < scalars.size() ? ',' : '\n');
                }
            }
        }
    }

    private static void writeBinary(Chains chains, Format format, Body body, Values out) throws IOException {
        ChainPlan plan = chains.plan();
        int draws = plan.chains() * plan.n();
        byte[] header = format == Format.NPY
                ? BareFormats.npyHeader(
                        plan.chains(), plan.n(), chains.scalars().size())
                : new byte[0];
        body.header(
                HttpHeaders.CONTENT_LENGTH,
                Long.toString(header.length
                        + (long) Double.BYTES * draws * chains.scalars().size()));
        body.write(header);
        for (int i = 0; i < draws; i++) {
            for (Chains.Scalar scalar : chains.scalars()) {
                out.binary(scalar.draws[i]);
            }
        }
    }

    /** Gathers values into larger writes. */
    private static final class Values {
        private final Body body;
        private final byte[] bytes = new byte[BUFFER_BYTES];
        private final ByteBuffer doubles = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        private int end;

        Values(Body body) {
            this.body = body;
        }

        void text(String text) throws IOException {
            for (byte character : text.getBytes(StandardCharsets.UTF_8)) {
                makeRoom();
                bytes[end++] = character;
            }
        }

        void decimal(double value, boolean integer, char separator) throws IOException {
            makeRoom();
            end = integer ? Decimals.putInteger(value, bytes, end) : Decimals.put(value, bytes, end);
            bytes[end++] = (byte) separator;
        }

        void binary(double value) throws IOException {
            makeRoom();
            doubles.putDouble(end, value);
            end += Double.BYTES;
        }

        private void makeRoom() throws IOException {
            if (end >= bytes.length - Decimals.MOST_BYTES) {
                flush();
            }
        }

        void flush() throws IOException {
            body.write(bytes, 0, end);
            end = 0;
        }
    }
}
