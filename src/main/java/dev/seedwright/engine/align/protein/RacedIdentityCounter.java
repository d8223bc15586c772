package dev.seedwright.engine.align.protein;

import dev.seedwright.engine.KernelRace;

/** Gives each call to the twin whose turn it is. Work is counted in hits. */
final class RacedIdentityCounter implements IdentityCounter {
    private static final KernelRace RACE = KernelRace.needingAvx("protein hits", 8_000);

    private final KernelRace.Turns turns = RACE.newTurns();
    private final ScalarIdentityCounter scalar = new ScalarIdentityCounter();

    @Override
    public void count(byte[] query, int[] inQuery, byte[] reference, int[] inReference, int hits, int[] identities) {
        if (turns.begin(hits)) {
            new VectorIdentityCounter().count(query, inQuery, reference, inReference, hits, identities);
        } else {
            scalar.count(query, inQuery, reference, inReference, hits, identities);
        }
        turns.end();
    }
}
