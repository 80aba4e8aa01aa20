package org.hullsampler.fuzz;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.hullsampler.job.BatchRunner;
import org.hullsampler.job.JobRunner;
import org.hullsampler.job.Pool;
import org.hullsampler.job.SamplerFactory;
import org.hullsampler.job.Settings;
import org.hullsampler.job.Ticket;
import org.hullsampler.refusal.Refusal;
import org.hullsampler.support.Client;
import org.hullsampler.support.Engine;
import org.hullsampler.web.in.Request;
import org.hullsampler.web.in.RequestReader;
import org.hullsampler.web.out.Body;
import org.hullsampler.web.out.Format;
import org.hullsampler.web.out.JsonBatchAnswer;
import org.hullsampler.web.out.Problem;
import org.springframework.mock.web.MockHttpServletResponse;
import tools.jackson.databind.node.ObjectNode;

/** Entry points for Jazzer, which benchmarks/fuzz runs. Anything but an answer or a refusal is a finding. */
public final class FuzzTargets {
    private static final Settings SETTINGS = Engine.settings(
            Map.of("hullsampler.deadline", "150ms", "hullsampler.max-draws", "20000", "hullsampler.max-sets", "4"));
    private static final Pool POOL = new Pool(SETTINGS);
    private static final SamplerFactory FACTORY = new SamplerFactory(SETTINGS);
    private static final RequestReader READER = new RequestReader(SETTINGS);

    private FuzzTargets() {}

    /** A whole body. Returns the answer, or the refusal's code. */
    static String request(byte[] body) throws IOException {
        boolean isBatch = new String(body, StandardCharsets.UTF_8).contains("sets");
        MockHttpServletResponse response = new MockHttpServletResponse();
        String code = null;
        try (Ticket ticket = POOL.admit()) {
            Request read = READER.read(new ByteArrayInputStream(body), -1, ticket, isBatch);
            if (isBatch) {
                new BatchRunner(FACTORY, SETTINGS)
                        .run(
                                read.job(),
                                read.sets(),
                                ticket,
                                new JsonBatchAnswer(
                                        new Body(response, false), read.job().include()));
            } else {
                new JobRunner(FACTORY)
                        .run(
                                read.job(),
                                ticket,
                                Format.JSON.answer(
                                        new Body(response, false), read.job().include()));
            }
        } catch (Refusal refusal) {
            Problem.of(refusal).send(response);
            code = refusal.code().label();
        }
        String answer = Client.JSON.readTree(response.getContentAsByteArray()).toString();
        return code != null ? code : answer;
    }

    /** A formula alone. */
    static String formula(byte[] text) throws IOException {
        ObjectNode request = Client.JSON
                .createObjectNode()
                .put(text.length % 2 == 0 ? "density" : "logDensity", new String(text, StandardCharsets.UTF_8))
                .put("n", 20)
                .put("seed", 1);
        return request(Client.JSON.writeValueAsBytes(
                request.put("sampler", List.of("AUTO", "ARS", "ARMS").get(text.length % 3))));
    }

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        if (Boolean.getBoolean("fuzzFormulas")) {
            formula(input);
        } else {
            request(input);
        }
    }
}
