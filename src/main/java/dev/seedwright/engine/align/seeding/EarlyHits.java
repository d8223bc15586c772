package dev.seedwright.engine.align.seeding;

import dev.seedwright.engine.index.CountingSort;
import java.util.Arrays;
import java.util.BitSet;

/**
 * What {@link SortedLookups} found for one seed in some windows: the hits that passed the filter, and the positions
 * that it left to be looked up in their turn. Positions count through the windows end to end.
 */
final class EarlyHits {
    private static final int DIGIT_BITS = 11;

    private final BitSet left = new BitSet();

    /** A query point in the high half, and a reference point in the low half. */
    private long[] hits = new long[1024];

    private long[] spare = new long[0];
    private int count;
    private int next;
    private int nextLeft;
    private int windowStart;

    void clear() {
        left.clear();
        count = 0;
    }

    int count() {
        return count;
    }

    void add(int referencePoint, int queryPoint) {
        if (count == hits.length) {
            hits = Arrays.copyOf(hits, 2 * count);
        }
        hits[count++] = (long) queryPoint << Integer.SIZE | referencePoint;
    }

    void leave(int position) {
        left.set(position);
    }

    /** Orders the hits by their query points, and keeps the order of those that share one. */
    void sortByPosition() {
        spare = spare.length < hits.length ? new long[hits.length] : spare;
        int[] starts = new int[1 << DIGIT_BITS];
        for (int shift = 0; shift < SortedLookups.POSITION_BITS; shift += DIGIT_BITS) {
            Arrays.fill(starts, 0);
            for (int i = 0; i < count; i++) {
                starts[digit(hits[i], shift)]++;
            }
            CountingSort.toStarts(starts, 0);
            for (int i = 0; i < count; i++) {
                spare[starts[digit(hits[i], shift)]++] = hits[i];
            }
            long[] sorted = spare;
            spare = hits;
            hits = sorted;
        }
        next = 0;
        nextLeft = left.nextSetBit(0);
    }

    private static int digit(long hit, int shift) {
        return (int) (hit >>> (Integer.SIZE + shift)) & ((1 << DIGIT_BITS) - 1);
    }

    /** From here on, positions are those of the window that starts there. Windows must come in their order. */
    void beginWindow(int start) {
        windowStart = start;
    }

    boolean leftAny(int from, int to) {
        if (nextLeft >= 0 && nextLeft < windowStart + from) {
            nextLeft = left.nextSetBit(windowStart + from);
        }
        return nextLeft >= 0 && nextLeft < windowStart + to;
    }

    /** Keeps those of a window's positions that were left, and returns how many there are. */
    int keepLeft(int[] positions, int count) {
        int kept = 0;
        for (int i = 0; i < count; i++) {
            positions[kept] = positions[i];
            kept += left.get(windowStart + positions[i]) ? 1 : 0;
        }
        return kept;
    }

    /** Hands on the hits before a query point that have not been handed on yet. */
    void handOnBefore(int queryPoint, FilteredRanges.PassingHits to) {
        long end = (long) (windowStart + queryPoint) << Integer.SIZE;
        for (; next < count && hits[next] < end; next++) {
            to.accept((int) hits[next], (int) (hits[next] >>> Integer.SIZE) - windowStart);
        }
    }
}
