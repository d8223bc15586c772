package dev.seedwright.engine.align.plan;

import dev.seedwright.engine.index.SeedText;
import dev.seedwright.engine.sequence.SearchLetters;
import dev.seedwright.engine.sequence.Strand;
import dev.seedwright.engine.sequence.Stretches;
import dev.seedwright.engine.sequence.Stretches.Stretch;
import java.util.Arrays;
import java.util.List;

/** The codes of a stretch of one strand of a query record, padded with walls where the record ends. */
public final class QueryWindow {
    /** Pads a side where the record goes on beyond the window. */
    public static final byte EDGE = SearchLetters.WALL - 1;

    public final byte[] codes;

    /** The position on the strand that {@code codes[0]} stands for. */
    public final int origin;

    private QueryWindow(byte[] codes, int origin) {
        this.codes = codes;
        this.origin = origin;
    }

    /** Reads as much of the positions from {@code from} up to {@code to} as the strand has. */
    public static QueryWindow read(SearchLetters query, int record, Strand strand, int from, int to) {
        int length = query.sequences().length(record);
        if (strand == Strand.MINUS) {
            return read(query, record, Strand.PLUS, length - to, length - from).otherStrand(length);
        }
        int start = Math.max(0, from);
        int end = Math.min(length, to);
        byte[] codes = new byte[size(length, from, to)];
        Arrays.fill(codes, 0, SeedText.PADDING, start > 0 ? EDGE : SearchLetters.WALL);
        Arrays.fill(codes, codes.length - SeedText.PADDING, codes.length, end < length ? EDGE : SearchLetters.WALL);
        query.read(record, start, end, codes, SeedText.PADDING);
        return new QueryWindow(codes, start - SeedText.PADDING);
    }

    /** How many codes {@link #read} gives. */
    public static int size(int recordLength, int from, int to) {
        return Math.min(recordLength, to) - Math.max(0, from) + 2 * SeedText.PADDING;
    }

    /** Like {@link #read}, but the masker sees only the stretch itself, which is far quicker for a short one. */
    public static QueryWindow readAlone(SearchLetters query, int record, Strand strand, int from, int to) {
        int length = query.sequences().length(record);
        Stretch stretch =
                strand == Strand.PLUS ? new Stretch(record, from, to) : new Stretch(record, length - to, length - from);
        QueryWindow alone = read(query.of(new Stretches(query.sequences(), List.of(stretch))), 0, strand, 0, to - from);
        return new QueryWindow(alone.codes, alone.origin + from);
    }

    public static QueryWindow whole(byte[] record) {
        byte[] codes = new byte[record.length + 2 * SeedText.PADDING];
        Arrays.fill(codes, SearchLetters.WALL);
        System.arraycopy(record, 0, codes, SeedText.PADDING, record.length);
        return new QueryWindow(codes, -SeedText.PADDING);
    }

    public QueryWindow otherStrand(int recordLength) {
        return new QueryWindow(SearchLetters.reverseComplement(codes), recordLength - origin - codes.length);
    }

    /** How many letters from {@code from} up to {@code to} of the strand are masked, softly or not. */
    public int maskedLetters(int from, int to) {
        int masked = 0;
        for (int i = from - origin; i < to - origin; i++) {
            masked += codes[i] >= SearchLetters.WALL ? 1 : 0;
        }
        return masked;
    }

    public int start() {
        return origin + SeedText.PADDING;
    }

    public int end() {
        return origin + codes.length - SeedText.PADDING;
    }
}
