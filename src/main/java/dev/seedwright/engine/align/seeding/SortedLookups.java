package dev.seedwright.engine.align.seeding;

import dev.seedwright.engine.Progress;
import dev.seedwright.engine.align.plan.RepeatPolicy;
import dev.seedwright.engine.align.plan.SearchPlan;
import dev.seedwright.engine.index.CopyFinder;
import dev.seedwright.engine.index.CountingSort;
import dev.seedwright.engine.index.SeedBatch;
import dev.seedwright.engine.index.SeedIndex;
import dev.seedwright.engine.index.SeedText;
import java.util.Arrays;
import java.util.List;

/**
 * Looks up the seeds of many windows in the order of their keys, and filters their hits. The look-ups then stream
 * through the index, and equal seeds share one reading of the reference. DIAMOND's double indexing rests on the same idea
 * (Buchfink, Xie and Huson 2015).
 *
 * <p>This only saves time. The {@link HitFinder} takes each window's share in the order in which it would have found the
 * hits itself, and looks up what was left: the seeds that lie in families of copies, and any beyond the room for hits.
 */
final class SortedLookups {
    static final int POSITION_BITS = 22;

    /** A seed is dealt into a partition by the first bits of its key, and sorted there by as many as fit beside it. */
    private static final int PARTITION_BITS = 11;

    private static final int DIGIT_BITS = Integer.SIZE - POSITION_BITS;

    private final RepeatPolicy repeats;
    private final SeedText reference;
    private final Progress progress;
    private final FilteredRanges ranges;
    private final SeedBatch batch = new SeedBatch();
    private final int[] partitionEnds = new int[1 << PARTITION_BITS];
    private final int[] digitEnds = new int[1 << DIGIT_BITS];
    private int[] positions = new int[0];
    private int[] seeds = new int[0];
    private EarlyHits found = new EarlyHits();
    private int roomForHits;

    SortedLookups(SearchPlan search, SeedText reference, Progress progress) {
        this.repeats = search.repeats();
        this.reference = reference;
        this.progress = progress;
        ranges = new FilteredRanges(
                search, reference, (referencePoint, queryPoint) -> found.add(referencePoint, queryPoint));
    }

    /** The text is that of the windows end to end. */
    void find(SeedLookup lookup, List<SeedWindow> windows, SeedText text, int roomForHits, EarlyHits into) {
        this.roomForHits = roomForHits;
        found = into;
        found.clear();
        ranges.read(text);
        deal(lookup, windows);
        for (int partition = 0, start = 0; partition < partitionEnds.length; start = partitionEnds[partition++]) {
            int count = sortPartition(start, partitionEnds[partition]);
            for (int i = 0; i < count; i++) {
                batch.add(positions[i]);
                if (batch.size() == SeedBatch.CAPACITY) {
                    lookUp(lookup, text);
                }
            }
        }
        lookUp(lookup, text);
        ranges.flush();
        found.sortByPosition();
    }

    private void deal(SeedLookup lookup, List<SeedWindow> windows) {
        Arrays.fill(partitionEnds, 0);
        for (SeedWindow window : windows) {
            countKeys(lookup.index(), window.text, listSeeds(lookup, window));
        }
        int total = CountingSort.toStarts(partitionEnds, 0);
        seeds = seeds.length < total ? new int[total + total / 8] : seeds;
        int windowStart = 0;
        for (SeedWindow window : windows) {
            progress.checkCanceled();
            dealKeys(lookup.index(), window.text, listSeeds(lookup, window), windowStart);
            windowStart += window.text.baseCount();
        }
    }

    private int listSeeds(SeedLookup lookup, SeedWindow window) {
        makeRoom(window.to - window.from);
        return lookup.listSeeds(window, window.from, window.to, positions);
    }

    private void makeRoom(int count) {
        positions = positions.length < count ? new int[count + count / 8] : positions;
    }

    private void countKeys(SeedIndex index, SeedText text, int count) {
        for (int i = 0; i < count; i++) {
            partitionEnds[index.keyStart(text, positions[i]) >>> -PARTITION_BITS]++;
        }
    }

    private void dealKeys(SeedIndex index, SeedText text, int count, int windowStart) {
        for (int i = 0; i < count; i++) {
            int key = index.keyStart(text, positions[i]);
            int digit = key << PARTITION_BITS >>> POSITION_BITS;
            seeds[partitionEnds[key >>> -PARTITION_BITS]++] = digit << POSITION_BITS | (windowStart + positions[i]);
        }
    }

    /** Leaves the partition's positions in order, and returns how many there are. */
    private int sortPartition(int from, int to) {
        if (from == to) {
            return 0;
        }
        makeRoom(to - from);
        Arrays.fill(digitEnds, 0);
        for (int i = from; i < to; i++) {
            digitEnds[seeds[i] >>> POSITION_BITS]++;
        }
        CountingSort.toStarts(digitEnds, 0);
        for (int i = from; i < to; i++) {
            positions[digitEnds[seeds[i] >>> POSITION_BITS]++] = seeds[i] & ((1 << POSITION_BITS) - 1);
        }
        return to - from;
    }

    private void lookUp(SeedLookup lookup, SeedText text) {
        progress.checkCanceled();
        boolean hasRoom = found.count() < roomForHits;
        if (hasRoom) {
            lookup.index().find(reference, text, batch, repeats.maxHits(), repeats.familyHits(), _ -> false);
        }
        int centre = lookup.centre();
        for (int i = 0; i < batch.size(); i++) {
            if (hasRoom && isAlone(lookup.copies(), text, i)) {
                ranges.add(lookup.index(), batch.firstEntry(i), batch.hitCount(i), batch.position(i), centre);
            } else {
                found.leave(batch.position(i));
            }
        }
        batch.clear();
    }

    /** Whether a seed's hits are the same whatever seeds come before it. */
    private boolean isAlone(CopyFinder copies, SeedText text, int i) {
        return copies.isPlain(batch, i)
                || (batch.hitCount(i) <= repeats.maxHits() && !copies.findFamily(text, batch, i));
    }
}
