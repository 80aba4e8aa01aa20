package org.hullsampler.web.response;

import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.hullsampler.hull.envelope.PieceView;
import org.hullsampler.report.Curve;
import org.hullsampler.sampler.HullSnapshot;
import org.jspecify.annotations.Nullable;

@Schema(
        name = "Hull",
        description =
                "An envelope above the density as given, and a squeeze below it. Where either has no piece it is zero.")
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record HullView(
        @Schema(description = "The nodes, in order.") List<Double> nodes,
        @Schema(description = "Its pieces, in order.") List<Piece> envelope,
        @Schema(description = "Its pieces, in order.") List<Piece> squeeze) {

    /** {@code curve} is given for an envelope that is not made of pieces. */
    static HullView of(HullSnapshot hull, @Nullable Curve curve) {
        return new HullView(
                hull.nodes(),
                curve == null ? hull.envelope().stream().map(Piece::of).toList() : List.of(Piece.of(curve)),
                hull.squeeze().stream().map(Piece::of).toList());
    }

    @Schema(description = "A piece of an envelope or a squeeze, on the log scale.", requiredProperties = "kind")
    record Piece(
            @Schema(
                    description =
                            "`exponential`: logHeight + slope (x - origin). `power`: logHeight + exponent log((x - pole)/(origin - pole)). `curve`: the points `x` and `logHeights`. Expect new kinds.")
            String kind,

            @Schema(nullable = true, description = "The left end; null if infinite.")
            double lower,

            @Schema(nullable = true, description = "The right end; null if infinite.")
            double upper,

            @Schema(description = "`exponential`, `power`. The point that the piece is measured from.") @Nullable
            Double origin,

            @Schema(description = "`exponential`, `power`. The log height at the origin.") @Nullable
            Double logHeight,

            @Schema(description = "`exponential`. The slope of the log height.") @Nullable
            Double slope,

            @Schema(description = "`power`. The power of the distance from the pole.") @Nullable
            Double exponent,

            @Schema(description = "`power`. The point that distance is measured from.") @Nullable
            Double pole,

            @Schema(description = "`curve`. The points.") double @Nullable [] x,

            @ArraySchema(
                    arraySchema = @Schema(description = "`curve`. The log height at each; null where it is infinite."),
                    schema = @Schema(nullable = true))
            double @Nullable [] logHeights) {

        static Piece of(PieceView piece) {
            boolean isPower = piece.pole() != null;
            return new Piece(
                    isPower ? "power" : "exponential",
                    piece.lower(),
                    piece.upper(),
                    piece.origin(),
                    piece.logHeight(),
                    isPower ? null : piece.slope(),
                    isPower ? piece.slope() : null,
                    piece.pole(),
                    null,
                    null);
        }

        static Piece of(Curve curve) {
            double[] x = curve.x();
            return new Piece("curve", x[0], x[x.length - 1], null, null, null, null, null, x, curve.log());
        }
    }
}
