package likewise.realtime.plugin;

import likewise.realtime.clock.Grid;
import likewise.realtime.clock.Transport;

/** Drives a transport from the song positions that a host gives. This class allocates nothing. */
final class HostSong {
    /** A song that is further than this from where its tempo leads has jumped. */
    private static final double JUMP_QUARTERS = 0.25;

    private final Transport transport;
    private final TempoLine line = new TempoLine();
    private final SongBars bars = new SongBars();
    private boolean rolling;

    /** The position at which the song was last located. The field {@code nanos} holds the time of that. */
    private double quarters;

    private long nanos;
    private double beatNanos;
    private double loopStart;
    private double loopEnd = Double.NaN;

    HostSong(Transport transport) {
        this.transport = transport;
    }

    boolean isRolling() {
        return rolling;
    }

    void follow(long atNanos, HostPosition host) {
        double expected = quarters + (atNanos - nanos) / beatNanos;
        double position = line.quartersAt(host);
        beatNanos = host.bpm > 0 ? Grid.nanosPerBeat(host.bpm) : transport.nanosPerBeat();
        loopStart = host.loopStart;
        loopEnd = host.loops() ? host.loopEnd : Double.NaN;
        double positionAfterLoop = position - (loopEnd - loopStart);
        if (!host.rolling) {
            stand(position, host);
        } else if (rolling
                && Math.abs(position - expected) < JUMP_QUARTERS
                && position > quarters - HostPosition.TICK_QUARTERS) {
            roll(atNanos, position, host);
        } else if (rolling
                && position >= loopEnd - HostPosition.TICK_QUARTERS
                && Math.abs(positionAfterLoop - expected) < JUMP_QUARTERS) {
            // A host that plays a track ahead may count on past the end of a loop whose notes have gone round.
            locate(atNanos, positionAfterLoop);
        } else {
            bars.jump(position, host);
            transport.setMetre(bars.count(), bars.unit());
            locate(atNanos, position);
        }
    }

    private void stand(double position, HostPosition host) {
        if (rolling) {
            transport.stop(0);
        }
        rolling = false;
        int count = bars.count();
        int unit = bars.unit();
        bars.jump(position, host);
        if (count != bars.count() || unit != bars.unit()) {
            transport.setMetre(bars.count(), bars.unit());
        }
        transport.setTempo(beatNanos);
    }

    private void roll(long atNanos, double position, HostPosition host) {
        double from = quarters;
        locate(atNanos, position);
        if (bars.roll(from, position, host)) {
            transport.restartBars(
                    atNanos - Math.round((position - bars.origin()) * beatNanos), bars.count(), bars.unit());
        }
    }

    private void locate(long atNanos, double position) {
        nanos = atNanos;
        quarters = position;
        if (rolling) {
            transport.locate(nanos, quarters - bars.origin(), beatNanos);
        } else {
            transport.start(nanos, quarters - bars.origin(), beatNanos);
        }
        rolling = true;
    }

    /**
     * Returns when the song reaches the end of its loop, or {@code Long.MAX_VALUE} if it never does. The time is worked
     * out here because some hosts go round in the middle of a block.
     */
    long loopEndNanos() {
        return rolling && quarters < loopEnd ? nanos + Math.round((loopEnd - quarters) * beatNanos) : Long.MAX_VALUE;
    }

    /** Goes to the start of the loop, at {@link #loopEndNanos}. */
    void goRound() {
        long end = loopEndNanos();
        bars.recall(loopStart);
        transport.setMetre(bars.count(), bars.unit());
        locate(end, loopStart);
    }
}
