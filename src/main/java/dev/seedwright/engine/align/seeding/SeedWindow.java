package dev.seedwright.engine.align.seeding;

import dev.seedwright.engine.align.plan.QueryWindow;
import dev.seedwright.engine.index.SeedText;
import dev.seedwright.engine.sequence.Alphabet;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;

/** A window of the query made ready for seeding. Positions are those of the window's codes. */
public final class SeedWindow {
    /** Far from the reference's salt, whatever the position. */
    private static final long FILLER_SALT = 1L << 40;

    public final QueryWindow window;
    final SeedText text;

    /** Seeds begin from {@code from} up to {@code to}. */
    final int from;

    final int to;

    /** The start and the end of each run of letters that are definite and not masked. */
    private final int[] usableRuns;

    /** Seeds begin from {@code start} up to {@code end} on the window's strand. */
    public SeedWindow(QueryWindow window, Alphabet alphabet, int start, int end) {
        this.window = window;
        from = start - window.origin;
        to = end - window.origin;
        text = SeedText.pack(MemorySegment.ofArray(window.codes), alphabet, FILLER_SALT);
        usableRuns = usableRuns(window.codes, alphabet.coreSize());
    }

    private int[] usableRuns(byte[] codes, int definite) {
        int[] runs = new int[2];
        int count = 0;
        for (int start = from; start < to; start++) {
            if (codes[start] < definite) {
                runs = count < runs.length ? runs : Arrays.copyOf(runs, 2 * count);
                runs[count++] = start;
                start = endOfRun(codes, definite, start);
                runs[count++] = start;
            }
        }
        return Arrays.copyOf(runs, count);
    }

    private static int endOfRun(byte[] codes, int definite, int start) {
        int end = start;
        while (codes[end] < definite) {
            end++;
        }
        return end;
    }

    /**
     * Lists the positions from {@code start} up to {@code end} at which a seed begins, and returns how many there are.
     *
     * @param lead how many letters in a row must be usable there
     */
    int listSeeds(int start, int end, QuerySteps steps, int lead, int[] into) {
        int count = 0;
        int found = Arrays.binarySearch(usableRuns, start);
        for (int run = (found >= 0 ? found : -found - 1) & ~1;
                run < usableRuns.length && usableRuns[run] < end;
                run += 2) {
            int last = Math.min(end - 1, usableRuns[run + 1] - lead);
            for (int position = steps.from(window.origin + Math.max(start, usableRuns[run])) - window.origin;
                    position <= last;
                    position = steps.after(window.origin + position) - window.origin) {
                into[count++] = position;
            }
        }
        return count;
    }
}
