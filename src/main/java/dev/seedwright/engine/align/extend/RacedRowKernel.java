package dev.seedwright.engine.align.extend;

import dev.seedwright.engine.KernelRace;
import org.jspecify.annotations.Nullable;

/** Gives each call to the twin whose turn it is. Work is counted in cells. */
final class RacedRowKernel implements RowKernel {
    private static final KernelRace RACE = KernelRace.needingAvx("gapped rows", 32_000);

    private final KernelRace.Turns turns = RACE.newTurns();
    private final ScalarRowKernel scalar = new ScalarRowKernel();
    private final int gapExtend;
    private @Nullable VectorRowKernel vector;

    RacedRowKernel(int gapExtend) {
        this.gapExtend = gapExtend;
    }

    @Override
    public int fill(Band band, short[] pairScores, int floor) {
        int best = turns.begin(band.last + 2 - band.first)
                ? vector().fill(band, pairScores, floor)
                : scalar.fill(band, pairScores, floor);
        turns.end();
        return best;
    }

    private VectorRowKernel vector() {
        if (vector == null) {
            vector = new VectorRowKernel(gapExtend);
        }
        return vector;
    }

    /** Calls are so short that taking turns costs a few percent, so a search that begins after the race is won skips it. */
    static RowKernel unlessWon(int gapExtend) {
        return RACE.vectorLeads() ? new VectorRowKernel(gapExtend) : new RacedRowKernel(gapExtend);
    }
}
