package org.hullsampler.job;

import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import java.time.Duration;
import java.util.List;
import org.hibernate.validator.constraints.time.DurationMin;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;
import org.springframework.validation.annotation.Validated;

/** The service's settings; docs/limits.md says what each means. */
@Validated
@ConfigurationProperties("hullsampler")
public record Settings(
        @DefaultValue("0") @PositiveOrZero int threads,
        @DefaultValue("256") @PositiveOrZero int queueCapacity,
        @DefaultValue("10s") @DurationMin(millis = 1) Duration maxWait,
        @DefaultValue("30s") @DurationMin(millis = 1) Duration deadline,
        @DefaultValue("5m") @DurationMin(millis = 1) Duration batchDeadline,
        @DefaultValue("10m") @DurationMin(millis = 1) Duration gibbsDeadline,
        @DefaultValue("0.5") @Positive @DecimalMax("0.9") double memoryShare,
        @DefaultValue("64MB") DataSize maxBody,
        @DefaultValue("60s") @DurationMin(millis = 1) Duration maxUploadTime,
        @DefaultValue("50000") @Positive int maxFormulaLength,
        @DefaultValue("100") @Positive @Max(300) int maxNesting,
        @DefaultValue("1000000") @Positive int maxArrayLength,
        @DefaultValue("100000") @Positive int maxSets,
        @DefaultValue("1000000000") @Positive long maxDraws,
        @DefaultValue("100000") @Positive @Max(10_000_000) int maxSetDraws,
        @DefaultValue("100000") @Min(100) int maxNodes,
        @DefaultValue("200") @Positive @Max(2000) int maxTraceSteps,
        @DefaultValue("100000") @Positive @Max(10_000_000) int maxGibbsScalars,

        @DefaultValue("50000000") @Positive @Max(1_000_000_000)
        int maxGibbsDraws,

        @DefaultValue List<String> corsOrigins) {
    public Settings {
        threads = threads == 0 ? Runtime.getRuntime().availableProcessors() : threads;
    }

    /** The requests that can be in the service at once, running or waiting. */
    public int places() {
        return threads + queueCapacity;
    }
}
