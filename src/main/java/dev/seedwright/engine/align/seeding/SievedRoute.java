package dev.seedwright.engine.align.seeding;

import dev.seedwright.engine.align.plan.Omissions;
import dev.seedwright.engine.align.plan.SearchPlan;
import dev.seedwright.engine.index.SeedText;

/** The route of DNA hits: through the filter and then the sieve, in one order whether or not they were found early. */
final class SievedRoute implements HitRoute {
    private final EarlyHits none = new EarlyHits();
    private final HitSieve sieve;
    private final FilteredRanges filtered;
    private EarlyHits early = none;

    SievedRoute(SearchPlan search, SeedText reference, HitSink sink) {
        sieve = new HitSieve(search, reference, sink);
        filtered = new FilteredRanges(search, reference, this::handOn);
    }

    private void handOn(int referencePoint, int queryPoint) {
        early.handOnBefore(queryPoint, sieve);
        sieve.accept(referencePoint, queryPoint);
    }

    @Override
    public RangeSink ranges() {
        return filtered;
    }

    @Override
    public void beginWindow(SeedText query, Omissions omissions) {
        sieve.beginWindow(query, omissions);
        filtered.read(query);
    }

    @Override
    public void beginMerging(EarlyHits early) {
        this.early = early;
    }

    @Override
    public void endMerging(int queryPoint) {
        early.handOnBefore(queryPoint, sieve);
        early = none;
    }

    @Override
    public void endStretch() {
        sieve.endStretch();
    }

    @Override
    public void endWindow() {
        sieve.flush();
    }
}
