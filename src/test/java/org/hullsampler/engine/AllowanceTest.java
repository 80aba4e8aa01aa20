package org.hullsampler.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.hullsampler.refusal.Code;
import org.hullsampler.refusal.Meter;
import org.junit.jupiter.api.Test;

class AllowanceTest {
    @Test
    void itChargesTheJobAndEndsAtItsOwnLimit() {
        Meter job = new Meter();
        Allowance allowance = new Allowance(job, 150_000);
        allowance.spend(100_000);
        assertThatThrownBy(() -> allowance.spend(100_000)).isInstanceOf(Allowance.Spent.class);
        assertThat(job.steps()).isEqualTo(200_000);
    }

    @Test
    void aRefusalByTheJobEndsOnlyTheAllowance() {
        Allowance allowance = new Allowance(
                new Meter() {
                    @Override
                    protected void checkpoint() {
                        throw Code.DEADLINE_EXCEEDED.because("No time is left.");
                    }

                    @Override
                    public void reserve(long bytes) {
                        throw Code.BUSY.because("No memory is left.");
                    }
                },
                Long.MAX_VALUE);
        assertThatThrownBy(() -> allowance.spend(100_000)).isInstanceOf(Allowance.Spent.class);
        assertThatThrownBy(() -> allowance.reserve(1)).isInstanceOf(Allowance.Spent.class);
    }
}
