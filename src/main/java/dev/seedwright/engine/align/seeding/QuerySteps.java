package dev.seedwright.engine.align.seeding;

import java.math.BigInteger;

/**
 * The query positions at which seeds begin. If the steps of the query and the reference shared a factor, evenly spaced
 * positions would meet indexed ones on only some diagonals. So the spacing slips by one letter whenever it has met all
 * the diagonals that it can, and every diagonal is met once in {@code queryStep × referenceStep} letters.
 */
record QuerySteps(int step, int commonFactor, int period) {

    static QuerySteps of(int queryStep, int referenceStep) {
        int factor = BigInteger.valueOf(queryStep)
                .gcd(BigInteger.valueOf(referenceStep))
                .intValue();
        return new QuerySteps(queryStep, factor, queryStep / factor * referenceStep);
    }

    /** The first position at which a seed begins, from a position of the strand on. */
    int from(int position) {
        if (step == 1) {
            return position;
        }
        int slot = position - position % step;
        return inSlot(slot) >= position ? inSlot(slot) : inSlot(slot + step);
    }

    /** The position that follows one at which a seed begins. */
    int after(int position) {
        return commonFactor == 1 ? position + step : from(position + 1);
    }

    private int inSlot(int slot) {
        return slot + slot / period % commonFactor;
    }
}
