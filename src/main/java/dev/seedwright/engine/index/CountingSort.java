package dev.seedwright.engine.index;

/** The step that all counting sorts share. */
public final class CountingSort {
    private CountingSort() {}

    /** Replaces each key's count by the place of its first item, and returns the place after the last item of all. */
    public static int toStarts(int[] counts, int first) {
        int start = first;
        for (int i = 0; i < counts.length; i++) {
            int count = counts[i];
            counts[i] = start;
            start += count;
        }
        return start;
    }
}
