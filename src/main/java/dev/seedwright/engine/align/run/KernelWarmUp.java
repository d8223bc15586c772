package dev.seedwright.engine.align.run;

import dev.seedwright.engine.KernelRace;
import dev.seedwright.engine.VectorModule;
import dev.seedwright.engine.VectorWidth;
import dev.seedwright.engine.align.extend.AnchorExtender;
import dev.seedwright.engine.align.plan.Kernels;
import dev.seedwright.engine.align.plan.QueryWindow;
import dev.seedwright.engine.align.residue.ResidueWarmUp;
import dev.seedwright.engine.align.seeding.SieveWarmUp;
import dev.seedwright.engine.scoring.RepeatMaskers;
import dev.seedwright.engine.scoring.ScoringPreset;
import dev.seedwright.engine.scoring.ScoringScheme;
import dev.seedwright.engine.sequence.Alphabet;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Has the vector kernels loaded and compiled on a spare core, while a new process is still reading its request
 * and its files. That takes about half a second, which the search would otherwise wait for or go without.
 */
public final class KernelWarmUp {
    private static final int LETTERS = 1200;
    private static final int WIDE_BITS = 256;

    private static volatile boolean started;
    private static volatile boolean forProteins;

    private KernelWarmUp() {}

    public static void startOnSpareCore() {
        if (Runtime.getRuntime().availableProcessors() > 1) {
            started = true;
            Thread.ofPlatform().daemon().name("kernel-warm-up").start(KernelWarmUp::run);
        }
    }

    /** Gives up the kernels for DNA that are still to come, and has the one that extends proteins compiled instead. */
    public static synchronized void turnToProteins() {
        if (started && !forProteins) {
            forProteins = true;
            Thread.ofPlatform().daemon().name("kernel-warm-up").start(KernelWarmUp::runForProteins);
        }
    }

    private static void runForProteins() {
        if (vectorsAreLikelyToWin()) {
            RepeatMaskers.of(Alphabet.PROTEIN).warmUpSingly(LETTERS);
            ResidueWarmUp.run();
        }
    }

    /**
     * A processor with narrow vectors may lack their instructions too, and then a kernel that is never compiled takes as
     * long to try as a small search does. There the {@link KernelRace}s start in their own time.
     */
    private static boolean vectorsAreLikelyToWin() {
        return VectorModule.load() && VectorWidth.bits() >= WIDE_BITS;
    }

    /** In the order in which a search needs them. */
    static void run() {
        if (!vectorsAreLikelyToWin()) {
            return;
        }
        SplittableRandom random = new SplittableRandom(1);
        byte[] original = new byte[LETTERS];
        byte[] copy = new byte[LETTERS];
        for (int i = 0; i < LETTERS; i++) {
            original[i] = (byte) random.nextInt(Alphabet.DNA.coreSize());
            copy[i] = (byte) (random.nextInt(LETTERS) < i ? random.nextInt(Alphabet.DNA.coreSize()) : original[i]);
        }
        if (forProteins) {
            return;
        }
        RepeatMaskers.of(Alphabet.DNA).warmUp(Arrays.copyOf(original, LETTERS / 8));
        KernelRace.startEarly();
        if (forProteins) {
            return;
        }
        SieveWarmUp.run(QueryWindow.whole(original), QueryWindow.whole(copy));
        if (forProteins) {
            return;
        }
        ScoringScheme scheme = ScoringPreset.HOXD70.scheme();
        new AnchorExtender(scheme, (int) scheme.gapCost(100), Kernels.VECTOR)
                .extend(original, LETTERS / 4, copy, LETTERS / 4);
    }
}
