package dev.seedwright.engine.adaptive;

import dev.seedwright.engine.InvalidInputException;
import dev.seedwright.engine.Progress;
import dev.seedwright.engine.align.plan.Significance;
import dev.seedwright.engine.align.reach.Sites;
import dev.seedwright.engine.index.IndexCache;
import dev.seedwright.engine.index.IndexPattern;
import dev.seedwright.engine.index.IndexedVolume;
import dev.seedwright.engine.index.Indexer;
import dev.seedwright.engine.index.Volume;
import dev.seedwright.engine.index.VolumeLayout;
import dev.seedwright.engine.scoring.Composition;
import dev.seedwright.engine.scoring.RepeatMaskers;
import dev.seedwright.engine.sequence.Masking;
import dev.seedwright.engine.sequence.SearchLetters;
import dev.seedwright.engine.sequence.SequenceSet;
import java.util.List;

/**
 * A reference of DNA, as a search would read it.
 *
 * @param maxDepth that of the search, which decides what it lists of a family of copies
 */
public record SeedTarget(SequenceSet sequences, Masking masking, int maxDepth, int volumeCapacity) {
    public SeedTarget(SequenceSet sequences, Masking masking, int maxDepth) {
        this(sequences, masking, maxDepth, VolumeLayout.defaultCapacity(sequences.alphabet()));
    }

    /** A search indexes so many letters together. */
    public long volumeLetters() {
        return Math.min(sequences.letterCount(), volumeCapacity);
    }

    List<IndexedVolume> index(
            List<IndexPattern> patterns, int maxHits, IndexCache.Lease lease, int threads, Progress progress) {
        SearchLetters letters = new SearchLetters(sequences, masking, RepeatMaskers.of(sequences.alphabet()));
        return new Indexer(lease, letters, threads, progress).index(patterns, maxHits, volumeCapacity);
    }

    /** The masked letters, from the cache in which a search keeps them. */
    public Opened open(IndexCache.Lease lease, int threads, Progress progress) {
        List<Volume> volumes = index(List.of(), 1, lease, threads, progress).stream()
                .map(IndexedVolume::volume)
                .toList();
        if (volumes.stream().allMatch(volume -> volume.usableLetters() == 0)) {
            throw new InvalidInputException(
                    "reference: all its letters are masked or ambiguous, so no seed begins in it; set masking to NONE");
        }
        return new Opened(
                this, volumes, Sites.in(sequences, volumes), Significance.compositionOf(sequences, masking), lease);
    }

    /** It lasts as long as the lease. */
    public record Opened(
            SeedTarget target, List<Volume> volumes, Sites sites, Composition composition, IndexCache.Lease lease) {
        public long usableLetters() {
            return volumes.stream().mapToLong(Volume::usableLetters).sum();
        }

        /** The usable letters of the volume that a typical letter lies in. */
        double typicalVolume() {
            return volumes.stream()
                            .mapToDouble(volume -> Math.pow(volume.usableLetters(), 2))
                            .sum()
                    / usableLetters();
        }
    }
}
