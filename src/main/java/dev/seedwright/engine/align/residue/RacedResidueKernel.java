package dev.seedwright.engine.align.residue;

import dev.seedwright.engine.KernelRace;
import org.jspecify.annotations.Nullable;

/** Gives each row to the twin whose turn it is. Work is counted in cells. */
final class RacedResidueKernel implements ResidueKernel {
    private static final KernelRace RACE = KernelRace.needingAvx("protein rows", 32_000);

    private final KernelRace.Turns turns = RACE.newTurns();
    private final ScalarResidueKernel scalar = new ScalarResidueKernel();
    private @Nullable VectorResidueKernel vector;

    /** Rows are so short that taking turns costs a few percent, so once the vector twin leads it gets whole matrices. */
    @Override
    public ResidueKernel forNextMatrix(StepCosts costs) {
        return RACE.vectorLeads() ? vector(costs) : this;
    }

    private VectorResidueKernel vector(StepCosts costs) {
        if (vector == null) {
            vector = new VectorResidueKernel(costs);
        }
        return vector;
    }

    @Override
    public int fill(ResidueBand band, short[] pairScores, int floor) {
        int best = turns.begin(band.last + 2 - band.first)
                ? vector(band.costs).fill(band, pairScores, floor)
                : scalar.fill(band, pairScores, floor);
        turns.end();
        return best;
    }
}
