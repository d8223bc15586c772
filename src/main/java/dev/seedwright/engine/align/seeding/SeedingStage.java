package dev.seedwright.engine.align.seeding;

import dev.seedwright.engine.Progress;
import dev.seedwright.engine.align.plan.Omissions;
import dev.seedwright.engine.align.plan.SearchPlan;
import dev.seedwright.engine.index.IndexedVolume;
import dev.seedwright.engine.index.SeedBatch;
import dev.seedwright.engine.index.SeedText;
import dev.seedwright.engine.sequence.Alphabet;
import java.util.List;

/** One thread's seeding of one volume: it finds a window's hits, and hands the promising ones to a sink. */
public final class SeedingStage {
    private final List<SeedLookup> lookups;
    private final List<HitFinder> finders;
    private final int[] positions = new int[SeedBatch.CAPACITY];

    private final LookAhead ahead;
    private final HitRoute route;

    public SeedingStage(SearchPlan search, IndexedVolume volume, LookAhead ahead, HitSink sink, Progress progress) {
        SeedText reference = volume.volume().text();
        this.ahead = ahead;
        route = search.alphabet() == Alphabet.DNA
                ? new SievedRoute(search, reference, sink)
                : new UnfilteredRanges(search.kernels(), sink);
        lookups = ahead.lookups();
        finders = lookups.stream()
                .map(lookup -> new HitFinder(lookup, search.repeats(), reference, route.ranges(), progress))
                .toList();
    }

    /** The look-ahead must have been told of the window. */
    public void seed(SeedWindow query, Omissions omissions) {
        ahead.beginWindow(query);
        finders.forEach(HitFinder::beginWindow);
        route.beginWindow(query.text, omissions);
        for (int from = query.from; from < query.to; from += SeedBatch.CAPACITY) {
            seedStretch(query, from, Math.min(query.to, from + SeedBatch.CAPACITY), omissions);
        }
        route.endWindow();
    }

    private void seedStretch(SeedWindow query, int from, int to, Omissions omissions) {
        int skipped = 0;
        for (int seed = 0; seed < lookups.size(); seed++) {
            SeedLookup lookup = lookups.get(seed);
            HitFinder finder = finders.get(seed);
            EarlyHits early = ahead.hitsOf(seed);
            if (early == null) {
                finder.find(query.text, positions, lookup.listSeeds(query, from, to, positions));
            } else {
                int count = early.leftAny(from, to) ? lookup.listSeeds(query, from, to, positions) : 0;
                route.beginMerging(early);
                finder.find(query.text, positions, early.keepLeft(positions, count));
                route.endMerging(to + lookup.centre());
            }
            skipped += finder.skipped();
        }
        if (skipped > 0 && 2 * skipped > lookupCount(query, from, to)) {
            omissions.count(Omissions.Kind.COMMON_SEEDS, to - from);
        }
        route.endStretch();
    }

    private int lookupCount(SeedWindow query, int from, int to) {
        int count = 0;
        for (int seed = 0; seed < lookups.size(); seed++) {
            count += lookups.get(seed).listSeeds(query, from, to, positions)
                    + finders.get(seed).extraLookups();
        }
        return count;
    }
}
