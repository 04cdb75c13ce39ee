package likewise.realtime.threads;

import likewise.midi.Midi;
import likewise.realtime.controls.Action;
import likewise.realtime.engine.EventSink;
import likewise.realtime.engine.Lane;
import likewise.realtime.engine.Voices;

/**
 * Chooses what goes out through the ports, and merges it: the player and the counterpart may share a pitch on a channel,
 * and neither must cut the other.
 */
final class PortMix implements EventSink {
    private final MessageSink out;
    private final Voices voices;
    private volatile boolean thru;
    private boolean isCopy;
    private boolean click;
    private int channelsUsed;

    PortMix(MessageSink out) {
        this.out = out;
        voices = new Voices((nanos, lane, message) -> out.send(nanos, message), Lane.COUNTERPART);
    }

    /** Tells whether this is a change, before which everything must have been ended. */
    boolean wouldChange(boolean newThru, boolean newClick) {
        return thru != newThru || click != newClick;
    }

    boolean isThru() {
        return thru;
    }

    void choose(boolean newThru, boolean newClick) {
        thru = newThru;
        click = newClick;
    }

    @Override
    public void accept(long nanos, Lane lane, int message) {
        boolean sentAlready = isCopy && thru;
        isCopy = lane == Lane.COPY;
        if ((lane == Lane.COUNTERPART && !sentAlready)
                || (lane == Lane.PLAYER && thru)
                || (lane == Lane.CLICK && click)) {
            channelsUsed |= 1 << Midi.channel(message);
            voices.play(nanos, message);
        } else if (lane == Lane.CLOCK || lane == Lane.PROBE || (lane == Lane.THRU && thru)) {
            out.send(nanos, message);
        } else if (lane == Lane.ACTION && message >> 8 == Action.PANIC.id()) {
            // The note-offs have gone out. These are for whatever else the player hears hanging.
            for (int channels = channelsUsed; channels != 0; channels &= channels - 1) {
                int channel = Integer.numberOfTrailingZeros(channels);
                out.send(nanos, Midi.control(channel, Midi.SUSTAIN, 0));
                out.send(nanos, Midi.control(channel, Midi.ALL_NOTES_OFF, 0));
            }
        }
    }
}
