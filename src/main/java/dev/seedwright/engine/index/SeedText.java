package dev.seedwright.engine.index;

import dev.seedwright.engine.sequence.Alphabet;
import dev.seedwright.engine.sequence.SearchLetters;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.List;

/**
 * Letters packed for seeding: a byte holds one amino acid, or four bases with the first in its highest bits.
 *
 * <p>Every letter here is a definite one. Masked and ambiguous letters, and the walls between records, are replaced by
 * fixed pseudo-random letters, so they look like unrelated sequence and need no test in any inner loop.
 */
public final class SeedText {
    public static final int BASES_PER_WORD = 32;

    /** How many letters before and after a position may be read. Callers pad their sequence by this much. */
    public static final int PADDING = 256;

    /** How many bases one load gives from any position, since it must start at a whole byte. */
    static final int BASES_PER_LOAD = BASES_PER_WORD - 3;

    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);
    private static final ValueLayout.OfLong EIGHT_CODES =
            ValueLayout.JAVA_LONG_UNALIGNED.withOrder(ByteOrder.BIG_ENDIAN);
    private static final long EACH_BYTE = 0x0101_0101_0101_0101L;

    /** Codes are packed through arrays, as single reads of a segment are slow until they are compiled. */
    private static final int WORDS_AT_ONCE = 256;

    private final byte[] bytes;
    private final boolean dna;

    SeedText(byte[] bytes, Alphabet alphabet) {
        this.bytes = bytes;
        this.dna = alphabet == Alphabet.DNA;
    }

    /** Room for DNA that the caller writes with {@link #setWord}. */
    public static SeedText ofWords(int words) {
        return new SeedText(new byte[Long.BYTES * words], Alphabet.DNA);
    }

    /** Texts of DNA end to end. */
    public static SeedText joined(List<SeedText> texts) {
        byte[] bytes =
                new byte[texts.stream().mapToInt(text -> text.bytes.length).sum()];
        int at = 0;
        for (SeedText text : texts) {
            System.arraycopy(text.bytes, 0, bytes, at, text.bytes.length);
            at += text.bytes.length;
        }
        return new SeedText(bytes, Alphabet.DNA);
    }

    /** Packs {@link SearchLetters} codes. Texts that are compared need different salts, or their filler would match. */
    public static SeedText pack(MemorySegment codes, Alphabet alphabet, long salt) {
        SeedText text = new SeedText(new byte[byteCount(codes.byteSize(), alphabet)], alphabet);
        int words = text.bytes.length / Long.BYTES;
        int eightsPerWord = text.dna ? BASES_PER_WORD / Long.BYTES : 1;
        long[] eights = new long[Math.min(words, WORDS_AT_ONCE) * eightsPerWord];
        long[] packed = new long[Math.min(words, WORDS_AT_ONCE)];
        MemorySegment target = MemorySegment.ofArray(text.bytes);
        for (int first = 0; first < words; first += WORDS_AT_ONCE) {
            int count = Math.min(WORDS_AT_ONCE, words - first);
            long offset = (long) first * Long.BYTES;
            MemorySegment.copy(codes, EIGHT_CODES, offset * eightsPerWord, eights, 0, count * eightsPerWord);
            for (int word = 0; word < count; word++) {
                long filler = scramble(salt + first + word);
                packed[word] =
                        text.dna ? packBases(eights, word * eightsPerWord, filler) : packResidues(eights[word], filler);
            }
            MemorySegment.copy(packed, 0, target, EIGHT_CODES, offset, count);
        }
        return text;
    }

    /** A last, partial word is left out: it lies in the padding. */
    static int byteCount(long letters, Alphabet alphabet) {
        return Long.BYTES * (int) (letters / (alphabet == Alphabet.DNA ? BASES_PER_WORD : Long.BYTES));
    }

    private static long packBases(long[] eights, int first, long filler) {
        long bases = 0;
        long unusable = 0;
        for (int at = first; at < first + BASES_PER_WORD / Long.BYTES; at++) {
            // A code of 4 or more carries into its byte's top bit.
            long flags = ((eights[at] + 0x7C * EACH_BYTE) >>> 7) & EACH_BYTE;
            bases = bases << 16 | squeeze(eights[at] & 3 * EACH_BYTE);
            unusable = unusable << 16 | squeeze(3 * flags);
        }
        return (bases & ~unusable) | (filler & unusable);
    }

    /** Joins the two low bits of each byte. {@link Long#compress} is slow until compiled, and on many processors. */
    private static long squeeze(long twos) {
        long fours = (twos | twos >>> 6) & 0x000F_000F_000F_000FL;
        long bytes = (fours | fours >>> 12) & 0x0000_00FF_0000_00FFL;
        return (bytes | bytes >>> 24) & 0xFFFF;
    }

    private static long packResidues(long eight, long filler) {
        int residues = Alphabet.PROTEIN.coreSize();
        long word = 0;
        for (int at = 0; at < Long.BYTES; at++) {
            int code = (byte) (eight >>> (Long.SIZE - 8 * (at + 1)));
            word = word << 8 | (code < residues ? code : ((filler >>> (8 * at)) & 0xFF) % residues);
        }
        return word;
    }

    /** The output function of SplitMix64 (Steele, Lea and Flood 2014). */
    private static long scramble(long value) {
        long z = value * 0x9E37_79B9_7F4A_7C15L;
        z = (z ^ (z >>> 30)) * 0xBF58_476D_1CE4_E5B9L;
        z = (z ^ (z >>> 27)) * 0x94D0_49BB_1331_11EBL;
        return z ^ (z >>> 31);
    }

    /** The packed bytes themselves, for kernels that read them. */
    public byte[] bytes() {
        return bytes;
    }

    public void setWord(int word, long letters) {
        WORDS.set(bytes, Long.BYTES * word, letters);
    }

    /** The 32 bases from a position of DNA, with the first in the highest bits. */
    public long bases(int position) {
        return leadingBases(position) | (bytes[(position >>> 2) + Long.BYTES] & 0xFF) >>> (8 - 2 * (position & 3));
    }

    /**
     * Writes two words for each point of DNA: the 32 bases before it, and the 32 from it on with their bytes reversed.
     * So in both, the bases nearest to the point are in the lowest bytes.
     */
    public void readFlanks(int[] points, int count, long[] into) {
        byte[] packed = bytes;
        for (int i = 0; i < count; i++) {
            int at = points[i] >>> 2;
            int shift = 2 * (points[i] & 3);
            long before = (long) WORDS.get(packed, at - Long.BYTES);
            long after = (long) WORDS.get(packed, at);
            into[2 * i] = before << shift | after >>> 1 >>> (63 - shift);
            into[2 * i + 1] = Long.reverseBytes(after << shift | (packed[at + Long.BYTES] & 0xFF) << shift >>> 8);
        }
    }

    /** Java has no prefetch, so this loads both ends of each point's flanks. So short a loop keeps more misses in flight. */
    public int touchFlanks(int[] points, int count) {
        byte[] packed = bytes;
        int sum = 0;
        for (int i = 0; i < count; i++) {
            sum += packed[(points[i] >>> 2) - Long.BYTES] + packed[(points[i] >>> 2) + Long.BYTES];
        }
        return sum;
    }

    /** How many bases a text of DNA holds. */
    public int baseCount() {
        return bytes.length / Long.BYTES * BASES_PER_WORD;
    }

    public boolean holdsWordAt(int position) {
        return position >= 0 && (position >>> 2) + Long.BYTES < bytes.length;
    }

    /** Like {@link #bases}, but only the first {@link #BASES_PER_LOAD} are sure to be there. */
    long leadingBases(int position) {
        return fromPosition((long) WORDS.get(bytes, position >>> 2), position);
    }

    /** The words that hold the bases at an offset from some positions. So short a loop keeps many cache misses in flight. */
    void copyWords(int[] positions, int offset, int from, int to, long[] into) {
        byte[] packed = bytes;
        for (int i = from; i < to; i++) {
            into[i] = (long) WORDS.get(packed, (positions[i] + offset) >>> 2);
        }
    }

    /** Drops the bases before a position from the word that begins in its byte. */
    static long fromPosition(long word, int position) {
        return word << (2 * (position & 3));
    }

    int letter(int position) {
        return dna ? (bytes[position >>> 2] >> (6 - 2 * (position & 3))) & 3 : bytes[position];
    }
}
