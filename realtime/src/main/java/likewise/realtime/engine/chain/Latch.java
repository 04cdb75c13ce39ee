package likewise.realtime.engine.chain;

import likewise.midi.Midi;
import likewise.player.TimedPool;
import likewise.realtime.engine.expression.Keystrokes;
import likewise.realtime.engine.state.EngineState;
import likewise.realtime.engine.state.Program;

/**
 * Keeps keys down for the layers that repeat or harmonise, while the latch is on or the sustain pedal is down. A key
 * that is struck while another is held joins the chord, and otherwise it begins a new one. A melody's keys do neither.
 */
public final class Latch {
    /** Keys that are struck within this time are one chord, even if the first is up again. */
    private static final long TOGETHER_NANOS = 50_000_000;

    /** A key that comes up this soon after the next one was struck was only legato, and is not kept. */
    private static final long LEGATO_NANOS = 100_000_000;

    /** A key that comes up this soon after a whole new chord was struck was only legato too. */
    private static final long CHORD_LEGATO_NANOS = 250_000_000;

    /** This many keys that are struck together are a whole chord, which replaces the one that is kept. */
    private static final int WHOLE_CHORD_KEYS = 3;

    /** A key that is down, or that has come up and is being kept. */
    @SuppressWarnings("NullAway.Init") // It is filled in when it is struck.
    private static final class Entry extends TimedPool.Item {
        Keystrokes.Keystroke keystroke;
        long id;
        int noteOn;
        int scale;
        long onsetNanos;

        /** Whether the key has come up, so that only the latch or a pedal holds it. */
        boolean kept;

        /** Whether the latch may keep this key. A pedal may keep it either way. */
        boolean mayLatch;

        /** Whether this key's chord is being handed to another program. */
        boolean changesProgram;

        /** Returns the indexes of those of a program's layers that keep this key, as bits. */
        int keepingLayers(Program program) {
            return program.layersKeeping(Midi.data1(noteOn));
        }
    }

    private final EngineState state;
    private final Chain chain;
    private final TimedPool<Entry> entries = new TimedPool<>(Midi.NOTE_INDEXES, Entry::new);
    private boolean isOn;

    /** The channels whose sustain pedal is down, as bits. */
    private int pedalChannels;

    /** The channels that have had a key, as bits. */
    private int playedChannels;

    Latch(EngineState state, Chain chain) {
        this.state = state;
        this.chain = chain;
    }

    /** Turns the latch on or off. */
    public void setOn(boolean latching) {
        isOn = latching;
        letGoOfUnheld();
    }

    void setPedal(int message) {
        int channel = 1 << Midi.channel(message);
        pedalChannels = Midi.data2(message) >= 64 ? pedalChannels | channel : pedalChannels & ~channel;
        letGoOfUnheld();
    }

    /**
     * Whether the latch or a pedal holds a key. A pedal on a channel that has had no keys, such as a separate pedal
     * unit's, holds every chord.
     */
    private boolean holds(Entry entry) {
        int chord = 1 << entry.keystroke.chordGroup;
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
        entry.keystroke.keptForFigure = false;
        chain.firstLink.lift(entry.id, -1);
    }

    /**
     * Takes note of a key that goes down, and lets go of the kept keys that it replaces. This must be called before the
     * layers get the key.
     */
    void strike(HeldNotes.HeldNote note, Keystrokes.Keystroke keystroke) {
        playedChannels |= 1 << keystroke.chordGroup | 1 << keystroke.channel;
        int keepingLayers = keystroke.program.layersKeeping(Midi.data1(note.noteOn));
        if (keepingLayers == 0 && keystroke.program.keepingLayers != 0) {
            return;
        }
        boolean anyHeld = false;
        int together = 1;
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            if (entry.keystroke.chordGroup == keystroke.chordGroup) {
                anyHeld |= !entry.kept && state.nanos - entry.onsetNanos > TOGETHER_NANOS;
                together += state.nanos - entry.onsetNanos > TOGETHER_NANOS ? 0 : 1;
            }
        }
        for (int i = entries.size() - 1; i >= 0; i--) {
            Entry entry = entries.get(i);
            boolean replaced =
                    (!anyHeld || together >= WHOLE_CHORD_KEYS) && state.nanos - entry.onsetNanos > TOGETHER_NANOS;
            if (entry.kept
                    && entry.keystroke.chordGroup == keystroke.chordGroup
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

    /** Lets a key come up in every layer, or keeps it down in those that latch it. */
    public void lift(HeldNotes.HeldNote note) {
        Entry entry = null;
        for (int i = 0; i < entries.size(); i++) {
            entry = entries.get(i).id == note.id ? entries.get(i) : entry;
        }
        if (entry == null) {
            chain.firstLink.lift(note.id, -1);
        } else if (!holds(entry)) {
            letGo(entry);
        } else if (isLegato(entry)) {
            letGoOfChordBefore(entry);
        } else {
            entry.kept = true;
            entry.keystroke.keptForFigure = true;
            chain.firstLink.lift(note.id, ~entry.keepingLayers(entry.keystroke.program));
        }
    }

    /**
     * Whether a key that comes up only overlapped the next chord. A key that was held while others were tapped did not,
     * unless a whole chord has come.
     */
    private boolean isLegato(Entry old) {
        int newer = 0;
        long last = old.onsetNanos;
        boolean tapped = false;
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            if (entry.keystroke.chordGroup == old.keystroke.chordGroup
                    && entry.onsetNanos - old.onsetNanos > TOGETHER_NANOS) {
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
            if (entry.kept && entry.keystroke.chordGroup == old.keystroke.chordGroup) {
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

    /** Ends the latch for every source's keys, including those that are still down. */
    void releaseAll() {
        for (int i = 0; i < entries.size(); i++) {
            entries.get(i).mayLatch = false;
        }
        letGoOfUnheld();
    }

    /** Forgets every key, once all the answers have been ended. */
    void clear() {
        while (entries.size() > 0) {
            letGo(entries.get(0));
        }
    }

    /**
     * Hands each chord that has a kept key to a program, unless it has that program already. A key that the new program
     * would not keep is let go.
     */
    void handTo(Program program) {
        int chords = 0;
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            chords |= entry.kept && !program.equals(entry.keystroke.program) ? 1 << entry.keystroke.chordGroup : 0;
        }
        if (chords == 0) {
            return;
        }
        chain.takeOver(true);
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            entry.changesProgram = (chords >> entry.keystroke.chordGroup & 1) == 1;
            // A key that is still down may be in a layer that only the new program keeps, and must not be there twice.
            chain.firstLink.lift(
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
                chain.firstLink.pressInLayers(
                        entry.id, entry.noteOn, entry.scale, program, entry.keepingLayers(program));
            }
        }
        chain.takeOver(false);
    }
}
