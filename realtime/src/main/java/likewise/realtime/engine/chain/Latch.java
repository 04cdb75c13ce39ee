package likewise.realtime.engine.chain;

import likewise.midi.Midi;
import likewise.player.Agenda;
import likewise.realtime.engine.expression.Keystrokes;
import likewise.realtime.engine.state.EngineState;
import likewise.realtime.engine.state.Program;

/**
 * Keeps keys down for the layers that repeat or harmonise, while the latch is on or the sustain pedal is down. A key that is
 * struck while another is held joins the chord; otherwise it begins a new one. A melody's keys do neither. Times are nanoseconds.
 */
public final class Latch {
    /** Keys that are struck within this time are one chord, even if the first is up again. */
    private static final long TOGETHER_NANOS = 50_000_000;

    /** A key that comes up this soon after the next was struck, or after a whole new chord was, was only legato. */
    private static final long LEGATO_NANOS = 100_000_000;

    private static final long CHORD_LEGATO_NANOS = 250_000_000;
    private static final int WHOLE_CHORD_KEYS = 3;

    /** A key that is down or kept. */
    @SuppressWarnings("NullAway.Init") // It is filled in when it is struck.
    private static final class Entry extends Agenda.Item {
        Keystrokes.Keystroke keystroke;
        long id;
        int noteOn;
        int scale;
        long onsetNanos;
        boolean kept;
        boolean mayLatch;
        boolean changesProgram;

        /** As bits, those of a program's layers that keep it. */
        int keepingLayers(Program program) {
            return program.placesKeeping(Midi.data1(noteOn));
        }
    }

    private final EngineState state;
    private final Chain chain;
    private final Agenda<Entry> entries = new Agenda<>(Midi.NOTES, Entry::new);
    private boolean isOn;

    /** These are channels, as bits: those whose pedal is down, and those that have had a key. */
    private int pedalChannels;

    private int playedChannels;

    Latch(EngineState state, Chain chain) {
        this.state = state;
        this.chain = chain;
    }

    public void set(boolean latching) {
        isOn = latching;
        letGoOfUnheld();
    }

    void setPedal(int message) {
        int channel = 1 << Midi.channel(message);
        pedalChannels = Midi.data2(message) >= 64 ? pedalChannels | channel : pedalChannels & ~channel;
        letGoOfUnheld();
    }

    /** A pedal on a channel that has had no notes, as a separate pedal unit's is, holds every chord. */
    private boolean holds(Entry entry) {
        int chord = 1 << entry.keystroke.chord;
        int zoneChannels = state.wiring.zone().chordChannels();
        int own = (zoneChannels & chord) == 0 ? chord : zoneChannels;
        return (isOn && entry.mayLatch) || (pedalChannels & (own | ~playedChannels)) != 0;
    }

    private void letGoOfUnheld() {
        for (int i = entries.size() - 1; i >= 0; i--) {
            if (entries.get(i).kept && !holds(entries.get(i))) {
                letGo(entries.get(i));
            }
        }
    }

    private void letGo(Entry entry) {
        entries.remove(entry);
        entry.keystroke.kept = false;
        chain.first.lift(entry.id, -1);
    }

    /** Call it before the key's layers get it. */
    void strike(HeldNotes.Held note, Keystrokes.Keystroke keystroke) {
        playedChannels |= 1 << keystroke.chord | 1 << keystroke.channel;
        int keepingLayers = keystroke.program.placesKeeping(Midi.data1(note.noteOn));
        if (keepingLayers == 0 && keystroke.program.keepingPlaces != 0) {
            return;
        }
        boolean anyHeld = false;
        int together = 1;
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            if (entry.keystroke.chord == keystroke.chord) {
                anyHeld |= !entry.kept && state.nanos - entry.onsetNanos > TOGETHER_NANOS;
                together += state.nanos - entry.onsetNanos > TOGETHER_NANOS ? 0 : 1;
            }
        }
        for (int i = entries.size() - 1; i >= 0; i--) {
            Entry entry = entries.get(i);
            boolean replaced =
                    (!anyHeld || together >= WHOLE_CHORD_KEYS) && state.nanos - entry.onsetNanos > TOGETHER_NANOS;
            if (entry.kept
                    && entry.keystroke.chord == keystroke.chord
                    && (replaced || Midi.data1(entry.noteOn) == Midi.data1(note.noteOn))) {
                letGo(entry);
            }
        }
        Entry entry = keepingLayers == 0 ? null : entries.add();
        if (entry != null) {
            entry.keystroke = keystroke;
            entry.id = note.id;
            entry.noteOn = note.noteOn;
            entry.scale = chain.harmony.scale;
            entry.onsetNanos = state.nanos;
            entry.kept = false;
            entry.mayLatch = true;
        }
    }

    /** A key comes up. */
    public void lift(HeldNotes.Held note) {
        Entry entry = null;
        for (int i = 0; i < entries.size(); i++) {
            entry = entries.get(i).id == note.id ? entries.get(i) : entry;
        }
        if (entry == null) {
            chain.first.lift(note.id, -1);
        } else if (!holds(entry)) {
            letGo(entry);
        } else if (isLegato(entry)) {
            letGoOfChordBefore(entry);
        } else {
            entry.kept = true;
            entry.keystroke.kept = true;
            chain.first.lift(note.id, ~entry.keepingLayers(entry.keystroke.program));
        }
    }

    /** A key that was held while others were tapped is no legato, unless a whole chord has come. */
    private boolean isLegato(Entry old) {
        int newer = 0;
        long last = old.onsetNanos;
        boolean tapped = false;
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            if (entry.keystroke.chord == old.keystroke.chord && entry.onsetNanos - old.onsetNanos > TOGETHER_NANOS) {
                tapped |= entry.kept;
                newer += !entry.kept && state.nanos - entry.onsetNanos < CHORD_LEGATO_NANOS ? 1 : 0;
                last = Math.max(last, entry.onsetNanos);
            }
        }
        return newer >= WHOLE_CHORD_KEYS || (newer > 0 && !tapped && state.nanos - last < LEGATO_NANOS);
    }

    private void letGoOfChordBefore(Entry old) {
        letGo(old);
        for (int i = entries.size() - 1; i >= 0; i--) {
            Entry entry = entries.get(i);
            if (entry.kept && entry.keystroke.chord == old.keystroke.chord) {
                letGo(entry);
            }
        }
    }

    /** Ends the latch for a source's keys on some channels, given as bits, and for those that are still down. */
    public void release(int source, int channels) {
        for (int i = 0; i < entries.size(); i++) {
            entries.get(i).mayLatch &= !entries.get(i).keystroke.isFrom(source, channels);
        }
        letGoOfUnheld();
    }

    /** The same for every source. */
    void releaseAll() {
        for (int i = 0; i < entries.size(); i++) {
            entries.get(i).mayLatch = false;
        }
        letGoOfUnheld();
    }

    /** For when every answer has been ended. */
    void clear() {
        while (entries.size() > 0) {
            letGo(entries.get(0));
        }
    }

    /** Gives the chords that are kept to a program, if they have another. One that keeps no such keys ends them. */
    void handTo(Program program) {
        int chords = 0;
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            chords |= entry.kept && !program.equals(entry.keystroke.program) ? 1 << entry.keystroke.chord : 0;
        }
        if (chords == 0) {
            return;
        }
        chain.takeOver(true);
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            entry.changesProgram = (chords >> entry.keystroke.chord & 1) == 1;
            // A key that is still down may be in a place that only the new program keeps, and must not be there twice.
            chain.first.lift(
                    entry.id,
                    entry.changesProgram
                            ? entry.keepingLayers(entry.keystroke.program) | entry.keepingLayers(program)
                            : 0);
        }
        for (int i = entries.size() - 1; i >= 0; i--) {
            Entry entry = entries.get(i);
            if (entry.changesProgram && entry.keepingLayers(program) == 0) {
                letGo(entry);
            } else if (entry.changesProgram) {
                entry.keystroke.program = program;
                chain.first.pressInLayers(entry.id, entry.noteOn, entry.scale, program, entry.keepingLayers(program));
            }
        }
        chain.takeOver(false);
    }
}
