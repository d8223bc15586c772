package dev.seedwright.engine.align.seeding;

import dev.seedwright.engine.index.SeedText;

/**
 * What the {@link HitFilter} reads and writes. A run is one point of the query with some reference points that lie in a
 * row here. Each point has two words: the 32 bases before it, and the 32 from it on. In both, the block of eight bases
 * that is nearest to the point is in the lowest bits.
 */
final class Flanks {
    static final int RUNS = 256;

    /** A word holds two bits for each hit of a run. */
    static final int LONGEST_RUN = Long.SIZE / 2;

    final long[] ofReference = new long[2 * (Hits.BATCH + LONGEST_RUN)];
    final long[] ofQuery = new long[2 * (RUNS + FlankReader.OVERRUN)];
    final int[] firstHits = new int[RUNS];
    final int[] hitCounts = new int[RUNS];
    final int[] queryPoints = new int[RUNS + FlankReader.OVERRUN];
    int runs;
    int hits;

    /** The runs in which some hit passed, and for each a word with bit 2n set if its hit n did. */
    final int[] passingRuns = new int[RUNS + 1];

    final long[] passingHits = new long[RUNS + 1];

    void addRun(int firstHit, int count, int queryPoint) {
        firstHits[runs] = firstHit;
        hitCounts[runs] = count;
        queryPoints[runs++] = queryPoint;
        hits += count;
    }

    void read(FlankReader reader, SeedText reference, Hits referencePoints, SeedText query) {
        reader.read(reference, referencePoints.reference, referencePoints.size, ofReference);
        reader.read(query, queryPoints, runs, ofQuery);
    }

    /** Notes a run's outcome without a branch, and returns how many runs have passed with it. */
    int note(int passed, int run, long bits) {
        passingRuns[passed] = run;
        passingHits[passed] = bits;
        return passed + (int) ((bits | -bits) >>> 63);
    }

    void clear() {
        runs = 0;
        hits = 0;
    }
}
