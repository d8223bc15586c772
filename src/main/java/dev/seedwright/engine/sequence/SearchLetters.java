package dev.seedwright.engine.sequence;

import dev.seedwright.engine.sequence.Stretches.Stretch;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A set's letters as a search sees them: an {@link Alphabet} code, plus {@link #SOFT} if the letter is soft-masked. A
 * hard-masked letter is a {@link #WALL}, which no alignment crosses.
 */
public final class SearchLetters implements CodeReader {
    public static final byte WALL = 31;
    public static final byte SOFT = 32;

    /** Repeats are found in fixed blocks, so a letter's mask does not depend on which range was asked for. */
    public static final int MASK_BLOCK = 4096;

    /** A read of so many letters touches no more blocks than fill four of the masker's batches. */
    public static final int BEST_READ = (4 * RepeatBatchKernel.WINDOWS - 1) * MASK_BLOCK;

    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.nativeOrder());
    private static final long EACH_BYTE = 0x0101_0101_0101_0101L;

    private final SequenceSet sequences;
    private final Masking masking;
    private final RepeatMasker masker;
    private final @Nullable KnownRepeats known;
    private final byte[] codeOfLetter = new byte[256];

    /** Repeats that the masker has found before. */
    public interface KnownRepeats {
        /** Sets the flags of a stretch and returns true, or returns false if it does not know that stretch. */
        boolean flag(int record, int from, int to, byte[] into, int offset);
    }

    /** Only {@link Masking#AUTO} uses the masker. */
    public SearchLetters(SequenceSet sequences, Masking masking, RepeatMasker masker) {
        this(sequences, masking, masker, null);
    }

    private SearchLetters(SequenceSet sequences, Masking masking, RepeatMasker masker, @Nullable KnownRepeats known) {
        this.known = known;
        this.sequences = sequences;
        this.masking = masking;
        this.masker = masker;
        boolean heedCase = masking.heedsCase(sequences);
        for (int letter = 0; letter < codeOfLetter.length; letter++) {
            int code = sequences.alphabet().code((byte) letter);
            boolean masked = heedCase && letter >= 'a' && letter <= 'z';
            codeOfLetter[letter] = (byte) (!masked ? code : masking == Masking.HARD ? WALL : code | SOFT);
        }
    }

    public SequenceSet sequences() {
        return sequences;
    }

    public Masking masking() {
        return masking;
    }

    public SearchLetters withKnownRepeats(KnownRepeats repeats) {
        return new SearchLetters(sequences, masking, masker, repeats);
    }

    /** Another set, masked in the same way. */
    public SearchLetters of(SequenceSet other) {
        return new SearchLetters(other, masking, masker);
    }

    /** The same letters and the file's own masks, without what the built-in masker would find. */
    public SearchLetters withoutMasker() {
        if (masking != Masking.AUTO) {
            return this;
        }
        return new SearchLetters(sequences, masking.withoutMasker(sequences), masker);
    }

    /** Under {@link Masking#AUTO}, flags the simple repeats among codes that have no flags. */
    public void maskSimpleRepeats(byte[] codes) {
        if (masking == Masking.AUTO) {
            BitSet repeats = masker.mask(codes, 0, codes.length);
            for (int i = repeats.nextSetBit(0); i >= 0; i = repeats.nextSetBit(i + 1)) {
                codes[i] |= SOFT;
            }
        }
    }

    /** The same letters and walls, without the soft masks. */
    public SearchLetters withoutSoftMasks() {
        return masking == Masking.HARD ? this : new SearchLetters(sequences, Masking.NONE, masker);
    }

    public static int unmasked(int code) {
        return code & (SOFT - 1);
    }

    /** The code on the other strand of DNA. */
    public static byte complement(byte code) {
        return (byte) (unmasked(code) < Alphabet.DNA.coreSize() ? code ^ 3 : code);
    }

    /** The codes of the other strand of DNA, in a new array. */
    public static byte[] reverseComplement(byte[] codes) {
        byte[] other = new byte[codes.length];
        int done = 0;
        for (; done + Long.BYTES <= codes.length; done += Long.BYTES) {
            long eight = (long) WORDS.get(codes, done);
            long definite = ~(eight >>> 2 | eight >>> 3 | eight >>> 4) & EACH_BYTE;
            WORDS.set(other, codes.length - Long.BYTES - done, Long.reverseBytes(eight ^ 3 * definite));
        }
        for (; done < codes.length; done++) {
            other[codes.length - 1 - done] = complement(codes[done]);
        }
        return other;
    }

    @Override
    public void read(int record, int from, int to, byte[] into, int offset) {
        read(List.of(new Stretch(record, from, to)), into, offset);
    }

    /** Writes the codes of some stretches end to end. The masker is quicker on many blocks at once. */
    public void read(List<Stretch> stretches, byte[] into, int firstOffset) {
        List<Block> blocks = new ArrayList<>();
        int offset = firstOffset;
        for (Stretch stretch : stretches) {
            sequences.read(stretch.record(), stretch.from(), stretch.to(), into, offset);
            encode(into, offset, offset + stretch.length(), -1);
            if (masking == Masking.AUTO
                    && (known == null || !known.flag(stretch.record(), stretch.from(), stretch.to(), into, offset))) {
                addBlocks(stretch, offset, blocks);
            }
            offset += stretch.length();
        }
        if (!blocks.isEmpty()) {
            flagRepeats(blocks, into);
        }
    }

    private void encode(byte[] letters, int from, int to, int keptBits) {
        for (int i = from; i < to; i++) {
            letters[i] = (byte) (codeOfLetter[letters[i] & 0xFF] & keptBits);
        }
    }

    /** What the masker sees of a block, of which the codes from {@code from} up to {@code to} go to {@code offset} plus their index. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Block(byte[] codes, int from, int to, int offset) {}

    private void addBlocks(Stretch stretch, int offset, List<Block> blocks) {
        int length = sequences.length(stretch.record());
        for (int block = stretch.from() - stretch.from() % MASK_BLOCK; block < stretch.to(); block += MASK_BLOCK) {
            int start = Math.max(0, block - RepeatMasker.MARGIN);
            byte[] codes = sequences.letters(
                    stretch.record(), start, Math.min(length, block + MASK_BLOCK + RepeatMasker.MARGIN));
            encode(codes, 0, codes.length, SOFT - 1);
            if (!isAllUnknown(codes)) {
                blocks.add(new Block(
                        codes,
                        Math.max(stretch.from(), block) - start,
                        Math.min(stretch.to(), block + MASK_BLOCK) - start,
                        offset - stretch.from() + start));
            }
        }
    }

    private void flagRepeats(List<Block> blocks, byte[] into) {
        List<BitSet> masks = masker.maskAll(blocks.stream().map(Block::codes).toList());
        for (int number = 0; number < blocks.size(); number++) {
            Block block = blocks.get(number);
            BitSet repeats = masks.get(number);
            for (int i = repeats.nextSetBit(block.from); i >= 0 && i < block.to; i = repeats.nextSetBit(i + 1)) {
                into[block.offset + i] |= SOFT;
            }
        }
    }

    /** An assembly gap has nothing to mask. */
    private boolean isAllUnknown(byte[] codes) {
        for (byte code : codes) {
            if (code < sequences.alphabet().coreSize()) {
                return false;
            }
        }
        return true;
    }
}
