package dev.seedwright.engine.align.seeding;

import dev.seedwright.engine.KernelRace;
import org.jspecify.annotations.Nullable;

/** Gives each call to the twin whose turn it is. Work is counted in hits. */
final class RacedHitFilter implements HitFilter {
    private static final KernelRace RACE = KernelRace.needingAvx("hit filter", 4_000);

    private final KernelRace.Turns turns = RACE.newTurns();
    private final FilterScores scores;
    private final ScalarHitFilter scalar;
    private @Nullable VectorHitFilter vector;

    RacedHitFilter(FilterScores scores) {
        this.scores = scores;
        scalar = new ScalarHitFilter(scores);
    }

    @Override
    public int filter(Flanks flanks) {
        int count = turns.begin(flanks.hits) ? vector().filter(flanks) : scalar.filter(flanks);
        turns.end();
        return count;
    }

    private VectorHitFilter vector() {
        if (vector == null) {
            vector = new VectorHitFilter(scores);
        }
        return vector;
    }
}
