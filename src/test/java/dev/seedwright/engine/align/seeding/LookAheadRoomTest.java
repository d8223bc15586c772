package dev.seedwright.engine.align.seeding;

import static org.assertj.core.api.Assertions.assertThat;

import dev.seedwright.engine.align.plan.Seeding;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class LookAheadRoomTest {
    private static final int LETTERS = 1_000_000;
    private static final Seeding SEEDING = new Seeding(List.of(), 10, 1);

    private final LookAheadRoom room = new LookAheadRoom((long) LETTERS * LookAheadRoom.BYTES_PER_LETTER);

    private record Search(LookAheadRoom.Loan loan, int threads) {
        long letters() {
            return (long) loan.lettersPerThread() * threads;
        }
    }

    @Test
    void searchesSideBySideNeverHoldMoreThanTheRoom() {
        SplittableRandom random = new SplittableRandom(1);
        List<Search> running = new ArrayList<>();
        for (int step = 0; step < 1000; step++) {
            if (running.isEmpty() || random.nextBoolean()) {
                int threads = random.nextInt(1, 9);
                running.add(new Search(room.borrow(SEEDING, random.nextInt(3 * LETTERS), threads), threads));
            } else {
                running.remove(random.nextInt(running.size())).loan().close();
            }
            assertThat(running.stream().mapToLong(Search::letters).sum()).isLessThanOrEqualTo(LETTERS);
        }
        running.forEach(search -> search.loan().close());
        assertThat(room.borrow(SEEDING, 3 * LETTERS, 1).lettersPerThread()).isEqualTo(LETTERS);
    }

    @Test
    void aSmallSearchLeavesTheRestToOthers() {
        assertThat(room.borrow(SEEDING, 1000, 2).lettersPerThread()).isEqualTo(500);
        assertThat(room.borrow(SEEDING, 3 * LETTERS, 1).lettersPerThread()).isEqualTo(LETTERS - 1000);
    }
}
