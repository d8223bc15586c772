package dev.seedwright.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assumptions.assumeThat;

import dev.seedwright.install.ProcessOutcome;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.io.TempDir;

/** Starts JVMs that pretend to be on other processors. */
@EnabledOnOs(architectures = {"amd64", "x86_64"})
class AvxTest {
    @TempDir
    Path directory;

    /** Prints whether a plain race, and then one that needs AVX, ever gives the vector twin a turn. */
    static final class Probe {
        private Probe() {}

        public static void main(String[] args) {
            KernelRace.startEarly();
            System.out.print(
                    triesVector(KernelRace.of("plain", 1)) + " " + triesVector(KernelRace.needingAvx("wide", 1)));
        }

        private static boolean triesVector(KernelRace race) {
            KernelRace.Turns turns = race.newTurns();
            boolean tried = false;
            for (int call = 0; call < 100; call++) {
                tried |= turns.begin(1);
                turns.end();
            }
            return tried;
        }
    }

    @Test
    void withoutAvxOnlyTheKernelsThatNeedItKeepOutOfTheirRaces() throws Exception {
        assertThat(probe("-XX:UseAVX=0")).isEqualTo("true false");
    }

    @Test
    void narrowVectorsWithAvxStillRace() throws Exception {
        assumeThat(VectorModule.load() && !Avx.isMissing()).isTrue();

        assertThat(probe("-XX:MaxVectorSize=16")).isEqualTo("true true");
    }

    private String probe(String option) throws Exception {
        ProcessOutcome outcome = ProcessOutcome.of(
                directory,
                Map.of(),
                Path.of(System.getProperty("java.home"), "bin", "java"),
                option,
                "--add-modules=jdk.incubator.vector",
                "-cp",
                System.getProperty("java.class.path"),
                Probe.class.getName());
        assertThat(outcome.status()).as(outcome.err()).isZero();
        return outcome.out();
    }
}
