package dev.seedwright.engine;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/**
 * Recognises an x86 processor without AVX, as the default processor of some virtual machines is. Use it only after
 * {@link VectorModule#load} has succeeded.
 */
final class Avx {
    private static final int SSE_BITS = 128;

    /** The width goes first, since asking the JVM for an option loads its management classes. */
    private static final boolean MISSING = VectorWidth.bits() <= SSE_BITS && isTurnedOff();

    private Avx() {}

    /** False on other kinds of processor. */
    static boolean isMissing() {
        return MISSING;
    }

    private static boolean isTurnedOff() {
        try {
            HotSpotDiagnosticMXBean jvm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            return jvm != null && jvm.getVMOption("UseAVX").getValue().equals("0");
        } catch (IllegalArgumentException | NoClassDefFoundError noSuchOptionOrModule) {
            return false;
        }
    }
}
