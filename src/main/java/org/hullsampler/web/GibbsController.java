package org.hullsampler.web;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import org.hullsampler.job.Admission;
import org.hullsampler.job.GibbsService;
import org.hullsampler.web.out.Format;
import org.hullsampler.web.out.GibbsAnswer;
import org.hullsampler.web.request.GibbsRequest;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Gibbs", description = "Markov chains for a joint density.")
final class GibbsController {
    private final GibbsService service;

    GibbsController(GibbsService service) {
        this.service = service;
    }

    @PostMapping(
            path = "/samples/gibbs",
            produces = {Format.JSON_TYPE, Format.CSV_TYPE, Format.FLOAT64_TYPE, Format.NPY_TYPE})
    @Operation(
            summary = "Run a Gibbs sampler on a joint density",
            description =
                    "It needs no tuning or start values. Every move leaves the joint law invariant, and a seed gives the same chains on any number of threads.")
    @ApiResponse(
            responseCode = "200",
            description =
                    "The chains. CSV has the columns `.chain`, `.iteration` and one for each kept scalar. The binary formats have the shape (chains, n, scalars).")
    GibbsAnswer drawChains(@Valid @RequestBody GibbsRequest request, Admission admission) {
        return new GibbsAnswer(service.run(request.toSpec(), request.toPlan(), admission), request.wantsDraws());
    }
}
