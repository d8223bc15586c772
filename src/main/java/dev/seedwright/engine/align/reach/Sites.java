package dev.seedwright.engine.align.reach;

import dev.seedwright.engine.Progress;
import dev.seedwright.engine.index.Volume;
import dev.seedwright.engine.index.VolumeCodes;
import dev.seedwright.engine.sequence.CodeReader;
import dev.seedwright.engine.sequence.SearchLetters;
import dev.seedwright.engine.sequence.SequenceSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;

/** Draws sites around letters that are spread evenly over the unmasked part of a reference. */
public final class Sites {
    /** The golden share of 2^64. Steps of this share of a circle fall more evenly than any other. */
    private static final long GOLDEN_STEP = 0x9E37_79B9_7F4A_7C15L;

    /** A reference of which less than one letter in so many is usable gives fewer sites than were asked for. */
    private static final int TRIES_PER_SITE = 32;

    private final SequenceSet reference;
    private final CodeReader reader;
    private final long[] recordStarts;

    private Sites(SequenceSet reference, CodeReader reader) {
        this.reference = reference;
        this.reader = reader;
        recordStarts = new long[reference.count()];
        for (int record = 1; record < recordStarts.length; record++) {
            recordStarts[record] = recordStarts[record - 1] + reference.length(record - 1);
        }
    }

    /** Reads the volumes, which are already masked. */
    public static Sites in(SequenceSet reference, List<Volume> volumes) {
        return new Sites(reference, new VolumeCodes(volumes));
    }

    public static Sites in(SearchLetters reference) {
        return new Sites(reference.sequences(), reference);
    }

    /** The share of the usable letters that lie in a record's volume. */
    static double shareOfVolume(int record, List<Volume> volumes) {
        return (double) volumes.get(VolumeCodes.volumeOf(record, volumes)).usableLetters()
                / volumes.stream().mapToLong(Volume::usableLetters).sum();
    }

    long letterCount() {
        return reference.letterCount();
    }

    /** A site is shorter than {@code length} only where its run of usable letters is. They may overlap, and come by record. */
    public List<Site> draw(int count, int length, long randomSeed, Progress progress) {
        List<Site> sites = new ArrayList<>();
        byte[] around = new byte[2 * length];
        long turn = new SplittableRandom(randomSeed).nextLong();
        long tries = reference.letterCount() == 0 ? 0 : (long) TRIES_PER_SITE * count;
        for (; tries > 0 && sites.size() < count; tries--, turn += GOLDEN_STEP) {
            progress.checkCanceled();
            addAround(Math.unsignedMultiplyHigh(turn, reference.letterCount()), length, around, sites);
        }
        sites.sort(Comparator.comparingInt(site -> site.record));
        return sites;
    }

    private void addAround(long letter, int length, byte[] around, List<Site> sites) {
        int found = Arrays.binarySearch(recordStarts, letter);
        int record = found >= 0 ? found : -found - 2;
        int centre = (int) (letter - recordStarts[record]);
        int from = Math.max(0, centre - length);
        int to = (int) Math.min(reference.length(record), (long) centre + length);
        reader.read(record, from, to, around, 0);
        int definite = reference.alphabet().coreSize();
        int start = centre - from;
        int end = start;
        while (end < to - from && around[end] < definite) {
            end++;
        }
        if (end == start) {
            return;
        }
        while (start > 0 && around[start - 1] < definite) {
            start--;
        }
        int first = Math.clamp(centre - from - length / 2, start, Math.max(start, end - length));
        sites.add(new Site(
                reference.alphabet(),
                record,
                from + first,
                Arrays.copyOfRange(around, first, Math.min(end, first + length))));
    }
}
