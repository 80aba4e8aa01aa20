package org.hullsampler.fuzz;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.hullsampler.job.Admission;
import org.hullsampler.job.BatchService;
import org.hullsampler.job.ComputePool;
import org.hullsampler.job.Job;
import org.hullsampler.job.SamplingService;
import org.hullsampler.job.Settings;
import org.hullsampler.refusal.Refusal;
import org.hullsampler.support.Client;
import org.hullsampler.support.Engine;
import org.hullsampler.web.in.RequestReader;
import org.hullsampler.web.out.BatchConverter;
import org.hullsampler.web.out.DrawsConverter;
import org.hullsampler.web.out.Json;
import org.hullsampler.web.request.BatchRequest;
import org.hullsampler.web.request.SampleRequest;
import org.hullsampler.web.response.Problem;
import org.springframework.mock.http.MockHttpOutputMessage;
import tools.jackson.databind.node.ObjectNode;

/** Entry points for Jazzer, which benchmarks/fuzz runs. Anything but an answer or a refusal is a finding. */
public final class FuzzTargets {
    private static final Settings SETTINGS = Engine.settings(
            Map.of("hullsampler.deadline", "150ms", "hullsampler.max-draws", "20000", "hullsampler.max-sets", "4"));
    private static final ComputePool POOL = new ComputePool(SETTINGS);
    private static final RequestReader READER = new RequestReader(SETTINGS, Engine.VALIDATOR);

    private FuzzTargets() {}

    /** A whole body. Returns the answer, or the refusal's code. */
    static String request(byte[] body) throws IOException {
        boolean isBatch = new String(body, StandardCharsets.UTF_8).contains("sets");
        MockHttpOutputMessage response = new MockHttpOutputMessage();
        try (Admission admission = POOL.admit(body.length, () -> false)) {
            if (isBatch) {
                BatchRequest request = Engine.read(READER, BatchRequest.class, body);
                new BatchConverter()
                        .write(
                                new BatchService(Engine.ENGINE, SETTINGS)
                                        .draw(request.toJob(), request.sets(), admission),
                                null,
                                response);
            } else {
                Job job = Engine.read(READER, SampleRequest.class, body).toJob();
                new DrawsConverter()
                        .write(new SamplingService(Engine.ENGINE, SETTINGS).draw(job, admission), null, response);
            }
        } catch (Refusal refusal) {
            return Client.JSON
                    .readTree(Json.MAPPER.writeValueAsBytes(Problem.of(refusal)))
                    .get("code")
                    .asString();
        }
        return Client.JSON.readTree(response.getBodyAsBytes()).toString();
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
