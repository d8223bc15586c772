package dev.seedwright.engine.align.mapping;

import dev.seedwright.engine.Parallel;
import dev.seedwright.engine.Progress;
import dev.seedwright.engine.align.merge.Candidate;
import dev.seedwright.engine.align.plan.SearchPlan;
import dev.seedwright.engine.align.plan.Tile;
import dev.seedwright.engine.align.reach.SeedInUse;
import dev.seedwright.engine.align.reach.SparseSeedInUse;
import dev.seedwright.engine.align.seeding.SparseSeeding;
import dev.seedwright.engine.index.IndexedVolume;
import dev.seedwright.engine.index.Indexer;
import dev.seedwright.engine.index.SparseIndex;
import dev.seedwright.engine.index.SparseSeed;
import dev.seedwright.engine.index.Volume;
import dev.seedwright.engine.sequence.Masking;
import dev.seedwright.engine.sequence.SearchLetters;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** The cheap pass: sparse seeds, and a fast extension from the groups of hits that can matter. */
final class SparsePass {
    private final SearchPlan search;
    private final SparseSeed seed;
    private final int threads;
    private final List<Volume> volumes;
    private final List<SparseIndex> indexes = new ArrayList<>();

    /** Under AUTO nothing is masked here: the index ignores common words, and the masker would cost more than the pass. */
    SparsePass(SearchPlan search, SparseSeed seed, Resources resources, Progress progress) {
        this.search = search;
        this.seed = seed;
        this.threads = resources.threads();
        volumes = volumesOf(search, resources, progress);
        volumes.forEach(volume -> indexes.add(volume.sparseIndex(seed, threads, progress)));
    }

    /** The reference's letters alone, from the cache. */
    static List<Volume> volumesOf(SearchPlan search, Resources resources, Progress progress) {
        return new Indexer(resources.indexes(), unmaskedUnlessAsked(search.reference()), resources.threads(), progress)
                .index(List.of(), 1, search.settings().volumeCapacity()).stream()
                        .map(IndexedVolume::volume)
                        .toList();
    }

    static SearchLetters unmaskedUnlessAsked(SearchLetters letters) {
        return letters.masking() == Masking.AUTO ? letters.withoutSoftMasks() : letters;
    }

    List<SeedInUse> seeds() {
        return List.of(
                new SparseSeedInUse(seed, volumes, indexes, search.repeats().sparseHits()));
    }

    long indexBytes() {
        return indexes.stream().mapToLong(SparseIndex::byteSize).sum();
    }

    /** The candidates of each tile. They reach up to {@code margin} letters into its neighbours. */
    List<List<Candidate>> search(List<Tile> tiles, int margin, Progress progress) {
        List<List<Candidate>> found = new ArrayList<>(Collections.nCopies(tiles.size(), List.of()));
        AtomicInteger done = new AtomicInteger();
        Parallel.forEach(
                tiles.size(),
                threads,
                () -> new SegmentSearch(
                        search, volumes, new SparseSeeding(seed, indexes, search.repeats()), seed, progress),
                (worker, i) -> {
                    progress.checkCanceled();
                    found.set(i, worker.search(tiles.get(i), margin));
                    progress.report("searching", (double) done.incrementAndGet() / tiles.size());
                });
        return found;
    }
}
