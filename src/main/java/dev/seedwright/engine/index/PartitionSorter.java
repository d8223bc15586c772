package dev.seedwright.engine.index;

import static java.lang.foreign.ValueLayout.JAVA_INT;

import dev.seedwright.engine.Progress;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;

/**
 * Sorts one partition of an index by key, and then by position. An item is a key's field in the high half of a long
 * and a position in the low half. Two radix passes order the first field; only its ties are sorted by later fields.
 */
final class PartitionSorter {
    private static final int LONG_RUN = 1 << 12;

    private final KeyLayout layout;
    private final SeedText text;
    private final int unsortedRun;
    private final Progress progress;
    private final int lowBits;
    private final int[] lowCounts;
    private final int[] highCounts;
    private final int[] bucketSizes;
    private int[] entries = new int[0];
    private long[] items = new long[0];
    private long[] spare = new long[0];

    PartitionSorter(KeyLayout layout, SeedText text, int partitionBits, int unsortedRun, Progress progress) {
        this.layout = layout;
        this.text = text;
        this.unsortedRun = unsortedRun;
        this.progress = progress;
        int unsortedBits = layout.fields[0].bits - partitionBits;
        lowBits = unsortedBits / 2;
        lowCounts = new int[1 << lowBits];
        highCounts = new int[1 << (unsortedBits - lowBits)];
        bucketSizes = new int[1 << (layout.bucketBits - partitionBits)];
    }

    /** Turns the positions from {@code from} up to {@code to} into sorted entries, and fills in their buckets. */
    void sort(int partition, int from, int to, MemorySegment allEntries, MemorySegment table) {
        progress.checkCanceled();
        int count = to - from;
        if (entries.length < count) {
            entries = new int[count + count / 4];
            items = new long[entries.length];
            spare = new long[entries.length];
        }
        MemorySegment.copy(allEntries, JAVA_INT, (long) from * Integer.BYTES, entries, 0, count);
        layout.fields[0].readAll(text, entries, 0, count, items);
        countDigits(count);
        scatter(items, spare, count, lowCounts, 0);
        scatter(spare, items, count, highCounts, lowBits);
        makeEntries(count);
        if (layout.fields.length > 1) {
            sortTies(0, count, 1);
        }
        MemorySegment.copy(entries, 0, allEntries, JAVA_INT, (long) from * Integer.BYTES, count);
        CountingSort.toStarts(bucketSizes, from);
        long tableOffset = (long) partition * bucketSizes.length * Integer.BYTES;
        MemorySegment.copy(bucketSizes, 0, table, JAVA_INT, tableOffset, bucketSizes.length);
    }

    private void countDigits(int count) {
        Arrays.fill(lowCounts, 0);
        Arrays.fill(highCounts, 0);
        Arrays.fill(bucketSizes, 0);
        for (int i = 0; i < count; i++) {
            int key = (int) (items[i] >>> 32);
            lowCounts[key & (lowCounts.length - 1)]++;
            highCounts[(key >>> lowBits) & (highCounts.length - 1)]++;
            bucketSizes[(key >>> layout.tailBits) & (bucketSizes.length - 1)]++;
        }
    }

    private static void scatter(long[] from, long[] to, int count, int[] counts, int shift) {
        CountingSort.toStarts(counts, 0);
        for (int i = 0; i < count; i++) {
            to[counts[(int) (from[i] >>> (32 + shift)) & (counts.length - 1)]++] = from[i];
        }
    }

    private void makeEntries(int count) {
        for (int i = 0; i < count; i++) {
            entries[i] = layout.entry((int) (items[i] >>> 32), (int) items[i]);
        }
    }

    /** Sorts each long run of equal fields by the next field. */
    private void sortTies(int from, int to, int nextField) {
        int start = from;
        while (start + unsortedRun < to) {
            long field = items[start] >>> 32;
            int end = start + 1;
            if (items[start + unsortedRun] >>> 32 == field) {
                while (end < to && items[end] >>> 32 == field) {
                    end++;
                }
                sortByField(start, end, nextField);
            }
            start = end;
        }
    }

    private void sortByField(int from, int to, int fieldNumber) {
        if (to - from > LONG_RUN) {
            progress.checkCanceled();
        }
        int tail = entries[from] & (-1 << layout.positionBits);
        for (int i = from; i < to; i++) {
            entries[i] = (int) items[i];
        }
        layout.fields[fieldNumber].readAll(text, entries, from, to, items);
        Arrays.sort(items, from, to);
        for (int i = from; i < to; i++) {
            entries[i] = tail | (int) items[i];
        }
        if (fieldNumber + 1 < layout.fields.length) {
            sortTies(from, to, fieldNumber + 1);
        }
    }
}
