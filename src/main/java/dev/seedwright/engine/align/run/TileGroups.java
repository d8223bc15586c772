package dev.seedwright.engine.align.run;

import dev.seedwright.engine.align.plan.QueryWindow;
import dev.seedwright.engine.align.plan.Tile;
import dev.seedwright.engine.align.plan.Tiling;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Cuts a list of tiles into the groups whose seeds a thread looks up together. Large groups are quicker, but the last
 * ones shrink so that the threads finish together. No result depends on the groups.
 */
final class TileGroups {
    private TileGroups() {}

    /** The number of each group's first tile, and then the number of tiles. */
    static int[] starts(List<Tile> tiles, int mostLetters, int threads) {
        long left = windowLetters(tiles);
        IntStream.Builder starts = IntStream.builder();
        long room = 0;
        for (int tile = 0; tile < tiles.size(); tile++) {
            int letters = windowLetters(tiles.get(tile));
            if (letters > room) {
                starts.add(tile);
                long share = threads == 1
                        ? Math.ceilDiv(left, Math.ceilDiv(left, Math.max(1, mostLetters))) + letters
                        : left / (threads + 1);
                room = Math.min(mostLetters, share);
            }
            room -= letters;
            left -= letters;
        }
        return starts.add(tiles.size()).build().toArray();
    }

    static long windowLetters(List<Tile> tiles) {
        return tiles.stream().mapToLong(tile -> windowLetters(tile)).sum();
    }

    private static int windowLetters(Tile tile) {
        return QueryWindow.size(tile.recordLength(), tile.from() - Tiling.MARGIN, tile.to() + Tiling.MARGIN);
    }
}
