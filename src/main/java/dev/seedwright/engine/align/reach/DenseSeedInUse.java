package dev.seedwright.engine.align.reach;

import dev.seedwright.engine.align.plan.RepeatPolicy;
import dev.seedwright.engine.align.plan.SearchPlan;
import dev.seedwright.engine.align.plan.SearchSeed;
import dev.seedwright.engine.align.plan.Seeding;
import dev.seedwright.engine.index.CopyFinder;
import dev.seedwright.engine.index.IndexedVolume;
import dev.seedwright.engine.index.SeedBatch;
import dev.seedwright.engine.index.SeedIndex;
import dev.seedwright.engine.index.SeedLengths;
import dev.seedwright.engine.index.SeedText;
import dev.seedwright.engine.index.Volume;
import dev.seedwright.engine.index.VolumeCodes;
import dev.seedwright.engine.index.VolumeLayout;
import dev.seedwright.engine.scoring.Composition;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A seed of the ordinary search. It looks a site up as the seeding stage looks up a query, but lists no hits. */
public final class DenseSeedInUse implements SeedInUse {
    private final SearchSeed seed;
    private final int queryStep;
    private final RepeatPolicy repeats;
    private final Composition composition;
    private final List<Volume> volumes = new ArrayList<>();
    private final List<SeedIndex> indexes = new ArrayList<>();
    private final SeedBatch batch = new SeedBatch();
    private @Nullable OpenVolume open;

    /** Only one is held at a time, since its letters are on the heap. */
    private record OpenVolume(int number, SeedText letters, SeedIndex index, CopyFinder copies, SeedLengths ruler) {}

    private DenseSeedInUse(
            Seeding seeding, int number, List<IndexedVolume> indexed, RepeatPolicy repeats, Composition composition) {
        seed = seeding.seeds().get(number);
        queryStep = seeding.queryStep();
        this.repeats = repeats;
        this.composition = composition;
        for (IndexedVolume volume : indexed) {
            volumes.add(volume.volume());
            indexes.add(volume.indexes().get(number));
        }
    }

    /** The indexes may be of only a part of the reference. A site is then looked up as if that part held it. */
    public static List<SeedInUse> of(SearchPlan search, List<IndexedVolume> indexed) {
        return of(
                search.settings().seeding(),
                indexed,
                search.repeats(),
                search.thresholds().statistics().reference());
    }

    public static List<SeedInUse> of(
            Seeding seeding, List<IndexedVolume> indexed, RepeatPolicy repeats, Composition composition) {
        List<SeedInUse> seeds = new ArrayList<>();
        for (int number = 0; number < seeding.seeds().size(); number++) {
            seeds.add(new DenseSeedInUse(seeding, number, indexed, repeats, composition));
        }
        return seeds;
    }

    @Override
    public SearchSeed seed() {
        return seed;
    }

    @Override
    public int[] lengths(Site site) {
        VolumeLayout layout =
                volumes.get(VolumeCodes.volumeOf(site.record, volumes)).layout();
        int position = site.from + (layout.holds(site.record) ? layout.start(site.record) : 0);
        // The two steps meet each diagonal once in their product, at a position that is indexed.
        int step = queryStep * seed.pattern.step();
        int[] lengths = new int[site.length()];
        lookUp(site, Math.floorMod(-position, step), site.length(), step, lengths);
        return lengths;
    }

    @Override
    public double hits(Site query, int columns) {
        return lookUp(query, query.firstColumn(queryStep), columns, queryStep, new int[columns])
                / Sites.shareOfVolume(query.record, volumes);
    }

    private OpenVolume volumeOf(Site site) {
        int number = VolumeCodes.volumeOf(site.record, volumes);
        if (open == null || open.number != number) {
            SeedText letters = volumes.get(number).text();
            SeedIndex index = indexes.get(number);
            open = new OpenVolume(
                    number,
                    letters,
                    index,
                    new CopyFinder(index, letters, composition, repeats.maxHits()),
                    new SeedLengths(index));
        }
        return open;
    }

    /** Fills in the lengths at some columns, and returns the hits there. */
    private long lookUp(Site site, int first, int end, int step, int[] lengths) {
        OpenVolume volume = volumeOf(site);
        CopyFinder copies = volume.copies;
        long hits = 0;
        int lastSample = Integer.MIN_VALUE;
        for (int start = first; start < end; start += batch.size() * step) {
            batch.clear();
            for (int column = start; column < end && batch.size() < SeedBatch.CAPACITY; column += step) {
                batch.add(SeedText.PADDING + column);
            }
            volume.index.find(
                    volume.letters,
                    site.text,
                    batch,
                    repeats.maxHits(),
                    repeats.familyHits(),
                    seed -> repeats.growsThroughFamily(batch.position(seed)));
            for (int i = 0; i < batch.size(); i++) {
                int column = start + i * step;
                boolean samples = repeats.samplesFamily(column, lastSample);
                boolean family = !copies.isPlain(batch, i)
                        && (samples || batch.hitCount(i) <= repeats.familyHits())
                        && copies.findFamily(site.text, batch, i);
                boolean cut = family && samples && copies.hitCount() > repeats.familyHits();
                if (cut) {
                    lastSample = column;
                    copies.keepClosest(site.text, batch, i, repeats.familyHits());
                }
                if (family && copies.hitCount() <= repeats.familyHits()) {
                    // A seed of fixed length has no way to prefer the site to the family's other copies.
                    lengths[column] = cut && !seed.pattern.adaptive() ? 0 : volume.ruler.ofKeyBits(copies.keyBits());
                    hits += copies.hitCount();
                } else if (batch.hitCount(i) <= repeats.maxHits()) {
                    lengths[column] = volume.ruler.ofRareSeed(volume.letters, batch, i);
                    hits += batch.hitCount(i);
                }
            }
        }
        return hits;
    }
}
