package dev.seedwright.api.alignment;

import dev.seedwright.api.Fields;
import dev.seedwright.api.JobRequest;
import dev.seedwright.api.scoring.ScoringSpec;
import dev.seedwright.api.search.Effort;
import dev.seedwright.api.search.SearchFields;
import dev.seedwright.api.seed.SeedSpec;
import dev.seedwright.engine.align.plan.Mapping;
import dev.seedwright.engine.align.plan.Placing;
import dev.seedwright.engine.align.plan.SearchSettings;
import dev.seedwright.engine.align.plan.Tiling;
import dev.seedwright.engine.sequence.Masking;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(description = "A search for local alignments. Only reference and query are required.")
public record AlignmentRequest(
        @Schema(description = "A label of up to " + Fields.MAX_NAME_LENGTH + " characters. Default: none.") @Nullable
        String name,

        @Schema(
                description = "Threads, from 1 to " + Fields.MAX_THREADS
                        + ". The output does not depend on it. Default: one for each core.")
        @Nullable
        Integer threads,

        @Schema(description = "The id of the sequences to search in.", requiredMode = Schema.RequiredMode.REQUIRED)
        @Nullable
        String reference,

        @Schema(
                description =
                        "The id of the sequences to search with: DNA on both strands, or proteins. If one set is DNA and the other proteins, the DNA is translated in six frames.",
                requiredMode = Schema.RequiredMode.REQUIRED)
        @Nullable
        String query,

        @Schema(
                description =
                        "ALL gives every local alignment. MANY_TO_ONE aligns each query letter at most once, as for reads. ONE_TO_ONE aligns each reference letter at most once too, as for two genomes. These two work on DNA, learn their own scores and choose their own passes, so they need no other field. Default: ALL.")
        @Nullable
        Mapping mapping,

        @Schema(
                description = "From 1 (fastest) to " + Effort.HIGHEST
                        + " (most sensitive). It sets seeds, maxHits and gaplessThreshold together. Default: "
                        + Effort.DEFAULT + ", or " + MAPPING_EFFORT + " with a mapping.")
        @Nullable
        Integer effort,

        @Schema(
                description =
                        "First train a model on the two DNA sets and design the effort level's seeds for it. Its scores are used too, unless scoring or any field in score units is given. Default: false.")
        @Nullable
        Boolean tune,

        @Schema(
                description = "DNA seeds, up to " + SeedSpec.MAX_SEEDS
                        + ". Each has an index of 4 to 5 bytes a letter. Default: the effort level's.")
        @Nullable
        List<SeedSpec> seeds,

        @Schema(description = "The id of a design, whose seeds are used. Default: none.") @Nullable
        String seedsFrom,

        @Schema(
                description =
                        "Subset patterns, in place of seeds: 1 for the same letter, 0 for any, and the symbols of subsetSymbols. Default for proteins: the effort level's.")
        @Nullable
        List<String> subsetSeeds,

        @Schema(
                description =
                        "What each further symbol of subsetSeeds accepts: letters match within a group, as in \"S=AT CG\". Built in: T for DNA, and F, M and E for proteins in 15, 10 and 8 groups.")
        @Nullable
        List<String> subsetSymbols,

        @Schema(
                description =
                        "True: a seed is the shortest prefix of the repeated pattern with at most maxHits hits. False: it is the pattern once. BLASTZ and score seeds are never adaptive, nor are those of a translated search. Default: true, but for proteins only if subsetSeeds or maxHits is given.")
        @Nullable
        Boolean adaptive,

        @Schema(
                description =
                        "The most hits that one seed may have by chance in the reference, from 1 to " + MAX_HITS
                                + ". Time grows in step with it. Default: the effort level's, or "
                                + FIXED_SEED_HITS
                                + " if no seed is adaptive. Protein seeds that are not adaptive have no limit unless it is given, and a translated search takes none.")
        @Nullable
        Integer maxHits,

        @Schema(
                description = "Index every so many positions of the reference, from 1 to " + MAX_STEP
                        + ". It divides the index's size. Default: 1.")
        @Nullable
        Integer referenceStep,

        @Schema(
                description =
                        "Seed at every so many positions of the query, from 1 to " + MAX_STEP
                                + ". It divides the seeding time. Default: 1, but up to 3 for a mapping of a large query that sets no effort.")
        @Nullable
        Integer queryStep,

        @Nullable ScoringSpec scoring,

        @Schema(
                description =
                        "For DNA against proteins, in either role: NCBI's number of the genetic code, such as 2 for vertebrate mitochondria or 4 for mycoplasmas. Default: 1, the standard code, which translates as 11 does.")
        @Nullable
        Integer geneticCode,

        @Schema(
                description =
                        "For DNA against proteins: the cost of skipping a base or reading one twice, in score units. 0 allows no frameshifts. Default: "
                                + FRAMESHIFT_NATS + " nats, which is 15 under BLOSUM62.")
        @Nullable
        Integer frameshiftCost,

        @Schema(
                description =
                        "The lowest score to report, from 1, in score units. Default: the score that has maxEvalue.")
        @Nullable
        Long minScore,

        @Schema(
                description =
                        "The highest E-value to report: how many alignments as good are expected by chance in the whole search. With minScore, both must hold. Default: "
                                + DEFAULT_EVALUE + " without minScore.")
        @Nullable
        Double maxEvalue,

        @Schema(
                description =
                        "Report every exact occurrence of a whole query record of " + Placing.LEAST_BASES + " bases or "
                                + Placing.LEAST_RESIDUES + " amino acids, up to " + Placing.SHORT_RECORD
                                + " letters, even if it misses the cut-off. Default: true unless minScore or maxEvalue is given.")
        @Nullable
        Boolean keepExactMatches,

        @Schema(
                description =
                        "Find every gapless placement of each whole query record with at most this many mismatches, from 0 to "
                                + MAX_MISMATCHES
                                + ", and nothing else. IUPAC codes match what they stand for, and nothing is masked. There is no cut-off unless one is given. Default: none, for a seeded search.")
        @Nullable
        Integer maxMismatches,

        @Schema(description = "False for alignments without gaps. Default: true.") @Nullable
        Boolean gapped,

        @Schema(
                description =
                        "The gapless score that a hit needs to go on, from 1, in score units. The other quick tests follow from it; lower is slower and more sensitive. Default: from the effort, the matrix and the reference's size.")
        @Nullable
        Integer gaplessThreshold,

        @Schema(
                description = "How far a gapless extension may fall under its best score, from 1 to "
                        + SearchSettings.MAX_GAPLESS_DROP + " score units. Default: " + GAPLESS_DROP_NATS + " nats.")
        @Nullable
        Integer gaplessDrop,

        @Schema(
                description = "How far a gapped extension may fall under its best score, from 1 to "
                        + SearchSettings.MAX_GAPPED_DROP + " score units, and no more than a gap of "
                        + SearchSettings.MAX_GAP_RUN + " costs. Default: " + DNA_DROP_NATS + " nats for DNA, "
                        + SCAN_DROP_NATS + " for proteins, or " + PROTEIN_DROP_NATS
                        + " where maxHits applies to them, and " + MAPPING_DROP_NATS + " with a mapping.")
        @Nullable
        Integer gappedDrop,

        @Schema(
                description =
                        "NONE ignores case. SOFT lets lowercase be aligned, but not seed or carry an alignment. HARD never aligns it. AUTO is SOFT plus the built-in repeat masker, and takes a file all in lowercase as unmasked. Default: AUTO.")
        @Nullable
        Masking masking,

        @Schema(
                description =
                        "No further alignment is begun on a strand where this many cover the query already, from 1 to "
                                + MAX_DEPTH
                                + ". The best copies come first. It bounds time in repeats, and a warning says when it did. Default: "
                                + DNA_DEPTH + " for DNA, " + PROTEIN_DEPTH + " for proteins, " + MAX_DEPTH
                                + " with maxMismatches, " + MAPPING_DEPTH + " with a mapping.")
        @Nullable
        Integer maxDepth,

        @Schema(
                description =
                        "Drop an alignment if this many better ones each cover half of its stretch of the query, from 1 to "
                                + MAX_DEPTH + ". Default: keep all.")
        @Nullable
        Integer bestPerRegion,

        @Schema(description = "The most alignments to give, from 1. Default: " + DEFAULT_MAX_ALIGNMENTS + ".") @Nullable
        Long maxAlignments,

        @Schema(
                description =
                        "Beyond maxAlignments, true keeps the first ones and marks the result as truncated, and false fails the job. Default: false.")
        @Nullable
        Boolean truncate,

        @Schema(
                description = "Query letters in each part that a worker takes, from 1; records are cut only every "
                        + Tiling.TILE_LETTERS + ". The output does not depend on it. Default: several seconds' work.")
        @Nullable
        Long partLetters)
        implements JobRequest, SearchFields {

    static final long DEFAULT_MAX_ALIGNMENTS = 100_000_000;
}
