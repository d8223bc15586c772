package dev.seedwright.engine.sequence;

import dev.seedwright.engine.KernelRace;
import dev.seedwright.service.job.queue.Step;
import org.jspecify.annotations.Nullable;

/** Gives each call to the twin whose turn it is. Work is counted in steps. */
final class RacedRepeatBatchKernel implements RepeatBatchKernel {
    private static final KernelRace RACE = KernelRace.needingAvx("masker of batches", 40);

    private final KernelRace.Turns turns = RACE.newTurns();
    private final ScalarRepeatBatchKernel scalar = new ScalarRepeatBatchKernel();
    private @Nullable VectorRepeatBatchKernel vector;

    @Override
    public void advance(float[] sums, float stay, float[] entry, Step step) {
        if (turns.begin(1)) {
            vector().advance(sums, stay, entry, step);
        } else {
            scalar.advance(sums, stay, entry, step);
        }
        turns.end();
    }

    private VectorRepeatBatchKernel vector() {
        if (vector == null) {
            vector = new VectorRepeatBatchKernel();
        }
        return vector;
    }
}
