package org.hullsampler.web;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import org.hullsampler.job.Admission;
import org.hullsampler.job.BatchDraws;
import org.hullsampler.job.BatchService;
import org.hullsampler.job.Draws;
import org.hullsampler.job.SamplingService;
import org.hullsampler.web.out.Format;
import org.hullsampler.web.request.BatchRequest;
import org.hullsampler.web.request.SampleRequest;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Samples", description = "Draws from a distribution or a formula.")
final class SamplesController {
    private final SamplingService sampling;
    private final BatchService batches;

    SamplesController(SamplingService sampling, BatchService batches) {
        this.sampling = sampling;
        this.batches = batches;
    }

    @PostMapping(
            path = "/samples",
            produces = {Format.JSON_TYPE, Format.CSV_TYPE, Format.FLOAT64_TYPE, Format.NPY_TYPE})
    @Operation(
            summary = "Draw from one target",
            description =
                    "Up to n = 100,000 an error always comes as an error status. A longer answer streams, and an error after its first byte breaks the connection. The same request and seed give the same draws in every format, within one release and on one CPU architecture.")
    @ApiResponse(
            responseCode = "200",
            description = "The draws. Formats other than JSON hold the draws alone, and carry the headers.")
    Draws drawSamples(@Valid @RequestBody SampleRequest request, Admission admission) {
        return sampling.draw(request.toJob(), admission);
    }

    @PostMapping(path = "/samples/batch", produces = Format.JSON_TYPE)
    @Operation(
            summary = "Draw from one formula under many parameter sets",
            description =
                    "Each set has its own substream and its own deadline. A set that cannot be sampled spoils no other.")
    @ApiResponse(responseCode = "200", description = "One result for each set, in order.")
    BatchDraws drawBatch(@Valid @RequestBody BatchRequest request, Admission admission) {
        return batches.draw(request.toJob(), request.sets(), admission);
    }
}
