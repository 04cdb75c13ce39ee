package likewise.realtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.TreeSet;
import likewise.midi.Midi;

/** Watches a stream of MIDI, and fails at once on a note-on for a pitch that sounds or a note-off for one that does not. */
public final class Ledger {
    private final Set<Integer> sounding = new TreeSet<>();
    private final Set<Integer> pedals = new TreeSet<>();
    private long notes;

    public void hear(int message) {
        if (Midi.isNoteOn(message)) {
            notes++;
            if (!sounding.add(Midi.noteIndex(message))) {
                throw new AssertionError("Struck twice: " + Integer.toHexString(message));
            }
        } else if (Midi.isNoteOff(message) && !sounding.remove(Midi.noteIndex(message))) {
            throw new AssertionError("Ended twice: " + Integer.toHexString(message));
        } else if (Midi.isControl(message, Midi.SUSTAIN) || Midi.isControl(message, Midi.RESET_CONTROLLERS)) {
            pedals.remove(Midi.channel(message));
            if (Midi.data2(message) > 0) {
                pedals.add(Midi.channel(message));
            }
        }
    }

    public long notes() {
        return notes;
    }

    public void assertSilent() {
        assertThat(sounding).as("notes that sound").isEmpty();
        assertThat(pedals).as("channels with the pedal down").isEmpty();
    }
}
