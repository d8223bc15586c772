package dev.seedwright.engine.align.seeding;

import dev.seedwright.engine.KernelRace;
import dev.seedwright.engine.index.SeedText;
import org.jspecify.annotations.Nullable;

/** Gives each call to the twin whose turn it is. Work is counted in points. */
final class RacedFlankReader implements FlankReader {
    private static final KernelRace RACE = KernelRace.needingAvx("flank reader", 8_000);

    private final KernelRace.Turns turns = RACE.newTurns();
    private final ScalarFlankReader scalar = new ScalarFlankReader();
    private @Nullable VectorFlankReader vector;

    @Override
    public void read(SeedText text, int[] points, int count, long[] into) {

        if (turns.begin(count)) {
            vector().read(text, points, count, into);
        } else {
            scalar.read(text, points, count, into);
        }
        turns.end();
    }

    private VectorFlankReader vector() {
        if (vector == null) {
            vector = new VectorFlankReader();
        }
        return vector;
    }
}
