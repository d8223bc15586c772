package dev.seedwright.engine.align.seeding;

import dev.seedwright.engine.KernelRace;
import dev.seedwright.engine.index.SeedText;
import org.jspecify.annotations.Nullable;

/** Gives each call to the twin whose turn it is. Work is counted in hits. */
final class RacedBandScreen implements BandScreen {
    private static final KernelRace RACE = KernelRace.needingAvx("band screen", 64);

    /** Fills the widest vector. A whole list of hits would take uncompiled vector code seconds. */
    private static final int HITS_PER_TURN = 64;

    private final KernelRace.Turns turns = RACE.newTurns();
    private final ScreenScores costs;
    private final ScalarBandScreen scalar;
    private @Nullable VectorBandScreen vector;

    RacedBandScreen(ScreenScores costs) {
        this.costs = costs;
        scalar = new ScalarBandScreen(costs);
    }

    @Override
    public void score(SeedText reference, SeedText query, Hits hits, int from, int to, int[] scores) {
        for (int first = from; first < to; first += HITS_PER_TURN) {
            int end = Math.min(to, first + HITS_PER_TURN);
            if (turns.begin(end - first)) {
                vector().score(reference, query, hits, first, end, scores);
            } else {
                scalar.score(reference, query, hits, first, end, scores);
            }
            turns.end();
        }
    }

    private VectorBandScreen vector() {
        if (vector == null) {
            vector = new VectorBandScreen(costs);
        }
        return vector;
    }
}
