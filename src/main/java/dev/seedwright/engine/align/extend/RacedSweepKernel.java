package dev.seedwright.engine.align.extend;

import dev.seedwright.engine.KernelRace;
import org.jspecify.annotations.Nullable;

/** Gives each call to the twin whose turn it is. Work is counted in rows. */
final class RacedSweepKernel implements SweepKernel {
    private static final KernelRace RACE = KernelRace.needingAvx("gapped sweeps", 2_000);

    private final KernelRace.Turns turns = RACE.newTurns();
    private final ScalarSweepKernel scalar = new ScalarSweepKernel();
    private @Nullable VectorSweepKernel vector;

    @Override
    public int sweep(Front front, int drop) {
        int rise = turns.begin(front.rowsInReach()) ? vector().sweep(front, drop) : scalar.sweep(front, drop);
        turns.end();
        return rise;
    }

    private VectorSweepKernel vector() {
        if (vector == null) {
            vector = new VectorSweepKernel();
        }
        return vector;
    }
}
