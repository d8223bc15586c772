package dev.seedwright.engine.align.mapping;

import dev.seedwright.engine.Progress;
import dev.seedwright.engine.align.merge.Candidate;
import dev.seedwright.engine.align.merge.CandidateJoiner;
import dev.seedwright.engine.align.plan.Mapping;
import dev.seedwright.engine.align.plan.PairLetters;
import dev.seedwright.engine.align.plan.SearchPlan;
import dev.seedwright.engine.align.plan.Tile;
import dev.seedwright.engine.align.refine.ColumnCounts;
import dev.seedwright.engine.align.select.Axis;
import dev.seedwright.engine.align.select.ChainGapCosts;
import dev.seedwright.engine.align.select.Splitter;
import dev.seedwright.engine.index.SparseSeed;
import dev.seedwright.engine.sequence.Alphabet;
import dev.seedwright.engine.sequence.SequenceSet;
import dev.seedwright.engine.sequence.Stretches.Stretch;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What a sample of the query says of a pair of genomes, and the passes that follow from it.
 *
 * @param alignedShare the share of the sample's letters that aligned
 * @param columns those of the sample's alignments, with each letter in one at most
 */
public record Survey(double alignedShare, ColumnCounts columns, MappingPlan plan) {
    private static final int CHUNKS = 96;
    private static final int CHUNK_LETTERS = 1500;

    /** Short records each give less, so more are taken, up to this many. */
    private static final int MOST_CHUNKS = 1000;

    /** If sparse seeds align this much of the sample, too little is left to be worth a dense index of the reference. */
    private static final double MOSTLY_EASY = 0.6;

    /** If they align less than this, they would spare the dense seeds less time than their own pass takes. */
    private static final double WORTH_A_PASS = 0.15;

    /** The identities, with each gap as one more difference, down to which a seed in 32 and in 16 positions will do. */
    private static final double VERY_CLOSE = 0.97;

    private static final double CLOSE = 0.93;

    /** Records shorter than this on average need the densest sparse seeds, whatever their identity. */
    private static final int SHORT_RECORDS = 2000;

    /** From this size on, a reference has more repeats and a larger index, so its seeds are longer and sparser. */
    private static final long LARGE_REFERENCE = 1L << 28;

    /** The search's scheme should suit a distant pair. */
    public static Survey of(SearchPlan search, Mapping mapping, Resources resources, Progress progress) {
        SequenceSet query = search.query().sequences();
        List<Tile> chunks = chunks(query);
        SparseSeed sparsest =
                new SparseSeed("RRYRY", search.reference().sequences().letterCount() < LARGE_REFERENCE ? 20 : 24);
        List<List<Candidate>> easy = new SparsePass(search, sparsest, resources, progress.slice(0, 0.3))
                .search(chunks, 0, progress.slice(0.3, 0.4));
        List<Candidate> found = new ArrayList<>();
        easy.forEach(found::addAll);
        SearchPlan selecting =
                search.readingReferenceFrom(SparsePass.volumesOf(search, resources, progress.slice(0.4, 0.4)));
        Splitter splitter = new Splitter(selecting, resources.threads(), progress);
        List<Candidate> kept = splitter.split(found, Axis.QUERY);
        double letters = Math.max(
                1, chunks.stream().mapToLong(chunk -> chunk.to() - chunk.from()).sum());
        double easyShare = covered(kept) / letters;
        if (easyShare < MOSTLY_EASY) {
            List<Stretch> left = new ArrayList<>();
            for (int i = 0; i < chunks.size(); i++) {
                Leftovers.collect(query, chunks.get(i), easy.get(i), left);
            }
            found.addAll(new DensePass(search, search.reference().sequences(), resources, progress.slice(0.4, 0.9))
                    .search(left, progress.slice(0.9, 1)));
            kept = splitter.split(CandidateJoiner.join(found), Axis.QUERY);
        }
        ColumnCounts columns = new ColumnCounts();
        PairLetters pair = PairLetters.of(selecting);
        kept.forEach(candidate -> columns.add(ColumnCounts.of(candidate, pair)));
        double share = Math.min(1, covered(kept) / letters);
        double identity = (double) columns.matches() / Math.max(1, columns.basePairs() + columns.gaps());
        boolean mostlyEasy = easyShare >= MOSTLY_EASY;
        MappingPlan plan = new MappingPlan(
                mapping,
                easyShare >= WORTH_A_PASS ? Optional.of(seedFor(identity, sparsest, search)) : Optional.empty(),
                mostlyEasy && mapping == Mapping.ONE_TO_ONE
                        ? MappingPlan.DenseTarget.UNALIGNED_REFERENCE
                        : MappingPlan.DenseTarget.WHOLE_REFERENCE,
                identity >= CLOSE ? ChainGapCosts.CLOSE : ChainGapCosts.DISTANT);
        return new Survey(share, columns, plan);
    }

    private static long covered(List<Candidate> slices) {
        return slices.stream()
                .mapToLong(slice -> slice.queryEnd() - slice.queryStart())
                .sum();
    }

    private static SparseSeed seedFor(double identity, SparseSeed sparsest, SearchPlan search) {
        SequenceSet query = search.query().sequences();
        long referenceLetters = search.reference().sequences().letterCount();
        boolean longRecords = query.letterCount() >= (long) SHORT_RECORDS * query.count();
        if (identity >= VERY_CLOSE && longRecords) {
            return sparsest;
        }
        // Long enough that one look-up in four or so has a chance hit, given that the word is part of the seed.
        int length =
                Math.clamp((Long.SIZE - Long.numberOfLeadingZeros(referenceLetters) + 6) / 2, 12, sparsest.length());
        return (identity >= CLOSE && longRecords) || referenceLetters >= LARGE_REFERENCE
                ? new SparseSeed("RRYY", length + 1)
                : new SparseSeed("RRY", length);
    }

    /** Evenly spread stretches of the query, but none that is mostly N. */
    private static List<Tile> chunks(SequenceSet query) {
        long meanLength = Math.clamp(query.letterCount() / query.count(), 1, CHUNK_LETTERS);
        long count = Math.min(MOST_CHUNKS, (long) CHUNKS * CHUNK_LETTERS / meanLength);
        List<Tile> chunks = chunks(query, Math.max(CHUNK_LETTERS, query.letterCount() / count));
        return 2L * chunks.size() >= count
                ? chunks
                : chunks(
                        query,
                        Math.max(CHUNK_LETTERS, query.letterCount() / count * Math.max(1, chunks.size()) / count));
    }

    private static List<Tile> chunks(SequenceSet query, long stride) {
        List<Tile> chunks = new ArrayList<>();
        long next = 0;
        for (int record = 0; record < query.count(); record++) {
            int length = query.length(record);
            for (; next < length; next += stride) {
                int from = (int) Math.max(0, Math.min(next, length - CHUNK_LETTERS));
                Tile chunk = new Tile(record, length, from, Math.min(length, from + CHUNK_LETTERS));
                if (isSequenced(query.letters(record, chunk.from(), chunk.to()))) {
                    chunks.add(chunk);
                }
            }
            next -= length;
        }
        return chunks;
    }

    private static boolean isSequenced(byte[] letters) {
        int unknown = 0;
        for (byte letter : letters) {
            unknown += Alphabet.DNA.code(letter) < Alphabet.DNA.coreSize() ? 0 : 1;
        }
        return 4 * unknown < letters.length;
    }

    /** The most heap that the sparse indexes of a reference take: 12 bytes an entry, for the sample's seed and the chosen one. */
    public static long mostIndexBytes(long referenceLetters) {
        return 12 * (referenceLetters / 32 + referenceLetters / (referenceLetters < LARGE_REFERENCE ? 8 : 16));
    }
}
