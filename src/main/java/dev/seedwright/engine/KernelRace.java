package dev.seedwright.engine;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;

/**
 * Chooses between a vector kernel and its scalar twin, for the whole process, by timing both on real calls. They give
 * the same results, so any call may go to either.
 *
 * <p>Vector code is a hundred times slower until the JIT compiler has done with it, and stays so on a processor that
 * lacks one of its instructions. So the scalar twin leads at first, and alone until it has used about as much time as
 * compiling the other would. From then on there are heats, in which the leader and then the challenger is timed over a
 * little work. They are also what gets the vector code compiled. A challenger that wins several in a row takes the
 * lead. One that loses must rest, for longer the more time it has cost in all, so its share of the time dwindles.
 */
public final class KernelRace {
    /** {@code scalar} or {@code vector} ends every race before it starts, for measurements. */
    private static final String FORCED = System.getProperty("seedwright.kernels", "");

    /** The launcher has the JIT compiler take vector kernels first, and after far fewer calls than other code. */
    private static final boolean COMPILED_EARLY = Boolean.getBoolean("seedwright.kernelsCompileEarly");

    /** About the time that uncompiled vector code has to run before it is compiled. */
    private static final long WARM_UP_NANOS = COMPILED_EARLY ? 300_000_000 : 1_000_000_000;

    /** About what it costs to run and compile one vector kernel, and for the first also to load the Vector API. */
    private static final long KERNEL_NANOS = 300_000_000;

    private static final long FIRST_KERNEL_NANOS = 900_000_000;

    /** A side of a heat ends early after this long. */
    private static final long LONGEST_SIDE_NANOS = 2_000_000;

    /** A greater loss is mostly a wait for the compiler, the collector or a core, and not the challenger's fault. */
    private static final long GREATEST_LOSS_NANOS = 20_000_000;

    private static final int WINS_TO_LEAD = 5;

    /** In the end a challenger costs one part in so many. */
    private static final int LONGEST_REST = 1000;

    /** Before the first heat, the scalar twin is timed over one part in so many. */
    private static final int SAMPLING = 16;

    private static final List<KernelRace> ALL = new CopyOnWriteArrayList<>();

    private static volatile boolean impatient;

    private final String name;
    private final int heatWork;
    private final LongSupplier patience;
    private final LongSupplier clock;
    private final BooleanSupplier vectorsLoad;

    /** The work that the leader has left to do before it is timed again. */
    private final AtomicLong rest = new AtomicLong();

    private volatile boolean vectorLeads;
    private volatile boolean challengersTurn;
    private long timeAlone;
    private long sideNanos;
    private long sideWork;
    private double leadersPace;
    private double bestScalarPace = Double.POSITIVE_INFINITY;
    private double bestVectorPace = Double.POSITIVE_INFINITY;
    private int wins;
    private long lost;
    private boolean lacksVectors;

    KernelRace(String name, int heatWork, LongSupplier patience, LongSupplier clock, BooleanSupplier vectorsLoad) {
        this.name = name;
        this.heatWork = heatWork;
        this.patience = patience;
        this.clock = clock;
        this.vectorsLoad = vectorsLoad;
    }

    /** A heat's work, in the kernel's own units, should take the scalar twin about a tenth of a millisecond. */
    public static KernelRace of(String name, int heatWork) {
        return enter(name, heatWork, VectorModule::load);
    }

    /** For a vector twin that an x86 processor cannot compile well without AVX. Its lost heats would cost seconds there. */
    public static KernelRace needingAvx(String name, int heatWork) {
        return enter(name, heatWork, () -> VectorModule.load() && !Avx.isMissing());
    }

    private static KernelRace enter(String name, int heatWork, BooleanSupplier vectorsLoad) {
        KernelRace race = new KernelRace(name, heatWork, KernelRace::patience, System::nanoTime, vectorsLoad);
        if (isForced()) {
            race.vectorLeads = FORCED.equals("vector") && VectorModule.load();
            race.rest.set(Long.MAX_VALUE);
        }
        ALL.add(race);
        return race;
    }

    /** The races of the kernels that have been used so far. */
    public static List<KernelRace> all() {
        return List.copyOf(ALL);
    }

    /** Starts the heats of every race at once, in a process that is known to have much work ahead. */
    public static void startEarly() {
        impatient = true;
    }

    private static long patience() {
        return impatient ? 0 : VectorModule.isLoaded() ? KERNEL_NANOS : FIRST_KERNEL_NANOS;
    }

    /** Lets the vector twin challenge as often as at first, for work whose time does not matter. */
    public synchronized void forgiveLosses() {
        if (!isFinal() && !vectorLeads) {
            lost = 0;
            rest.set(0);
        }
    }

    private boolean isFinal() {
        return lacksVectors || isForced();
    }

    private static boolean isForced() {
        return FORCED.equals("scalar") || FORCED.equals("vector");
    }

    public Turns newTurns() {
        return new Turns();
    }

    public boolean vectorLeads() {
        return vectorLeads;
    }

    /** Whether the vector twin has been tried and has yet to take the lead. */
    public synchronized boolean vectorTrails() {
        return !vectorLeads && hasRaced();
    }

    private boolean hasRaced() {
        return Double.isFinite(bestVectorPace);
    }

    private double bestPace(boolean vector) {
        return vector ? bestVectorPace : bestScalarPace;
    }

    /** Which twin leads and why, for a log. */
    @Override
    public synchronized String toString() {
        String reason;
        if (isForced()) {
            reason = "seedwright.kernels is " + FORCED;
        } else if (lacksVectors) {
            reason = "this JVM or processor lacks what the other twin needs";
        } else if (!hasRaced()) {
            reason = "the other twin has not been tried";
        } else {
            reason = String.format(
                    Locale.ROOT,
                    "at their best the other twin took %.1f times as long",
                    bestPace(!vectorLeads) / bestPace(vectorLeads));
        }
        return name + ": " + (vectorLeads ? "vector" : "scalar") + ", as " + reason;
    }

    private synchronized void record(boolean vector, long nanos, long work) {
        if (rest.get() > 0 || vector != (vectorLeads != challengersTurn)) {
            return; // Another thread has ended that side.
        }
        sideNanos += nanos;
        sideWork += work;
        if (sideWork >= heatWork || sideNanos >= LONGEST_SIDE_NANOS) {
            double pace = (double) Math.max(1, sideNanos) / Math.max(1, sideWork);
            if (vector) {
                bestVectorPace = Math.min(bestVectorPace, pace);
            } else {
                bestScalarPace = Math.min(bestScalarPace, pace);
            }
            if (challengersTurn) {
                judge(pace);
            } else {
                paceLeader(pace);
            }
            sideNanos = 0;
            sideWork = 0;
        }
    }

    private void paceLeader(double pace) {
        // The lesser of two, since either may include a pause.
        double surePace = Math.min(pace, leadersPace);
        leadersPace = pace;
        if (timeAlone < patience.getAsLong()) {
            timeAlone += (long) (surePace * SAMPLING * heatWork);
            rest.set((SAMPLING - 1L) * heatWork);
        } else if (vectorsLoad.getAsBoolean()) {
            challengersTurn = true;
        } else {
            lacksVectors = true;
            rest.set(Long.MAX_VALUE);
        }
    }

    private void judge(double pace) {
        challengersTurn = false;
        if (pace >= leadersPace) {
            long loss = Math.min(GREATEST_LOSS_NANOS, (long) ((pace - leadersPace) * sideWork));
            wins = 0;
            lost += loss;
            double warmUps = (double) lost / WARM_UP_NANOS;
            double share = vectorLeads ? LONGEST_REST : Math.min(LONGEST_REST, Math.pow(warmUps, 3));
            // Timing costs a little too, so even a near miss earns a rest.
            rest.set((long) (share * Math.max(loss / leadersPace, heatWork)));
        } else if (++wins == WINS_TO_LEAD) {
            vectorLeads = !vectorLeads;
            leadersPace = pace;
            wins = 0;
        }
    }

    /** One thread's view of the race. Put {@link #begin} and {@link #end} around each call of the kernel. */
    public final class Turns {
        /** How much work may still go to the leader without a look at the shared state, and how much last could. */
        private long credit;

        private long granted;
        private boolean vector;
        private boolean timed;
        private long work;
        private long start;

        private Turns() {}

        /** Whether a call with so much work goes to the vector twin. */
        public boolean begin(int work) {
            credit -= work;
            if (credit <= 0) {
                takeTurn(work);
            }
            return vector;
        }

        public void end() {
            if (timed) {
                timed = false;
                record(vector, clock.getAsLong() - start, work);
            }
        }

        private void takeTurn(int wanted) {
            long left = rest.get();
            if (left > 0) {
                // Grants grow, so that a short-lived kernel is not charged for much that it never does.
                granted = Math.min(4 * (granted + wanted), Math.min(left, 256L * heatWork));
                rest.addAndGet(-Math.max(1, Math.max(granted, wanted)));
                credit = granted - wanted;
                vector = vectorLeads;
            } else {
                credit = 0;
                work = wanted;
                vector = vectorLeads != challengersTurn;
                timed = true;
                start = clock.getAsLong();
            }
        }
    }
}
