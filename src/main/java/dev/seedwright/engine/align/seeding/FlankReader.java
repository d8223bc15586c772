package dev.seedwright.engine.align.seeding;

import dev.seedwright.engine.align.plan.Kernels;
import dev.seedwright.engine.index.SeedText;

/** Reads the bases around many points of DNA, in such a way that their cache misses overlap. */
interface FlankReader {
    /** A reader may touch the places of so many points past the last, in both arrays. */
    int OVERRUN = 16;

    /**
     * Writes two words for each of up to {@link Hits#BATCH} points: the 32 bases before it, and the 32 from it on with their
     * bytes reversed. So in both, the bases nearest to the point are in the lowest bytes.
     */
    void read(SeedText text, int[] points, int count, long[] into);

    static FlankReader of(Kernels kernels) {
        return switch (kernels) {
            case SCALAR -> new ScalarFlankReader();
            case VECTOR -> new VectorFlankReader();
            case RACED -> new RacedFlankReader();
        };
    }
}
