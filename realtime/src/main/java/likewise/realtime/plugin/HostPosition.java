package likewise.realtime.plugin;

import java.nio.ByteBuffer;
import likewise.music.Metre;
import likewise.realtime.clock.Grid;

/**
 * What the host says about its song at one frame. One instance is filled in anew each time, with NaN for whatever the
 * host does not say.
 */
final class HostPosition {
    /** The length of Ardour's tick, in quarter notes. Ardour rounds every position to a tick. */
    static final double TICK_QUARTERS = 1.0 / 1920;

    /** A loop that is shorter than this is not anticipated. Its returns are followed as the host reports them. */
    private static final double SHORTEST_LOOP_QUARTERS = 0.25;

    boolean rolling;
    double quarters;
    double seconds;
    double bpm;

    /** Where the present bar began, in quarter notes. */
    double barStart;

    double loopStart;
    double loopEnd;
    int count;
    int unit;

    void read(ByteBuffer record) {
        quarters = record.getDouble(WireFormat.DATA);
        seconds = record.getDouble(WireFormat.DATA + 8);
        double stated = record.getDouble(WireFormat.DATA + 16);
        bpm = stated > 0 ? Math.max(Grid.MIN_BPM / 4.0, Math.min(stated, Grid.MAX_BPM * 4.0)) : Double.NaN;
        barStart = record.getDouble(WireFormat.DATA + 24);
        loopStart = record.getDouble(WireFormat.DATA + 32);
        loopEnd = record.getDouble(WireFormat.DATA + 40);
        count = record.getInt(WireFormat.DATA + 48);
        unit = record.getInt(WireFormat.DATA + 52);
        if (count <= 0 || unit <= 0) {
            count = Metre.COMMON.count();
            unit = Metre.COMMON.unit();
        }
        rolling = record.getShort(WireFormat.ID) == 1 && Double.isFinite(quarters + bpm);
    }

    boolean loops() {
        return loopEnd - loopStart >= SHORTEST_LOOP_QUARTERS;
    }

    /**
     * Returns the last step at or before a position, allowing for the position having been rounded down. Both are in
     * quarter notes.
     */
    static double stepAtOrBefore(double quarters) {
        return Math.floor(4 * (quarters + TICK_QUARTERS)) / 4;
    }
}
