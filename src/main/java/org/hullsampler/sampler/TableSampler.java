package org.hullsampler.sampler;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hullsampler.hull.table.AliasTable;
import org.hullsampler.hull.table.Xoshiro256;
import org.hullsampler.refusal.Meter;
import org.hullsampler.tabulated.LinearTable;
import org.hullsampler.tabulated.Table;
import org.hullsampler.tabulated.ValueTable;
import org.jspecify.annotations.Nullable;

/** Draws from a table directly, so that nothing is evaluated and nothing is rejected. */
public final class TableSampler extends Sampler {
    private static final int STEPS_PER_ROW = 5;

    private final Table table;
    private final AliasTable rows;

    TableSampler(Table table, Plan plan, Meter meter) {
        super(Method.CERTIFIED, Guarantee.PROVED, meter, plan, () -> HullSnapshot.EMPTY);
        this.table = table;
        meter.spend((long) STEPS_PER_ROW * table.masses().length);
        rows = new AliasTable(table.masses());
    }

    @Override
    public void draw(Block block, Meter meter) {
        Xoshiro256 words = substreamOf(block);
        if (table instanceof LinearTable segments) {
            for (int i = 0; i < block.wanted; i++) {
                block.draws[i] = segments.quantileWithin(rows.pick(words.nextLong()), words.nextOpenDouble());
            }
        } else {
            double[] values = ((ValueTable) table).values();
            for (int i = 0; i < block.wanted; i++) {
                block.draws[i] = values[rows.pick(words.nextLong())];
            }
        }
    }

    @Override
    public boolean isParallel() {
        return true;
    }

    @Override
    public void count(Block block) {
        proposals += block.wanted;
        accepted += block.wanted;
    }

    @Override
    public boolean drawsIntegers() {
        return table.isWhole();
    }

    public Table table() {
        return table;
    }

    @Override
    public Diagnostics diagnostics() {
        return new Diagnostics(
                guarantee(),
                table.support(),
                proposals,
                acceptanceRate(),
                0,
                0,
                nodeCount(),
                table.logTotal(),
                null,
                null,
                warnings());
    }

    @Override
    public List<String> warnings() {
        return List.of();
    }

    @Override
    public HullSnapshot snapshot() {
        return HullSnapshot.EMPTY;
    }

    /** A tabulated density is its own envelope. */
    @Override
    public @Nullable DoubleUnaryOperator envelopeCurve() {
        return table instanceof LinearTable segments ? segments::logDensity : null;
    }

    @Override
    int nodeCount() {
        return 0;
    }
}
