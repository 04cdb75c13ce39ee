package likewise.realtime.threads;

import likewise.midi.Midi;
import likewise.realtime.controls.Action;
import likewise.realtime.engine.events.EventSink;
import likewise.realtime.engine.events.EventType;
import likewise.realtime.engine.output.NoteMerger;

/**
 * Chooses which of the engine's events go out through the ports, and merges them into one stream. The player and the
 * counterpart may share a pitch on a channel, and neither's note-off must cut the other's note.
 */
final class PortMix implements EventSink {
    private final MessageSink out;
    private final NoteMerger merger;

    /** Whether the player's own MIDI goes out. Every note must have been ended before this changes. */
    volatile boolean thru;

    /** Whether the metronome goes out. Every note must have been ended before this changes. */
    boolean click;

    private int channelsUsed;

    PortMix(MessageSink out) {
        this.out = out;
        merger = new NoteMerger((nanos, type, message) -> out.send(nanos, message), EventType.COUNTERPART);
    }

    @Override
    public void accept(long nanos, EventType type, int message) {
        boolean sentAlready = thru && (message & EventType.COPY) != 0;
        if ((type == EventType.COUNTERPART && !sentAlready)
                || (type == EventType.PLAYER && thru)
                || (type == EventType.CLICK && click)) {
            channelsUsed |= 1 << Midi.channel(message);
            merger.play(nanos, EventType.midiOf(message));
        } else if (type == EventType.CLOCK || type == EventType.PROBE || (type == EventType.THRU && thru)) {
            out.send(nanos, message);
        } else if (type == EventType.ACTION && message >> 8 == Action.PANIC.id()) {
            // Likewise's own note-offs have gone out already. These two messages are for whatever else the player hears
            // hanging.
            for (int channels = channelsUsed; channels != 0; channels &= channels - 1) {
                int channel = Integer.numberOfTrailingZeros(channels);
                out.send(nanos, Midi.control(channel, Midi.SUSTAIN, 0));
                out.send(nanos, Midi.control(channel, Midi.ALL_NOTES_OFF, 0));
            }
        }
    }
}
