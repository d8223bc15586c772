package dev.seedwright.engine.align.seeding;

import dev.seedwright.engine.align.plan.SearchPlan;
import dev.seedwright.engine.align.plan.Thresholds;
import dev.seedwright.engine.index.SeedIndex;
import dev.seedwright.engine.index.SeedText;

/**
 * Hands on the DNA hits that pass the {@link HitFilter}, in the order in which they came. Seeds in a row that have the
 * same range share one reading of the reference. Flush it before the index or the query changes.
 */
final class FilteredRanges implements RangeSink {
    interface PassingHits {
        void accept(int referencePoint, int queryPoint);
    }

    private final SeedText reference;
    private final HitLister lister;
    private final FlankReader reader;
    private final HitFilter filter;
    private final PassingHits passing;
    private final Hits hits = new Hits(Hits.BATCH + HitLister.OVERRUN);
    private final Flanks flanks = new Flanks();
    private SeedText query = SeedText.ofWords(0);
    private int latestEntry;
    private int latestCount;

    FilteredRanges(SearchPlan search, SeedText reference, PassingHits passing) {
        Thresholds thresholds = search.thresholds();
        this.reference = reference;
        this.passing = passing;
        lister = HitLister.of(search.kernels());
        reader = FlankReader.of(search.kernels());
        filter = HitFilter.of(
                search.kernels(), FilterScores.of(ColumnOdds.of(thresholds.statistics()), thresholds.filterNats()));
    }

    void read(SeedText query) {
        this.query = query;
    }

    @Override
    public void add(SeedIndex index, int firstEntry, int count, int position, int centre) {
        for (int done = 0; done < count; done += Flanks.LONGEST_RUN) {
            addRun(index, firstEntry + done, Math.min(Flanks.LONGEST_RUN, count - done), position, centre);
        }
    }

    private void addRun(SeedIndex index, int firstEntry, int count, int position, int centre) {
        if (flanks.runs == Flanks.RUNS) {
            flush();
        }
        if (firstEntry != latestEntry || count != latestCount) {
            if (hits.size + count > Hits.BATCH) {
                flush();
            }
            lister.list(index, firstEntry, count, position, centre, hits);
            latestEntry = firstEntry;
            latestCount = count;
        }
        flanks.addRun(hits.size - count, count, position + centre);
    }

    @Override
    public void flush() {
        flanks.read(reader, reference, hits, query);
        int passed = filter.filter(flanks);
        for (int i = 0; i < passed; i++) {
            int run = flanks.passingRuns[i];
            for (long bits = flanks.passingHits[i]; bits != 0; bits &= bits - 1) {
                int hit = flanks.firstHits[run] + Long.numberOfTrailingZeros(bits) / 2;
                passing.accept(hits.reference[hit], flanks.queryPoints[run]);
            }
        }
        flanks.clear();
        hits.size = 0;
        latestCount = 0;
    }
}
