package dev.seedwright.engine.align.seeding;

import dev.seedwright.engine.align.plan.Seeding;

/**
 * The heap that all the searches of a process share for their {@link LookAhead}s. No job's estimate of its memory counts
 * this, so a search borrows only what is free. With less it is slower, and finds the same.
 */
public final class LookAheadRoom {
    /** A worker keeps more than this share of the heap back from its jobs and uploads. */
    public static final LookAheadRoom OF_PROCESS =
            new LookAheadRoom(Runtime.getRuntime().maxMemory() / 8);

    /** With both strands and their margins, so many letters of tiles have positions that fit their bits. */
    private static final int MOST_LETTERS = 1 << 21;

    /** The windows and their hits take up to about so many bytes for each letter. */
    static final int BYTES_PER_LETTER = 150;

    /** With more hits than this for each position, those that pass the filter would outgrow their room. */
    private static final int FEW_HITS = 64;

    private long freeLetters;

    LookAheadRoom(long bytes) {
        freeLetters = bytes / BYTES_PER_LETTER;
    }

    /** Room for some threads that will seed so many letters between them, counting each tile's whole window once. */
    public synchronized Loan borrow(Seeding seeding, long letters, int threads) {
        long hits = (long) seeding.seeds().size() * seeding.maxHits() / seeding.queryStep();
        long useful = Math.min(Math.ceilDiv(letters, threads), MOST_LETTERS * FEW_HITS / Math.max(FEW_HITS, hits));
        int each = (int) Math.min(useful, freeLetters / threads);
        freeLetters -= (long) each * threads;
        return new Loan(each, threads);
    }

    private synchronized void giveBack(long letters) {
        freeLetters += letters;
    }

    /** Close it once, when the threads have ended. */
    public final class Loan implements AutoCloseable {
        private final int lettersPerThread;
        private final int threads;

        private Loan(int lettersPerThread, int threads) {
            this.lettersPerThread = lettersPerThread;
            this.threads = threads;
        }

        /** The most letters that each thread may seed together. */
        public int lettersPerThread() {
            return lettersPerThread;
        }

        @Override
        public void close() {
            giveBack((long) lettersPerThread * threads);
        }
    }
}
