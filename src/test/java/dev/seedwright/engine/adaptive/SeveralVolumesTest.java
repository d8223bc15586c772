package dev.seedwright.engine.adaptive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.seedwright.api.MemoryLibrary;
import dev.seedwright.engine.Progress;
import dev.seedwright.engine.design.DesignerSettings;
import dev.seedwright.engine.index.IndexCache;
import dev.seedwright.engine.index.SparseSeed;
import dev.seedwright.engine.model.AlignmentModel;
import dev.seedwright.engine.model.Lengths;
import dev.seedwright.engine.seed.SeedPattern;
import dev.seedwright.engine.sensitivity.Evaluation;
import dev.seedwright.engine.sensitivity.Method;
import dev.seedwright.engine.sequence.Masking;
import dev.seedwright.engine.sequence.Simulation;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Volumes are searched in turn, so each must count as it would as a reference of its own. */
class SeveralVolumesTest {
    private static final int CAPACITY = 120_000;
    private static final int MAX_HITS = 10;
    private static final AlignmentModel MODEL = AlignmentModel.bernoulli(0.7);
    private static final Lengths LENGTHS = Lengths.fixed(40);

    private final Simulation simulation = Simulation.dna(1);

    @AutoClose
    private final IndexCache.Lease lease = MemoryLibrary.INDEXES.lease();

    private record Figures(double sensitivity, double hits) {}

    private SeedTarget.Opened open(String... records) {
        return new SeedTarget(simulation.set(records), Masking.NONE, 100, CAPACITY).open(lease, 1, Progress.NONE);
    }

    private static IndexedSeeds adaptive(SeedTarget.Opened reference, List<SeedPattern> patterns) {
        return IndexedSeeds.adaptive(reference, patterns, MAX_HITS, 1, 1, Progress.NONE);
    }

    private static Figures measure(SeedTarget.Opened reference, boolean sparse) {
        return measure(
                sparse
                        ? IndexedSeeds.sparse(reference, new SparseSeed("RY", 8), MAX_HITS, 1, Progress.NONE)
                        : adaptive(reference, List.of(SeedPattern.parse("1101"))));
    }

    private static Figures measure(IndexedSeeds seeds) {
        Evaluation.Settings settings = new Evaluation.Settings(Method.MONTE_CARLO, 1, 100_000, 1, 1);
        return new Figures(
                PlantedEvaluation.run(seeds, MODEL, LENGTHS, settings, Progress.NONE)
                        .sensitivity()
                        .value(),
                SeedUsage.measureHits(seeds, 1, Progress.NONE));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void hitsAddUpAndSensitivityIsTheMeanByLength(boolean sparse) {
        String large = simulation.letters(CAPACITY);
        String small = simulation.letters(CAPACITY / 4);
        SeedTarget.Opened both = open(large, small);

        Figures ofBoth = measure(both, sparse);
        Figures ofLarge = measure(open(large), sparse);
        Figures ofSmall = measure(open(small), sparse);

        assertThat(both.volumes()).hasSize(2);
        assertThat(ofBoth.hits).isCloseTo(ofLarge.hits + ofSmall.hits, withinPercentage(5));
        assertThat(ofBoth.sensitivity).isCloseTo(0.8 * ofLarge.sensitivity + 0.2 * ofSmall.sensitivity, within(0.01));
    }

    @Test
    void aDesignPredictsWhatTheIndexesOfAllVolumesGive() {
        SeedTarget.Opened reference =
                open(simulation.letters(CAPACITY), simulation.letters(CAPACITY), simulation.letters(CAPACITY));
        AdaptiveProblem problem = new AdaptiveProblem(1, List.of(), false, 16, 1, MAX_HITS, false, MODEL, LENGTHS);
        DesignerSettings settings = new DesignerSettings(
                DesignerSettings.Strategy.AUTO, new DesignerSettings.Limit.Steps(300), 1, 1, 100_000);

        AdaptiveDesign design = AdaptiveDesigner.design(reference, problem, settings, Progress.NONE, _ -> {});

        Figures measured = measure(adaptive(reference, design.patterns()));
        assertThat(reference.volumes()).hasSize(3);
        assertThat(design.sensitivity()).isCloseTo(measured.sensitivity, within(0.05));
        assertThat(design.hitsPerPosition()).isCloseTo(measured.hits, withinPercentage(40));
    }
}
