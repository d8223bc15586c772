package dev.seedwright.engine.align.seeding;

import dev.seedwright.engine.Progress;
import dev.seedwright.engine.align.plan.Omissions;
import dev.seedwright.engine.align.plan.QueryWindow;
import dev.seedwright.engine.align.plan.SearchPlan;
import dev.seedwright.engine.index.IndexedVolume;
import dev.seedwright.engine.index.SeedBatch;
import dev.seedwright.engine.index.SeedIndex;
import dev.seedwright.engine.sequence.Strand;
import java.util.ArrayList;
import java.util.List;

/** Seeds a query of up to a million letters, from its look-ups to the screen, and extends nothing. */
public final class SeedingTimer {
    private static final HitSink NOWHERE = new HitSink() {
        @Override
        public boolean covers(int referencePoint, int queryPoint) {
            return false;
        }

        @Override
        public boolean extend(int referencePoint, int queryPoint) {
            return false;
        }

        @Override
        public void extendAll(Hits hits) {}
    };

    private final SearchPlan plan;
    private final IndexedVolume volume;
    private final List<SeedWindow> windows = new ArrayList<>();
    private final LookAhead ahead;
    private final SeedingStage stage;
    private long lookups;
    private long hits;

    public SeedingTimer(SearchPlan plan, IndexedVolume volume) {
        this.plan = plan;
        this.volume = volume;
        ahead = new LookAhead(plan, volume, Progress.NONE);
        stage = new SeedingStage(plan, volume, ahead, NOWHERE, Progress.NONE);
        for (int record = 0; record < plan.query().sequences().count(); record++) {
            int length = plan.query().sequences().length(record);
            for (Strand strand : plan.strands()) {
                windows.add(new SeedWindow(
                        QueryWindow.read(plan.query(), record, strand, 0, length), plan.alphabet(), 0, length));
            }
        }
        ahead.lookups().forEach(this::count);
    }

    private void count(SeedLookup lookup) {
        RangeSink counter = new RangeSink() {
            @Override
            public void add(SeedIndex index, int firstEntry, int count, int position, int centre) {
                hits += count;
            }

            @Override
            public void flush() {}
        };
        HitFinder finder = new HitFinder(lookup, plan.repeats(), volume.volume().text(), counter, Progress.NONE);
        int[] positions = new int[SeedBatch.CAPACITY];
        for (SeedWindow window : windows) {
            finder.beginWindow();
            for (int from = window.from; from < window.to; from += positions.length) {
                int count = lookup.listSeeds(window, from, Math.min(window.to, from + positions.length), positions);
                finder.find(window.text, positions, count);
                lookups += count;
            }
        }
    }

    public long lookups() {
        return lookups;
    }

    public long hits() {
        return hits;
    }

    public long nanos() {
        long start = System.nanoTime();
        ahead.expect(windows);
        windows.forEach(window -> stage.seed(window, new Omissions()));
        return System.nanoTime() - start;
    }
}
