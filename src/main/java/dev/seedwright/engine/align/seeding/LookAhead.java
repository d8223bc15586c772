package dev.seedwright.engine.align.seeding;

import dev.seedwright.engine.Progress;
import dev.seedwright.engine.align.plan.SearchPlan;
import dev.seedwright.engine.index.IndexedVolume;
import dev.seedwright.engine.index.SeedText;
import dev.seedwright.engine.sequence.Alphabet;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides whether the seeds of one thread's next windows are worth {@link SortedLookups}, and holds what those find. */
public final class LookAhead {

    /** The room for hits that pass the filter. */
    private static final int HITS_PER_POSITION = 2;

    /** Sorting pays when a seed is looked up for every so many entries of the index. */
    private static final int ENTRIES_PER_LOOKUP = 256;

    private static final int LEAST_POSITIONS = 1 << 17;

    /** The index of a shorter reference stays in the cache whatever the order. */
    private static final int LEAST_REFERENCE = 1 << 18;

    private final SearchPlan search;
    private final IndexedVolume volume;
    private final Progress progress;
    private final List<SeedLookup> lookups;
    private final List<EarlyHits> hits = new ArrayList<>();

    private @Nullable SortedLookups sorted;
    private boolean lookedAhead;
    private int nextWindowStart;

    public LookAhead(SearchPlan search, IndexedVolume volume, Progress progress) {
        this.search = search;
        this.volume = volume;
        this.progress = progress;
        lookups = SeedLookup.allOf(search, volume);
    }

    /** Whether sorting so many look-ups of each seed saves time, in a reference of this length. */
    public static boolean repays(long lookups, int referenceLength) {
        return lookups >= LEAST_POSITIONS
                && referenceLength >= LEAST_REFERENCE
                && lookups * ENTRIES_PER_LOOKUP >= referenceLength;
    }

    /** These windows will be seeded next, in this order. */
    public void expect(List<SeedWindow> windows) {
        long positions = 0;
        for (SeedWindow window : windows) {
            positions += (window.to - window.from) / search.settings().seeding().queryStep();
        }
        nextWindowStart = 0;
        lookedAhead = search.alphabet() == Alphabet.DNA
                && repays(positions, volume.volume().layout().length());
        if (!lookedAhead) {
            return;
        }
        sorted = sorted != null
                ? sorted
                : new SortedLookups(search, volume.volume().text(), progress);
        SeedText text =
                SeedText.joined(windows.stream().map(window -> window.text).toList());
        if (text.baseCount() > 1 << SortedLookups.POSITION_BITS) {
            throw new IllegalArgumentException("too many letters to look up together: " + text.baseCount());
        }
        for (int seed = 0; seed < lookups.size(); seed++) {
            if (hits.size() == seed) {
                hits.add(new EarlyHits());
            }
            if (isSorted(seed)) {
                sorted.find(
                        lookups.get(seed),
                        windows,
                        text,
                        text.baseCount() / lookups.size() * HITS_PER_POSITION,
                        hits.get(seed));
            }
        }
    }

    List<SeedLookup> lookups() {
        return lookups;
    }

    private boolean isSorted(int seed) {
        return lookedAhead && lookups.get(seed).seed().neighbourhood.isEmpty();
    }

    void beginWindow(SeedWindow window) {
        for (EarlyHits ofSeed : hits) {
            ofSeed.beginWindow(nextWindowStart);
        }
        nextWindowStart += window.text.baseCount();
    }

    @Nullable
    EarlyHits hitsOf(int seed) {
        return isSorted(seed) ? hits.get(seed) : null;
    }
}
