package likewise.realtime.clock;

/** Sets the tempo from taps on the beat. The first tap of a run starts a window. */
public final class TapTempo {
    /** The tempo is the mean over this many of the latest taps. */
    private static final int REMEMBERED_TAPS = 8;

    private final Transport transport;
    private final long[] taps = new long[REMEMBERED_TAPS];
    private int count;

    public TapTempo(Transport transport) {
        this.transport = transport;
    }

    public void tap(long nanos) {
        if (count > 0) {
            double gap = (double) (nanos - taps[(count - 1) % REMEMBERED_TAPS]);
            if (gap < Grid.nanosPerBeat(Grid.MAX_BPM)) {
                return;
            }
            boolean offBeat = count > 1 && Math.abs(gap / transport.nanosPerBeat() - 1) > 0.4;
            count = gap > Grid.nanosPerBeat(Grid.MIN_BPM) || offBeat ? 0 : count;
        }
        taps[count++ % REMEMBERED_TAPS] = nanos;
        int gaps = Math.min(count, REMEMBERED_TAPS) - 1;
        if (gaps > 0) {
            transport.locate(nanos, count - 1, (double) (nanos - taps[(count - 1 - gaps) % REMEMBERED_TAPS]) / gaps);
        }
    }
}
