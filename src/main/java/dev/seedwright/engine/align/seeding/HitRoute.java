package dev.seedwright.engine.align.seeding;

import dev.seedwright.engine.align.plan.Omissions;
import dev.seedwright.engine.index.SeedText;

/** The way from a window's hits to the {@link HitSink}. Only a route that holds hits back needs to know where they end. */
sealed interface HitRoute permits SievedRoute, UnfilteredRanges {
    RangeSink ranges();

    default void beginWindow(SeedText query, Omissions omissions) {}

    /** Until {@link #endMerging}, these hits take their places among those that are found now. Only DNA has any. */
    default void beginMerging(EarlyHits early) {}

    /** Hands on the rest of the early hits before a query point. */
    default void endMerging(int queryPoint) {}

    default void endStretch() {}

    default void endWindow() {}
}
