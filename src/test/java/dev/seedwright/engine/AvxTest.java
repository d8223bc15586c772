package dev.seedwright.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assumptions.assumeThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;

/** Starts JVMs that pretend to be on other processors. */
@EnabledOnOs(architectures = {"amd64", "x86_64"})
class AvxTest {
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

    private static String probe(String option) throws Exception {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        option,
                        "--add-modules=jdk.incubator.vector",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Probe.class.getName())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).isZero();
        return output;
    }
}
