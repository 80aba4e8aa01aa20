package org.hullsampler.job;

import java.io.IOException;
import org.hullsampler.report.Report;
import org.hullsampler.sampler.Block;
import org.hullsampler.sampler.Method;
import org.hullsampler.sampler.Sampler;
import org.springframework.stereotype.Component;

/** Runs one job. No permit is held while bytes go to the client, so a slow reader costs no core. */
@Component
public final class JobRunner {
    /** The sampler that ran, and the draws that it made. */
    public record Done(Method sampler, long draws) {}

    public static final long DEFAULT_N = 1000;
    /** Up to here an answer is held back until it is whole, so that an error can still be an error status. */
    private static final long MOST_HELD_BACK = 100_000;

    private final SamplerFactory factory;

    public JobRunner(SamplerFactory factory) {
        this.factory = factory;
    }

    public static boolean streams(Job job) {
        return job.size(DEFAULT_N) > MOST_HELD_BACK;
    }

    public Done run(Job job, Ticket ticket, Answer answer) throws IOException {
        long n = job.size(DEFAULT_N);
        long blocks = Block.countFor(n);
        ticket.reserve(Pipeline.window(ticket, blocks) * Delivery.bytesPerParcel(n, answer)
                + (streams(job) ? 0 : n * answer.bytesPerDraw()));
        try (Turn turn = new Turn(ticket)) {
            turn.beginOrRefuse();

            Long draws = Delivery.promised(job, n);
            if (draws == null && answer.needsCount()) {
                draws = countAccepted(job, n, turn);
            }
            Delivery delivery = new Delivery(job, n, () -> factory.start(job, n, 0, turn), answer);
            Delivery.Parcel first = delivery.new Parcel().draw(0, turn).pack(turn);
            if (blocks > 1) {
                turn.end();
            }
            delivery.begin(draws);
            delivery.deliver(first);
            if (blocks > 1) {
                deliverTheRest(delivery, first, blocks, ticket, turn, streams(job) && answer.bytesPerDraw() > 0);
                turn.begin();
            }
            long elapsed = delivery.elapsedNanos();
            Report report = delivery.report();
            turn.end();
            answer.end(report, elapsed);
            return new Done(delivery.sampler.method(), delivery.delivered());
        }
    }

    /** The seed replays, so a run that is thrown away counts the next one's draws. */
    private long countAccepted(Job job, long tries, Turn turn) {
        Sampler sampler = factory.start(job, tries, 0, turn);
        Block block = new Block(tries);
        long count = 0;
        for (long index = 0; index < Block.countFor(tries); index++) {
            sampler.draw(block.reset(index, tries), turn);
            count += block.size();
        }
        return count;
    }

    private static void deliverTheRest(
            Delivery delivery, Delivery.Parcel first, long blocks, Ticket ticket, Turn turn, boolean showsProgress)
            throws IOException {
        Pipeline<Delivery.Parcel> pipeline = new Pipeline<>(ticket);
        int window = Pipeline.window(ticket, blocks);
        for (long index = 1; index < blocks; index++) {
            Delivery.Parcel parcel = index == 1
                    ? first
                    : pipeline.size() < window ? delivery.new Parcel() : delivery.deliver(pipeline.take());
            if (showsProgress) {
                ticket.clock.set(0);
            }
            long block = index;
            if (delivery.sampler.isParallel()) {
                pipeline.add(worker -> parcel.draw(block, worker).pack(worker));
            } else {
                turn.begin();
                parcel.draw(block, turn);
                turn.end();
                pipeline.add(parcel::pack);
            }
        }
        while (pipeline.size() > 0) {
            delivery.deliver(pipeline.take());
        }
    }
}
