package dev.seedwright.engine;

import jdk.incubator.vector.VectorShape;

/** Use it only after {@link VectorModule#load} has succeeded. */
public final class VectorWidth {
    private VectorWidth() {}

    /** The width that the processor and the JVM's options allow for every type of lane. */
    public static int bits() {
        return VectorShape.preferredShape().vectorBitSize();
    }
}
