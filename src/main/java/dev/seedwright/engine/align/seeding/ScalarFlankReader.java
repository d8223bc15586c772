package dev.seedwright.engine.align.seeding;

import dev.seedwright.engine.index.SeedText;

final class ScalarFlankReader implements FlankReader {
    /** A packed text up to this size mostly stays in the cache. */
    private static final int CACHED_BYTES = 2 << 20;

    @SuppressWarnings("UnusedVariable") // keeps the compiler from dropping loads that only fill the cache
    private int touched;

    @Override
    public void read(SeedText text, int[] points, int count, long[] into) {
        if (text.bytes().length > CACHED_BYTES) {
            touched = text.touchFlanks(points, count);
        }
        text.readFlanks(points, count, into);
    }
}
