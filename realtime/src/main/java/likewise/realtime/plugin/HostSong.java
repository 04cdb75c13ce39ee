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

    void follow(long atNanos, HostPosition at) {
        double expected = quarters + (atNanos - nanos) / beatNanos;
        double place = line.quartersAt(at);
        beatNanos = at.bpm > 0 ? Grid.nanosPerBeat(at.bpm) : transport.nanosPerBeat();
        loopStart = at.loopStart;
        loopEnd = at.loops() ? at.loopEnd : Double.NaN;
        double folded = place - (loopEnd - loopStart);
        if (!at.rolling) {
            stand(place, at);
        } else if (rolling
                && Math.abs(place - expected) < JUMP_QUARTERS
                && place > quarters - HostPosition.TICK_QUARTERS) {
            roll(atNanos, place, at);
        } else if (rolling
                && place >= loopEnd - HostPosition.TICK_QUARTERS
                && Math.abs(folded - expected) < JUMP_QUARTERS) {
            // A host that plays a track ahead may count on past the end of a loop whose notes have gone round.
            locate(atNanos, folded);
        } else {
            bars.jump(place, at);
            transport.setMetre(bars.count(), bars.unit());
            locate(atNanos, place);
        }
    }

    private void stand(double place, HostPosition at) {
        if (rolling) {
            transport.stop(0);
        }
        rolling = false;
        int count = bars.count();
        int unit = bars.unit();
        bars.jump(place, at);
        if (count != bars.count() || unit != bars.unit()) {
            transport.setMetre(bars.count(), bars.unit());
        }
        transport.setTempo(beatNanos);
    }

    private void roll(long atNanos, double place, HostPosition at) {
        double from = quarters;
        locate(atNanos, place);
        if (bars.roll(from, place, at)) {
            transport.restartBars(atNanos - Math.round((place - bars.origin()) * beatNanos), bars.count(), bars.unit());
        }
    }

    private void locate(long atNanos, double place) {
        nanos = atNanos;
        quarters = place;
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
