package dev.seedwright.engine.align.seeding;

import dev.seedwright.engine.align.Windows;
import dev.seedwright.engine.align.plan.Kernels;
import dev.seedwright.engine.align.plan.QueryWindow;
import dev.seedwright.engine.index.SeedText;
import dev.seedwright.engine.sequence.Alphabet;
import dev.seedwright.engine.sequence.Simulation;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The filter and the screen beside their scalar twins, on data that stays in the cache. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class SieveBenchmark {
    private static final int LENGTH = 3000;

    private static final int RUN = 16;
    private static final ColumnOdds HOXD70 = new ColumnOdds(0.99, -0.32, -1.24);

    @Param({"SCALAR", "VECTOR"})
    public String path;

    private final Hits hits = new Hits(Hits.BATCH);
    private final int[] outcomes = new int[Hits.BATCH + 1];

    private final Flanks flanks = new Flanks();
    private HitFilter filter;
    private BandScreen screen;
    private SeedText reference;
    private SeedText query;

    @Setup
    public void prepare() {
        Kernels kernels = Kernels.valueOf(path);
        Simulation simulation = Simulation.dna(1);
        String original = simulation.letters(LENGTH);
        QueryWindow top = Windows.of(original);
        QueryWindow bottom = Windows.of(simulation.mutate(original, 0.35, 0.02));

        filter = HitFilter.of(kernels, FilterScores.of(HOXD70, 14));
        screen = BandScreen.of(kernels, new ScreenScores(HOXD70, 4.2, 0.3));
        reference = new SeedWindow(top, Alphabet.DNA, 0, 0).text;
        query = new SeedWindow(bottom, Alphabet.DNA, 0, 0).text;
        while (hits.size < Hits.BATCH) {
            hits.add(SeedText.PADDING + simulation.random().nextInt(LENGTH), SeedText.PADDING + hits.size % 32);
        }
        for (int first = 0; first < hits.size; first += RUN) {
            flanks.addRun(first, RUN, hits.query[first]);
        }
        flanks.read(FlankReader.of(Kernels.SCALAR), reference, hits, query);
    }

    @Benchmark
    @OperationsPerInvocation(Hits.BATCH)
    public int filterOneHit() {
        return filter.filter(flanks);
    }

    @Benchmark
    @OperationsPerInvocation(Hits.BATCH)
    public int[] screenOneHit() {
        screen.score(reference, query, hits, 0, hits.size, outcomes);
        return outcomes;
    }
}
