package dev.seedwright.engine.align.reach;

import dev.seedwright.engine.align.plan.SearchSeed;
import dev.seedwright.engine.index.IndexPattern;
import dev.seedwright.engine.index.SeedText;
import dev.seedwright.engine.index.SparseIndex;
import dev.seedwright.engine.index.SparseSeed;
import dev.seedwright.engine.index.Volume;
import dev.seedwright.engine.index.VolumeCodes;
import java.util.List;

/** The seed of a mapping's first pass. A copy that matches for its whole length has its word too. */
public final class SparseSeedInUse implements SeedInUse {
    private final SparseSeed sparse;
    private final SearchSeed seed;
    private final List<Volume> volumes;
    private final List<SparseIndex> indexes;
    private final int[] places;

    /** There is an index for each volume. A seed with more than {@code maxHits} hits there is skipped. */
    public SparseSeedInUse(SparseSeed sparse, List<Volume> volumes, List<SparseIndex> indexes, int maxHits) {
        this.sparse = sparse;
        seed = SearchSeed.of(IndexPattern.ofBases("1".repeat(sparse.length()), false, 1));
        this.volumes = volumes;
        this.indexes = indexes;
        places = new int[maxHits + 1];
    }

    @Override
    public SearchSeed seed() {
        return seed;
    }

    @Override
    public int[] lengths(Site site) {
        int[] lengths = new int[site.length()];
        lookUp(site, site.length(), lengths);
        return lengths;
    }

    @Override
    public double hits(Site query, int columns) {
        return lookUp(query, columns, new int[columns]) / Sites.shareOfVolume(query.record, volumes);
    }

    private long lookUp(Site site, int columns, int[] lengths) {
        SparseIndex index = indexes.get(VolumeCodes.volumeOf(site.record, volumes));
        int[] starts = new int[sparse.mostSeeds(columns)];
        int count = sparse.select(site.text, SeedText.PADDING, SeedText.PADDING + columns, starts);
        long hits = 0;
        for (int i = 0; i < count; i++) {
            int found = index.find(sparse.hash(site.text, starts[i]), places);
            if (found < places.length) {
                lengths[starts[i] - SeedText.PADDING] = sparse.length();
                hits += found;
            }
        }
        return hits;
    }
}
