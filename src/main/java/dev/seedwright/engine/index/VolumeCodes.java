package dev.seedwright.engine.index;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;

import dev.seedwright.engine.sequence.CodeReader;
import java.lang.foreign.MemorySegment;
import java.util.List;

/** Reads a set's codes from its volumes. That is cheap at any place, whereas the set itself may be kept compressed. */
public record VolumeCodes(List<Volume> volumes) implements CodeReader {
    @Override
    public void read(int record, int from, int to, byte[] into, int offset) {
        Volume volume = volumes.get(volumeOf(record, volumes));
        MemorySegment.copy(volume.codes(), JAVA_BYTE, volume.layout().start(record) + from, into, offset, to - from);
    }

    /** The last volume stands in for a record that none holds. */
    public static int volumeOf(int record, List<Volume> volumes) {
        int volume = 0;
        while (volume + 1 < volumes.size() && !volumes.get(volume).layout().holds(record)) {
            volume++;
        }
        return volume;
    }
}
