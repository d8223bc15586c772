package dev.seedwright.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.LongUnaryOperator;
import org.junit.jupiter.api.Test;

/** Races two imaginary twins by a clock that only they move. */
class KernelRaceTest {
    private static final long MILLISECOND = 1_000_000;
    private static final long PATIENCE = 400 * MILLISECOND;
    private static final int CALL_WORK = 10;
    private static final long SCALAR_CALL = 50_000;

    private long now;
    private long vectorCalls;
    private int loads;
    private boolean hasVectors = true;

    private final KernelRace race = new KernelRace("test", 2 * CALL_WORK, () -> PATIENCE, () -> now, () -> {
        loads++;
        return hasVectors;
    });

    /** Gives the time taken, as a multiple of the scalar twin's alone. A vector call's time depends on its number. */
    private double run(int calls, LongUnaryOperator vectorCall) {
        long start = now;
        KernelRace.Turns turns = race.newTurns();
        for (int call = 0; call < calls; call++) {
            now += turns.begin(CALL_WORK) ? vectorCall.applyAsLong(vectorCalls++) : SCALAR_CALL;
            turns.end();
        }
        return (double) (now - start) / (calls * SCALAR_CALL);
    }

    @Test
    void aSmallJobNeverLoadsTheVectorApi() {
        run((int) (0.9 * PATIENCE / SCALAR_CALL), _ -> 1);

        assertThat(loads).isZero();
        assertThat(race).hasToString("test: scalar, as the other twin has not been tried");
    }

    @Test
    void aLargeJobChangesOverOnceTheVectorTwinIsCompiled() {
        run(20_000, call -> call < 100 ? 100 * SCALAR_CALL : SCALAR_CALL / 10);

        assertThat(race.vectorLeads()).isTrue();
        assertThat(run(1_000_000, _ -> SCALAR_CALL / 10)).isLessThan(0.101);
        assertThat(race).hasToString("test: vector, as at their best the other twin took 10.0 times as long");
    }

    @Test
    void manyShortLivedKernelsChangeOverToo() {
        for (int kernel = 0; kernel < 10_000; kernel++) {
            run(1, _ -> SCALAR_CALL / 10);
        }

        assertThat(race.vectorLeads()).isTrue();
    }

    @Test
    void aVectorTwinThatStaysSlowCostsLessAndLessAndIsNamed() {
        run(10_000_000, _ -> 100 * SCALAR_CALL);

        assertThat(run(10_000_000, _ -> 100 * SCALAR_CALL)).isLessThan(1.005);
        assertThat(race.vectorTrails()).isTrue();
        assertThat(race).hasToString("test: scalar, as at their best the other twin took 100.0 times as long");
    }

    @Test
    void aVectorTwinThatWasSlowForLongLeadsSoonAfterItIsForgiven() {
        run(1_000_000, _ -> 100 * SCALAR_CALL);

        race.forgiveLosses();
        run(100, _ -> SCALAR_CALL / 10);
        assertThat(race.vectorLeads()).isTrue();
    }

    @Test
    void aVectorTwinThatOnlySeemsFasterNowAndThenNeverLeads() {
        run(100_000, call -> call % 8 < 4 ? 1 : 2 * SCALAR_CALL);

        assertThat(race.vectorLeads()).isFalse();
    }

    @Test
    void aVectorTwinThatTurnsSlowLosesTheLead() {
        run(20_000, _ -> SCALAR_CALL / 10);
        assertThat(race.vectorLeads()).isTrue();

        run(100_000, _ -> 2 * SCALAR_CALL);
        assertThat(race.vectorLeads()).isFalse();
    }

    @Test
    void withoutTheVectorApiTheScalarTwinDoesItAll() {
        hasVectors = false;

        assertThat(run(100_000, _ -> 1)).isEqualTo(1);
        assertThat(race).hasToString("test: scalar, as this JVM or processor lacks what the other twin needs");
    }
}
