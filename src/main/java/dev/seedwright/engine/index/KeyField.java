package dev.seedwright.engine.index;

import dev.seedwright.engine.scoring.Composition;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A stretch of a pattern whose key fits an int. The first letter's class is in the highest bits, so keys sort as the
 * letters do, and a shorter seed is a prefix of the key.
 */
final class KeyField {
    static final int MAX_BITS = 31;

    final int bits;

    /** The length in bits of the key after each letter that adds to it, from 0 up to {@link #bits}. */
    final int[] prefixBits;

    private final int[] offsets;
    private final byte[][] classes;
    private final int start;
    private final long baseMask;

    /** The letters from {@code start} up to {@code end} of the pattern, no more than one load gives. */
    KeyField(IndexPattern pattern, int start, int end) {
        this.start = start;
        offsets = IntStream.range(start, end)
                .filter(offset -> pattern.at(offset).bits() > 0)
                .toArray();
        prefixBits = new int[offsets.length + 1];
        classes = new byte[offsets.length][];
        long mask = 0;
        boolean maskSuffices = true;
        for (int i = 0; i < offsets.length; i++) {
            LetterClasses position = pattern.at(offsets[i]);
            prefixBits[i + 1] = prefixBits[i] + position.bits();
            classes[i] = new byte[position.classOfCode().size()];
            for (int code = 0; code < classes[i].length; code++) {
                classes[i][code] = position.classOfCode().get(code).byteValue();
            }
            maskSuffices &= position.baseMask() >= 0;
            mask |= (long) position.baseMask() << (62 - 2 * (offsets[i] - start));
        }
        bits = prefixBits[offsets.length];
        baseMask = maskSuffices ? mask : 0;
    }

    /** Where a field from {@code start} must end to hold no more than {@code maxBits}. */
    static int end(IndexPattern pattern, int start, int maxBits) {
        int limit = Math.min(pattern.length(), start + SeedText.BASES_PER_LOAD);
        int end = start;
        int bits = 0;
        while (end < limit && bits + pattern.at(end).bits() <= maxBits) {
            bits += pattern.at(end++).bits();
        }
        return end;
    }

    /** This field of the key of the seed that begins at a position. */
    int read(SeedText text, int position) {
        return baseMask != 0
                ? (int) Long.compress(text.leadingBases(position + start), baseMask)
                : lookUp(text, position);
    }

    /** Writes the field at each of some positions in the high half of a long, and the position in the low half. */
    void readAll(SeedText text, int[] positions, int from, int to, long[] into) {
        if (baseMask == 0) {
            for (int i = from; i < to; i++) {
                into[i] = (long) lookUp(text, positions[i]) << Integer.SIZE | positions[i];
            }
            return;
        }
        text.copyWords(positions, start, from, to, into);
        for (int i = from; i < to; i++) {
            long key = Long.compress(SeedText.fromPosition(into[i], positions[i] + start), baseMask);
            into[i] = key << Integer.SIZE | positions[i];
        }
    }

    private int lookUp(SeedText text, int position) {
        int key = 0;
        for (int i = 0; i < offsets.length; i++) {
            key = key << (prefixBits[i + 1] - prefixBits[i]) | classes[i][text.letter(position + offsets[i])];
        }
        return key;
    }

    int letterCount() {
        return offsets.length;
    }

    /** The class that a key holds for one of the field's letters. */
    int classAt(int key, int letter) {
        return key >>> (bits - prefixBits[letter + 1]) & ~(-1 << (prefixBits[letter + 1] - prefixBits[letter]));
    }

    /** For each letter of the field and each of its classes, minus the log of the class's frequency, in bits. */
    double[][] surprise(Composition composition) {
        double[][] surprise = new double[offsets.length][];
        for (int letter = 0; letter < offsets.length; letter++) {
            double[] frequencies = new double[1 << (prefixBits[letter + 1] - prefixBits[letter])];
            for (int code = 0; code < classes[letter].length; code++) {
                frequencies[classes[letter][code]] += composition.frequency(code);
            }
            surprise[letter] = Arrays.stream(frequencies)
                    .map(frequency -> -CopyFinder.bits(frequency))
                    .toArray();
        }
        return surprise;
    }
}
