package dev.seedwright.engine.sequence;

/** Gives the {@link SearchLetters} codes of a set, from wherever they are kept. */
public interface CodeReader {
    /** Writes the codes from {@code from} up to {@code to} of a record. */
    void read(int record, int from, int to, byte[] into, int offset);
}
