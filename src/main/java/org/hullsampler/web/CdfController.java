package org.hullsampler.web;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import org.hullsampler.engine.CdfAnswer;
import org.hullsampler.job.Admission;
import org.hullsampler.job.CdfService;
import org.hullsampler.web.out.Format;
import org.hullsampler.web.request.CdfRequest;
import org.hullsampler.web.request.QuantilesRequest;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = CdfController.TAG, description = "The distribution function of any target, and its inverse.")
final class CdfController {
    static final String TAG = "CDF";

    private static final String ACCURACY =
            " The error in probability is at most 1e-10, and at most 1e-6 of a tail down to 1e-12; a warning tells of any more. The values are monotone.";

    private final CdfService service;

    CdfController(CdfService service) {
        this.service = service;
    }

    @PostMapping(
            path = "/cdf",
            produces = {Format.JSON_TYPE, Format.CSV_TYPE, Format.FLOAT64_TYPE, Format.NPY_TYPE})
    @Operation(summary = "The CDF at some points", description = "P(X <= x) for each point." + ACCURACY)
    @ApiResponse(responseCode = "200", description = "The probabilities. Formats other than JSON hold them alone.")
    CdfAnswer cdf(@Valid @RequestBody CdfRequest request, Admission admission) {
        return service.evaluate(request.target().toSpec(), request.toQuery(), admission);
    }

    @PostMapping(
            path = "/quantiles",
            produces = {Format.JSON_TYPE, Format.CSV_TYPE, Format.FLOAT64_TYPE, Format.NPY_TYPE})
    @Operation(
            summary = "The quantiles at some probabilities",
            description =
                    "The least value whose CDF reaches each probability; 0 and 1 give the ends of the support. Quasi-random points or a copula's uniforms become draws by inversion."
                            + ACCURACY)
    @ApiResponse(responseCode = "200", description = "The quantiles. Formats other than JSON hold them alone.")
    CdfAnswer quantiles(@Valid @RequestBody QuantilesRequest request, Admission admission) {
        return service.evaluate(request.target().toSpec(), request.toQuery(), admission);
    }
}
