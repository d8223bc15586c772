package dev.seedwright.engine.align.plan;

import dev.seedwright.engine.sequence.CodeReader;
import dev.seedwright.engine.sequence.SearchLetters;
import dev.seedwright.engine.sequence.Strand;

/** Reads stretches of the reference and of either strand of the query as codes, without soft masks. */
public record PairLetters(CodeReader reference, SearchLetters query) {

    public static PairLetters of(SearchPlan search) {
        return new PairLetters(search.referenceCodes(), search.query().withoutSoftMasks());
    }

    public byte[] ofReference(int record, int from, int to) {
        byte[] codes = new byte[to - from];
        reference.read(record, from, to, codes, 0);
        for (int i = 0; i < codes.length; i++) {
            codes[i] = (byte) SearchLetters.unmasked(codes[i]);
        }
        return codes;
    }

    /** Positions count along the strand. */
    public byte[] ofQuery(int record, Strand strand, int from, int to) {
        byte[] codes = new byte[to - from];
        int length = query.sequences().length(record);
        if (strand == Strand.PLUS) {
            query.read(record, from, to, codes, 0);
            return codes;
        }
        query.read(record, length - to, length - from, codes, 0);
        return SearchLetters.reverseComplement(codes);
    }
}
