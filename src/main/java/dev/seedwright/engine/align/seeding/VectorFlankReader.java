package dev.seedwright.engine.align.seeding;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.REVERSE_BYTES;

import dev.seedwright.engine.index.SeedText;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/**
 * First copies whole bytes, in a loop so short that many of its cache misses are in flight at once. Then it shifts the
 * bases into place, with a point in each 128 bits of a vector.
 */
final class VectorFlankReader implements FlankReader {
    private static final VectorSpecies<Integer> POINTS =
            IntVector.SPECIES_PREFERRED.length() > OVERRUN ? IntVector.SPECIES_512 : IntVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Long> SIDES = POINTS.withLanes(long.class);
    private static final VectorShuffle<Integer> TO_BOTH_SIDES = VectorShuffle.fromOp(POINTS, lane -> lane / 4);
    private static final VectorMask<Long> AFTER = VectorMask.fromLong(SIDES, FilterScores.LOW_BITS << 1);

    /** The words that begin one byte later. Their last bytes hold the bases that a shift brings in. */
    private final long[] later = new long[2 * (Hits.BATCH + OVERRUN)];

    @Override
    public void read(SeedText text, int[] points, int count, long[] into) {
        copyBytes(text.bytes(), points, count, into, later);
        shiftToPoints(points, count, into);
    }

    private static void copyBytes(byte[] packed, int[] points, int count, long[] words, long[] later) {
        for (int i = 0; i < count; i++) {
            int at = (points[i] >>> 2) - Long.BYTES;
            ByteVector.fromArray(ByteVector.SPECIES_128, packed, at)
                    .reinterpretAsLongs()
                    .intoArray(words, 2 * i);
            ByteVector.fromArray(ByteVector.SPECIES_128, packed, at + 1)
                    .reinterpretAsLongs()
                    .intoArray(later, 2 * i);
        }
    }

    private void shiftToPoints(int[] points, int count, long[] words) {
        for (int side = 0; side < 2 * count; side += SIDES.length()) {
            LongVector shift = IntVector.fromArray(POINTS, points, side / 2)
                    .rearrange(TO_BOTH_SIDES)
                    .reinterpretAsLongs()
                    .and(3)
                    .lanewise(LSHL, 1);
            LongVector broughtIn = LongVector.fromArray(SIDES, later, side)
                    .lanewise(LSHR, Long.SIZE - Byte.SIZE)
                    .lanewise(LSHL, shift)
                    .lanewise(LSHR, Byte.SIZE);
            LongVector bases = LongVector.fromArray(SIDES, words, side)
                    .lanewise(REVERSE_BYTES)
                    .lanewise(LSHL, shift)
                    .or(broughtIn);
            bases.blend(bases.lanewise(REVERSE_BYTES), AFTER).intoArray(words, side);
        }
    }
}
