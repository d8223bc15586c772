package dev.seedwright.engine.align.seeding;

import dev.seedwright.engine.align.plan.Kernels;
import dev.seedwright.engine.align.plan.QueryWindow;
import dev.seedwright.engine.index.SeedText;
import dev.seedwright.engine.sequence.Alphabet;

/** Has the vector filter and screen compiled, by running them on made-up hits. */
public final class SieveWarmUp {
    private static final ColumnOdds ODDS = new ColumnOdds(1, -0.3, -1.2);
    private static final int HITS = 80;
    private static final int ROUNDS = 12;

    private SieveWarmUp() {}

    /** The windows are alike in places. Call it only if the Vector API is there. */
    public static void run(QueryWindow first, QueryWindow second) {
        SeedText reference = new SeedWindow(first, Alphabet.DNA, 0, 0).text;
        SeedText query = new SeedWindow(second, Alphabet.DNA, 0, 0).text;
        Hits hits = new Hits(HITS);
        Flanks flanks = new Flanks();
        for (int hit = 0; hit < HITS; hit++) {
            hits.add(SeedText.PADDING + hit, SeedText.PADDING + hit + hit % 3);
            flanks.addRun(hit / 2, 1 + hit % 13, hits.query[hit]);
        }
        flanks.read(FlankReader.of(Kernels.SCALAR), reference, hits, query);
        HitFilter filter = HitFilter.of(Kernels.VECTOR, FilterScores.of(ODDS, 10));
        BandScreen screen = BandScreen.of(Kernels.VECTOR, new ScreenScores(ODDS, 4, 0.3));
        for (int round = 0; round < ROUNDS; round++) {
            filter.filter(flanks);
        }
        for (int round = 0; round < ROUNDS; round++) {
            screen.score(reference, query, hits, 0, HITS, new int[HITS]);
        }
    }
}
