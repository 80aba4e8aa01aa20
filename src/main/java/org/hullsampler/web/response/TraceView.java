package org.hullsampler.web.response;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Locale;
import org.hullsampler.sampler.Trace;
import org.jspecify.annotations.Nullable;

@Schema(
        name = "Trace",
        description =
                "The start of the run, step by step, and its progress to the end. Asking for it does not change the draws.")
record TraceView(
        HullView initialHull,
        @Schema(description = "Up to 200 first proposals.") List<Step> steps,

        @Schema(description = "The counts at growing intervals.")
        List<Progress> progress) {

    static TraceView of(Trace trace) {
        return new TraceView(
                HullView.of(trace.initialHull(), null),
                trace.steps().stream().map(Step::of).toList(),
                trace.progress().stream()
                        .map(mark -> new Progress(mark.proposals(), mark.acceptanceRate(), mark.nodes()))
                        .toList());
    }

    @Schema(description = "One proposal.")
    record Step(
            @Schema(nullable = true, description = "The proposal; null if it lay past the largest double.")
            double x,

            @Schema(nullable = true, description = "The log of the uniform height drawn under the envelope.")
            double logHeight,

            @Schema(description = "The uniform that the tests compare with. Absent for a discrete target.") @Nullable
            Double uniform,

            @Schema(description = "squeeze/envelope at x. Absent for a sampler without a squeeze.") @Nullable
            Double squeezeRatio,

            @Schema(description = "density/envelope at x. Absent if the density was not evaluated.") @Nullable
            Double densityRatio,

            @Schema(description = "ARMS. The probability with which the Metropolis step moves to x.") @Nullable
            Double moveProbability,

            @Schema(
                    description =
                            "`squeezed` (accepted without an evaluation), `accepted` (after one), `rejected`, or in ARMS `stayed` (turned down by the Metropolis step).")
            String outcome,

            @Schema(nullable = true, description = "The draw that the step gave, if any.")
            double draw,

            @Schema(description = "Whether x itself became a node.")
            boolean becameNode,

            @Nullable Change change) {
        private static @Nullable Double plain(double log) {
            return Double.isNaN(log) ? null : Math.min(Double.MAX_VALUE, Math.exp(log));
        }

        static Step of(Trace.Step step) {
            Trace.Change change = step.change();
            return new Step(
                    step.x(),
                    step.logHeight(),
                    plain(step.tests().logUniform()),
                    plain(step.tests().logSqueezeRatio()),
                    plain(step.tests().logDensityRatio()),
                    plain(step.tests().logMove()),
                    step.outcome().name().toLowerCase(Locale.ROOT),
                    step.draw(),
                    change != null && change.snapshot().nodes().contains(step.x()),
                    change == null
                            ? null
                            : new Change(change.lower(), change.upper(), HullView.of(change.snapshot(), null)));
        }
    }

    @Schema(description = "What replaced the hull between two points. Absent if the step changed nothing.")
    record Change(
            @Schema(nullable = true, description = "The left end; null if infinite.")
            double lower,

            @Schema(nullable = true, description = "The right end; null if infinite.")
            double upper,

            @JsonUnwrapped HullView hull) {}

    @Schema(description = "The counts at one moment.")
    record Progress(
            @Schema(description = "Proposals so far.") long proposals,

            @Schema(description = "The share accepted so far.")
            double acceptanceRate,

            @Schema(description = "Nodes so far.") int nodes) {}
}
