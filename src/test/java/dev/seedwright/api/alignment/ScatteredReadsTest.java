package dev.seedwright.api.alignment;

import static org.assertj.core.api.Assertions.assertThat;

import dev.seedwright.engine.Progress;
import dev.seedwright.engine.sequence.SequenceSet;
import dev.seedwright.engine.sequence.Simulation;
import java.lang.reflect.Proxy;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The service keeps a set in compressed chunks, so a search must not read it anew for each alignment. */
class ScatteredReadsTest {
    private static final int READS = 1000;
    private static final int LENGTH = 150;

    private final AtomicInteger fetches = new AtomicInteger();

    @ParameterizedTest
    @ValueSource(strings = {"ALL", "MANY_TO_ONE", "ONE_TO_ONE"})
    void theReferenceIsReadFarFewerTimesThanThereAreAlignments(String mapping) {
        Simulation simulation = Simulation.dna(1);
        String genome = simulation.letters(READS * LENGTH);
        String[] reads = IntStream.range(0, READS)
                .mapToObj(read -> simulation.mutate(genome.substring(read * LENGTH, (read + 1) * LENGTH), 0.02, 0))
                .toArray(String[]::new);
        SequenceSet reference = counted(simulation.set(genome));

        AlignmentResult result = new Aligning(reference, simulation.set(reads))
                .resolve("'masking':'NONE','mapping':'" + mapping + "'")
                .align(_ -> {}, Progress.NONE);

        assertThat(result.alignmentCount()).isGreaterThanOrEqualTo(READS);
        assertThat(fetches).hasValueBetween(1, READS / 2);
    }

    private SequenceSet counted(SequenceSet set) {
        return (SequenceSet) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {SequenceSet.class}, (_, method, arguments) -> {
                    fetches.addAndGet(method.getName().matches("read|letters") ? 1 : 0);
                    return method.invoke(set, arguments);
                });
    }
}
