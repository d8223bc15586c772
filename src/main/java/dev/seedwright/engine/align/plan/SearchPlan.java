package dev.seedwright.engine.align.plan;

import dev.seedwright.engine.index.Volume;
import dev.seedwright.engine.index.VolumeCodes;
import dev.seedwright.engine.scoring.RepeatMaskers;
import dev.seedwright.engine.scoring.ScoringScheme;
import dev.seedwright.engine.sequence.Alphabet;
import dev.seedwright.engine.sequence.CodeReader;
import dev.seedwright.engine.sequence.Masking;
import dev.seedwright.engine.sequence.RepeatMasker;
import dev.seedwright.engine.sequence.SearchLetters;
import dev.seedwright.engine.sequence.SequenceSet;
import dev.seedwright.engine.sequence.Strand;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What every stage and thread of one search reads, and none changes. */
public final class SearchPlan {

    private final SearchSettings settings;
    private final Significance significance;
    private final Kernels kernels;
    private final SearchLetters reference;
    private final CodeReader referenceCodes;
    private final SearchLetters query;
    private final Thresholds thresholds;
    private final RepeatPolicy repeats;
    private final CodeScores scores;
    private final CodeScores maskedScores;
    private final int highestScore;

    private final double meanMatchScore;
    private final ScoringScheme scheme;
    private final @Nullable SearchPlan forMinusStrand;

    private SearchPlan(
            SearchLetters reference,
            CodeReader referenceCodes,
            SearchLetters query,
            SearchSettings settings,
            Thresholds thresholds,
            Significance significance,
            Kernels kernels,
            ScoringScheme scheme,
            @Nullable SearchPlan forMinusStrand) {
        this.settings = settings;
        this.significance = significance;
        this.kernels = kernels;
        this.reference = reference;
        this.referenceCodes = referenceCodes;
        this.query = query;
        this.scheme = scheme;
        this.forMinusStrand = forMinusStrand;
        this.thresholds = thresholds;
        repeats = new RepeatPolicy(settings.seeding().maxHits(), settings.maxDepth());
        scores = new CodeScores(scheme.matrix(), false);
        maskedScores = new CodeScores(scheme.matrix(), true);
        highestScore = scheme.matrix().highest();
        meanMatchScore = IntStream.range(0, alphabet().coreSize())
                .map(letter -> scores.of(letter, letter))
                .average()
                .orElseThrow();
    }

    public static SearchPlan of(
            SequenceSet reference,
            SequenceSet query,
            SearchSettings settings,
            Significance significance,
            Kernels kernels) {
        return of(reference, query, settings, Thresholds.of(settings, significance.gapless()), significance, kernels);
    }

    /** The same search, with another way to read the same query. */
    public SearchPlan reading(SearchLetters sameQuery) {
        return reading(referenceCodes, sameQuery);
    }

    /** The same search, for stages that read the reference at scattered places. The volumes must hold all of it. */
    public SearchPlan readingReferenceFrom(List<Volume> volumes) {
        return reading(new VolumeCodes(volumes), query);
    }

    private SearchPlan reading(CodeReader sameReference, SearchLetters sameQuery) {
        return new SearchPlan(
                reference,
                sameReference,
                sameQuery,
                settings,
                thresholds,
                significance,
                kernels,
                scheme,
                forMinusStrand == null ? null : forMinusStrand.reading(sameReference, sameQuery));
    }

    /** The same search on parts of the two sets. It keeps whatever passes the quick tests and reaches a lower score. */
    public SearchPlan onParts(SequenceSet ofReference, SequenceSet ofQuery, long minScore) {
        return of(ofReference, ofQuery, settings.withMinScore(minScore), thresholds, significance, kernels);
    }

    private static SearchPlan of(
            SequenceSet reference,
            SequenceSet query,
            SearchSettings settings,
            Thresholds thresholds,
            Significance significance,
            Kernels kernels) {
        ScoringScheme plus = settings.scheme();
        ScoringScheme minus = plus.forQueryStrand(Strand.MINUS);
        RepeatMasker masker = RepeatMaskers.of(plus.matrix().alphabet());
        SearchLetters referenceLetters = new SearchLetters(reference, settings.masking(), masker);
        SearchLetters queryLetters = new SearchLetters(query, settings.masking(), masker);
        CodeReader codes = referenceLetters.withoutSoftMasks();
        SearchPlan forMinus = minus.matrix().equals(plus.matrix())
                ? null
                : new SearchPlan(
                        referenceLetters,
                        codes,
                        queryLetters,
                        settings,
                        thresholds,
                        significance,
                        kernels,
                        minus,
                        null);
        return new SearchPlan(
                referenceLetters, codes, queryLetters, settings, thresholds, significance, kernels, plus, forMinus);
    }

    /** The plan whose scores apply to a strand of the query. Only a matrix that tells the strands apart makes two. */
    public SearchPlan forStrand(Strand strand) {
        return strand == Strand.MINUS && forMinusStrand != null ? forMinusStrand : this;
    }

    public List<Strand> strands() {
        return alphabet() == Alphabet.DNA ? List.of(Strand.PLUS, Strand.MINUS) : List.of(Strand.PLUS);
    }

    public SearchSettings settings() {
        return settings;
    }

    public Significance significance() {
        return significance;
    }

    public Kernels kernels() {
        return kernels;
    }

    /** The reference's letters and walls. They may carry some of the soft masks. */
    CodeReader referenceCodes() {
        return referenceCodes;
    }

    public SearchLetters reference() {
        return reference;
    }

    public SearchLetters query() {
        return query;
    }

    public Thresholds thresholds() {
        return thresholds;
    }

    public RepeatPolicy repeats() {
        return repeats;
    }

    /** The scheme for the strand that this plan is for. */
    public ScoringScheme scheme() {
        return scheme;
    }

    /** The scheme for the extension kernels. */
    public ScoringScheme extensionScheme() {
        return settings.forExtension(scheme);
    }

    public CodeScores scores() {
        return scores;
    }

    /** Like {@link #scores}, but a pair with a soft-masked letter scores no more than zero. */
    public CodeScores maskedScores() {
        return maskedScores;
    }

    public int highestScore() {
        return highestScore;
    }

    /** The mean score of a definite letter against itself. */
    public double meanMatchScore() {
        return meanMatchScore;
    }

    public Alphabet alphabet() {
        return scheme.matrix().alphabet();
    }

    public boolean hasSoftMasks() {
        return settings.masking() == Masking.SOFT || settings.masking() == Masking.AUTO;
    }
}
