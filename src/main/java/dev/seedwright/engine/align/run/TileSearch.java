package dev.seedwright.engine.align.run;

import dev.seedwright.engine.Parallel;
import dev.seedwright.engine.Progress;
import dev.seedwright.engine.align.extend.GaplessStage;
import dev.seedwright.engine.align.extend.GappedStage;
import dev.seedwright.engine.align.extend.RegionLeaders;
import dev.seedwright.engine.align.extend.ScoredPath;
import dev.seedwright.engine.align.extend.XDropExtension;
import dev.seedwright.engine.align.merge.TileFindings;
import dev.seedwright.engine.align.merge.VolumeStrand;
import dev.seedwright.engine.align.plan.Omissions;
import dev.seedwright.engine.align.plan.QueryWindow;
import dev.seedwright.engine.align.plan.SearchPlan;
import dev.seedwright.engine.align.plan.Tile;
import dev.seedwright.engine.align.plan.Tiling;
import dev.seedwright.engine.align.scan.Placements;
import dev.seedwright.engine.align.seeding.LookAhead;
import dev.seedwright.engine.align.seeding.LookAheadRoom;
import dev.seedwright.engine.align.seeding.SeedWindow;
import dev.seedwright.engine.align.seeding.SeedingStage;
import dev.seedwright.engine.index.IndexedVolume;
import dev.seedwright.engine.sequence.Alphabet;
import dev.seedwright.engine.sequence.Strand;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * One thread's pipeline for one volume: seeding, then gapless and gapped extension. What it finds in a tile depends on
 * that tile alone, never on which ones it searched before.
 */
public final class TileSearch {
    private final SearchPlan search;
    private final int volumeNumber;
    private final IndexedVolume volume;
    private final Placements placements;
    private final Progress progress;
    private final LookAhead ahead;
    private final IdentityHashMap<SearchPlan, Stages> stagesOfPlan = new IdentityHashMap<>();

    private record Stages(SeedingStage seeding, GaplessStage gapless, XDropExtension extension) {}

    /** Takes what was found in the tile with a number. It is called on any of the threads. */
    public interface Results {
        void accept(int tile, List<TileFindings> findings);
    }

    private TileSearch(
            SearchPlan search, int volumeNumber, IndexedVolume volume, Placements placements, Progress progress) {
        this.search = search;
        this.volumeNumber = volumeNumber;
        this.volume = volume;
        this.placements = placements;
        this.progress = progress;
        ahead = new LookAhead(search, volume, progress);
    }

    public static void searchAll(
            SearchPlan search,
            int volumeNumber,
            IndexedVolume volume,
            Placements placements,
            List<Tile> tiles,
            int threads,
            Results results,
            Progress progress) {
        long letters = isSeeded(search) && search.alphabet() == Alphabet.DNA ? TileGroups.windowLetters(tiles) : 0;
        try (LookAheadRoom.Loan room =
                LookAheadRoom.OF_PROCESS.borrow(search.settings().seeding(), letters, threads)) {
            int[] starts = TileGroups.starts(tiles, room.lettersPerThread(), threads);
            Parallel.forEach(
                    starts.length - 1,
                    threads,
                    () -> new TileSearch(search, volumeNumber, volume, placements, progress),
                    (pipeline, group) -> pipeline.searchGroup(tiles, starts[group], starts[group + 1], results));
        }
    }

    private static boolean isSeeded(SearchPlan search) {
        return !search.settings().placing().replacesSeeds();
    }

    private void searchGroup(List<Tile> tiles, int from, int to, Results results) {
        List<List<SeedWindow>> windows = new ArrayList<>();
        List<SeedWindow> inOrder = new ArrayList<>();
        for (Tile tile : tiles.subList(from, to)) {
            progress.checkCanceled();
            windows.add(isSeeded(search) ? windowsOf(tile) : List.of());
            inOrder.addAll(windows.getLast());
        }
        ahead.expect(inOrder);
        for (int tile = from; tile < to; tile++) {
            progress.checkCanceled();
            results.accept(tile, search(tiles.get(tile), windows.get(tile - from)));
        }
    }

    /** One for each strand. */
    private List<SeedWindow> windowsOf(Tile tile) {
        QueryWindow plus = QueryWindow.read(
                search.query(), tile.record(), Strand.PLUS, tile.from() - Tiling.MARGIN, tile.to() + Tiling.MARGIN);
        List<SeedWindow> windows = new ArrayList<>(2);
        for (Strand strand : search.strands()) {
            QueryWindow window = strand == Strand.PLUS ? plus : plus.otherStrand(tile.recordLength());
            windows.add(new SeedWindow(window, search.alphabet(), tile.start(strand), tile.end(strand)));
        }
        return windows;
    }

    private List<TileFindings> search(Tile tile, List<SeedWindow> windows) {
        List<TileFindings> findings = new ArrayList<>();
        RegionLeaders leaders = new RegionLeaders(search.settings().bestPerRegion(), tile.recordLength());
        for (Strand strand : search.strands()) {
            Omissions omissions = new Omissions();
            List<ScoredPath> paths = placements.of(tile, strand, omissions);
            if (!windows.isEmpty()) {
                SeedWindow seeded = windows.get(findings.size());
                paths = searchSeeded(strand, seeded, paths, leaders, omissions);
                if (strand == Strand.PLUS && volumeNumber == 0) {
                    omissions.count(Omissions.Kind.MASKED_LETTERS, seeded.window.maskedLetters(tile.from(), tile.to()));
                }
            }
            findings.add(new TileFindings(new VolumeStrand(volumeNumber, strand), paths, omissions));
        }
        return findings;
    }

    private List<ScoredPath> searchSeeded(
            Strand strand, SeedWindow seeded, List<ScoredPath> placed, RegionLeaders leaders, Omissions omissions) {
        SearchPlan plan = search.forStrand(strand);
        Stages stages = stagesOfPlan.computeIfAbsent(plan, this::newStages);
        stages.gapless.beginWindow(seeded.window);
        stages.seeding.seed(seeded, omissions);
        return new GappedStage(plan, stages.extension, volume.volume(), seeded.window, omissions, progress)
                .extend(placed, stages.gapless.bestFirst(), leaders, strand);
    }

    private Stages newStages(SearchPlan plan) {
        GaplessStage gapless = new GaplessStage(plan, volume.volume().codes());
        return new Stages(new SeedingStage(plan, volume, ahead, gapless, progress), gapless, XDropExtension.of(plan));
    }
}
