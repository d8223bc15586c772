package dev.seedwright.engine.align.seeding;

import dev.seedwright.engine.align.plan.Kernels;
import dev.seedwright.engine.index.SeedIndex;

/** The route of protein hits, which all go to the sink. */
final class UnfilteredRanges implements RangeSink, HitRoute {
    private final Hits hits = new Hits(Hits.BATCH + HitLister.OVERRUN);
    private final HitLister lister;
    private final HitSink sink;

    UnfilteredRanges(Kernels kernels, HitSink sink) {
        this.lister = HitLister.of(kernels);
        this.sink = sink;
    }

    @Override
    public RangeSink ranges() {
        return this;
    }

    @Override
    public void add(SeedIndex index, int firstEntry, int count, int position, int centre) {
        int done = 0;
        while (hits.size + count - done > Hits.BATCH) {
            int taken = Hits.BATCH - hits.size;
            lister.list(index, firstEntry + done, taken, position, centre, hits);
            done += taken;
            flush();
        }
        lister.list(index, firstEntry + done, count - done, position, centre, hits);
    }

    @Override
    public void flush() {
        sink.extendAll(hits);
        hits.size = 0;
    }
}
