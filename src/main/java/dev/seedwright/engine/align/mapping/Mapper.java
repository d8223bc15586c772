package dev.seedwright.engine.align.mapping;

import dev.seedwright.engine.Progress;
import dev.seedwright.engine.align.Alignment;
import dev.seedwright.engine.align.merge.Candidate;
import dev.seedwright.engine.align.merge.CandidateCodec;
import dev.seedwright.engine.align.plan.Mapping;
import dev.seedwright.engine.align.plan.SearchPlan;
import dev.seedwright.engine.align.plan.Tile;
import dev.seedwright.engine.align.plan.Tiling;
import dev.seedwright.engine.align.reach.SeedInUse;
import dev.seedwright.engine.align.reach.SeedTrial;
import dev.seedwright.engine.align.reach.Site;
import dev.seedwright.engine.align.reach.Sites;
import dev.seedwright.engine.align.select.Axis;
import dev.seedwright.engine.index.SparseSeed;
import dev.seedwright.engine.sequence.SequenceSet;
import dev.seedwright.engine.sequence.Stretches;
import dev.seedwright.engine.sequence.Stretches.Stretch;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Maps a query set to a reference set, many to one or one to one. The work comes in parts that can run in any order and
 * any process; merging them gives the same alignments however the query was cut.
 */
public final class Mapper {
    /** How far a segment's alignments reach into its neighbours, to be joined up with theirs. */
    private static final int MARGIN = 1024;

    /** Many-to-one, the query's records do not compete, so they are selected once they add up to so many letters. */
    private static final long BATCH_LETTERS = 1 << 24;

    private final SearchPlan search;
    private final MappingPlan plan;
    private final Resources resources;
    private @Nullable SparsePass sparse;
    private @Nullable DensePass dense;
    private @Nullable DensePass denseOfLeftovers;
    private @Nullable SeedTrial sparseTrial;
    private @Nullable SeedTrial denseTrial;
    private @Nullable List<Site> sites;

    /** Each index is built when a part first needs it. */
    public Mapper(SearchPlan search, MappingPlan plan, Resources resources) {
        this.search = search;
        this.plan = plan;
        this.resources = resources;
    }

    private synchronized SparsePass sparse(SparseSeed seed, Progress progress) {
        sparse = sparse == null ? new SparsePass(search, seed, resources, progress) : sparse;
        return sparse;
    }

    private synchronized DensePass dense(Progress progress) {
        dense = dense == null ? new DensePass(search, search.reference().sequences(), resources, progress) : dense;
        return dense;
    }

    /** Builds the index that every part needs. */
    public void prepare(Progress progress) {
        plan.sparseSeed().ifPresentOrElse(seed -> sparse(seed, progress), () -> dense(progress));
    }

    /** The size of the indexes of the whole reference that this process has needed so far. */
    public synchronized long indexBytes() {
        return (sparse == null ? 0 : sparse.indexBytes()) + (dense == null ? 0 : dense.indexBytes());
    }

    /** Measures what the seeds that this process has needed so far can find. */
    public synchronized Optional<SeedTrial> trySeedsOfParts(Progress progress) {
        sparseTrial = sparse == null || sparseTrial != null ? sparseTrial : trial(sparse.seeds(), progress);
        denseTrial = dense == null || denseTrial != null ? denseTrial : trial(dense.seeds(), progress);
        return Stream.of(sparseTrial, denseTrial).filter(Objects::nonNull).reduce(SeedTrial::or);
    }

    /** The same for the seeds that the merge searched the unaligned stretches with. */
    public synchronized Optional<SeedTrial> trySeedsOfMerge(Progress progress) {
        return Optional.ofNullable(denseOfLeftovers).map(pass -> trial(pass.seeds(), progress));
    }

    private SeedTrial trial(List<SeedInUse> seeds, Progress progress) {
        sites = sites == null ? SeedTrial.sample(Sites.in(search.reference().withoutMasker()), progress) : sites;
        return SeedTrial.of(seeds, sites, search.thresholds().statistics(), progress);
    }

    /** Searches one part of a tiling into {@link MappingPlan#SEGMENT_LETTERS}, and returns its findings for the merge. */
    public byte[] searchPart(Tiling tiling, int part, Progress progress) {
        List<Tile> segments = IntStream.range(tiling.firstTileOfPart(part), tiling.firstTileOfPart(part + 1))
                .mapToObj(tiling::tile)
                .toList();
        boolean goesOn = plan.denseTarget() == MappingPlan.DenseTarget.WHOLE_REFERENCE;
        double sparseShare = plan.sparseSeed().isEmpty() ? 0 : goesOn ? 0.5 : 1;
        List<List<Candidate>> easy = plan.sparseSeed()
                .map(seed ->
                        sparse(seed, progress.slice(0, 0)).search(segments, MARGIN, progress.slice(0, sparseShare)))
                .orElseGet(() -> Collections.nCopies(segments.size(), List.of()));
        List<Candidate> found = new ArrayList<>();
        List<Stretch> left = new ArrayList<>();
        for (int i = 0; i < segments.size(); i++) {
            found.addAll(easy.get(i));
            if (goesOn) {
                Leftovers.collect(search.query().sequences(), segments.get(i), easy.get(i), left);
            }
        }
        if (!left.isEmpty()) {
            found.addAll(dense(progress.slice(sparseShare, sparseShare)).search(left, progress.slice(sparseShare, 1)));
        }
        return CandidateCodec.encode(found);
    }

    /** Streams the alignments, ordered by query record and then by start. */
    public MappingSummary merge(Tiling tiling, IntFunction<byte[]> parts, Consumer<Alignment> sink, Progress progress) {
        SequenceSet query = search.query().sequences();
        SearchPlan selecting =
                search.readingReferenceFrom(SparsePass.volumesOf(search, resources, progress.slice(0, 0)));
        Selector selector = new Selector(selecting, plan, resources.threads(), progress);
        MappingOutput output = new MappingOutput(search, sink);
        List<Candidate> waiting = new ArrayList<>();
        long letters = 0;
        for (int part = 0; part < tiling.partCount(); part++) {
            progress.checkCanceled();
            for (int tile = tiling.firstTileOfPart(part); tile < tiling.firstTileOfPart(part + 1); tile++) {
                letters += tiling.tile(tile).to() - tiling.tile(tile).from();
            }
            waiting.addAll(CandidateCodec.decode(parts.apply(part), query));
            if (plan.mapping() == Mapping.MANY_TO_ONE && letters >= BATCH_LETTERS && part + 1 < tiling.partCount()) {
                int unfinished = tiling.tile(tiling.firstTileOfPart(part + 1)).record();
                output.add(selector.select(waiting.stream()
                        .filter(found -> found.query() < unfinished)
                        .toList()));
                waiting.removeIf(found -> found.query() < unfinished);
                letters = 0;
                progress.report("selecting", (part + 1.0) / tiling.partCount());
            }
        }

        if (plan.denseTarget() == MappingPlan.DenseTarget.UNALIGNED_REFERENCE) {
            waiting.addAll(searchLeftovers(waiting, progress.slice(0, 0.6)));
        }
        output.add(selector.select(waiting));
        progress.report("selecting", 1);
        return output.finish();
    }

    private List<Candidate> searchLeftovers(List<Candidate> found, Progress progress) {
        SequenceSet reference = search.reference().sequences();
        List<Stretch> ofQuery = Leftovers.of(search.query().sequences(), found, Axis.QUERY);
        List<Stretch> ofReference = ofQuery.isEmpty() ? List.of() : Leftovers.of(reference, found, Axis.REFERENCE);
        if (ofReference.isEmpty()) {
            return List.of();
        }
        denseOfLeftovers =
                new DensePass(search, new Stretches(reference, ofReference), resources, progress.slice(0, 0.3));
        return denseOfLeftovers.search(ofQuery, progress.slice(0.3, 1));
    }
}
