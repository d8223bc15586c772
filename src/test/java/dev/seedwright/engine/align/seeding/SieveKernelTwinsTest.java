package dev.seedwright.engine.align.seeding;

import static org.assertj.core.api.Assertions.assertThat;

import dev.seedwright.engine.align.Windows;
import dev.seedwright.engine.align.plan.Kernels;
import dev.seedwright.engine.index.SeedText;
import dev.seedwright.engine.sequence.Alphabet;
import dev.seedwright.engine.sequence.Simulation;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SieveKernelTwinsTest {
    private static final List<ColumnOdds> ODDS =
            List.of(new ColumnOdds(0.99, -0.32, -1.24), new ColumnOdds(4, -4, -4), new ColumnOdds(0.1, 0.1, -0.2));

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 3, 4, 31, 32, 33, 63, 64, 65, 511, Hits.BATCH})
    void screensAreEqual(int hitCount) {
        Simulation simulation = Simulation.dna(hitCount);
        Random random = simulation.random();
        String original = "A".repeat(150) + simulation.letters(250);
        SeedText reference = packed(original);
        SeedText query = packed(original.substring(0, 200) + simulation.mutate(original.substring(200), 0.4, 0));
        Hits hits = new Hits(Hits.BATCH);
        for (int i = 0; i < hitCount; i++) {
            int point = SeedText.PADDING + random.nextInt(original.length());
            hits.add(point, point + (random.nextBoolean() ? 0 : random.nextInt(-14, 15)));
        }
        for (ColumnOdds odds : ODDS) {

            List<int[]> screened = new ArrayList<>();
            for (Kernels kernels : Kernels.values()) {

                screened.add(new int[hitCount]);
                BandScreen.of(kernels, new ScreenScores(odds, 4, 0.3))
                        .score(reference, query, hits, 0, hitCount, screened.getLast());
            }

            assertThat(screened).allSatisfy(each -> assertThat(each).isEqualTo(screened.getFirst()));
        }
    }

    @ParameterizedTest
    @EnumSource
    void flanksAreTheBasesOnEitherSideOfEachPoint(Kernels kernels) {
        Simulation simulation = Simulation.dna(6);
        SeedText text = packed(simulation.letters(2_200_000));
        FlankReader reader = FlankReader.of(kernels);
        for (int count : List.of(0, 1, 2, 3, 5, 17, Hits.BATCH - 1, Hits.BATCH)) {
            int[] points = simulation
                    .random()
                    .ints(count + FlankReader.OVERRUN, SeedText.PADDING, 2_200_000)
                    .toArray();
            long[] words = new long[2 * points.length];

            reader.read(text, points, count, words);

            for (int i = 0; i < count; i++) {
                assertThat(words[2 * i]).isEqualTo(text.bases(points[i] - SeedText.BASES_PER_WORD));
                assertThat(Long.reverseBytes(words[2 * i + 1])).isEqualTo(text.bases(points[i]));
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void theFilterPassesTheHitsWhoseBestRunOfBlocksReachesTheThreshold(Kernels kernels) {
        Simulation simulation = Simulation.dna(5);
        Random random = simulation.random();
        String reference = "A".repeat(150) + simulation.letters(250);
        String query = reference.substring(0, 200) + simulation.mutate(reference.substring(200), 0.4, 0);
        for (ColumnOdds odds : ODDS) {
            FilterScores scores = FilterScores.of(odds, 12 * odds.match());
            Hits hits = new Hits(Hits.BATCH + FlankReader.OVERRUN);
            Flanks flanks = new Flanks();
            List<Integer> expected = new ArrayList<>();
            for (int count = 1; count <= Flanks.LONGEST_RUN; count += 1 + count % 2) {
                int queryPoint = random.nextInt(32, 368);
                flanks.addRun(hits.size, count, SeedText.PADDING + queryPoint);
                for (int i = 0; i < count; i++) {
                    int point = random.nextBoolean() ? queryPoint : random.nextInt(32, 368);
                    if (side(scores, reference, point, query, queryPoint, 1)
                                    + side(scores, reference, point - 1, query, queryPoint - 1, -1)
                            >= scores.threshold()) {
                        expected.add(hits.size);
                    }
                    hits.add(SeedText.PADDING + point, 0);
                }
            }
            flanks.read(FlankReader.of(kernels), packed(reference), hits, packed(query));
            List<Integer> passed = new ArrayList<>();
            int runs = HitFilter.of(kernels, scores).filter(flanks);
            for (int i = 0; i < runs; i++) {
                int first = flanks.firstHits[flanks.passingRuns[i]];
                BitSet.valueOf(new long[] {flanks.passingHits[i]}).stream().forEach(bit -> passed.add(first + bit / 2));
            }
            assertThat(passed).isEqualTo(expected).isNotEmpty().hasSizeLessThan(hits.size);
        }
    }

    private static int side(
            FilterScores scores, String reference, int inReference, String query, int inQuery, int step) {
        int sum = 0;
        int best = Integer.MIN_VALUE;
        for (int i = 0; i < 32; i++) {
            char top = reference.charAt(inReference + step * i);
            char bottom = query.charAt(inQuery + step * i);
            sum -= top == bottom ? 0 : scores.mismatchCost();
            sum -= (top == 'A' || top == 'G') == (bottom == 'A' || bottom == 'G') ? 0 : scores.transversionCost();
            if ((i + 1) % FilterScores.BLOCK_BASES == 0) {
                sum += scores.perfectBlock();
                best = Math.max(best, sum);
            }
        }
        return best;
    }

    private static SeedText packed(String letters) {
        return new SeedWindow(Windows.of(letters, Alphabet.DNA), Alphabet.DNA, 0, 0).text;
    }
}
