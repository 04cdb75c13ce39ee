package likewise.realtime.engine.input;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import likewise.midi.Midi;
import likewise.midi.MpeZones;
import likewise.realtime.engine.chain.Chain;
import likewise.realtime.engine.chain.HeldNotes;
import likewise.realtime.engine.events.EventType;
import likewise.realtime.engine.expression.Keystrokes;
import likewise.realtime.engine.expression.MpeAllocator;
import likewise.realtime.engine.output.NoteMerger;
import likewise.realtime.engine.state.EngineState;
import likewise.realtime.engine.state.Program;
import likewise.realtime.engine.state.Zone;

/** Keeps track of which keys are down on every source, and hands each keystroke to the layers that answer it. */
public final class Keyboard {
    private static final int NOBODY = -1;
    private final EngineState state;
    private final Sources sources;
    private final Chain chain;
    private final MpeAllocator mpe;
    final HeldNotes held;
    private final NoteMerger player;

    /** By channel, the source that struck a key there last. */
    private final int[] lastStrikers = new int[Midi.CHANNELS];

    /** The channels that have had a note since they were last reset, as bits. */
    int playedChannels;

    public Keyboard(EngineState state, Sources sources, Chain chain, MpeAllocator mpe) {
        this.state = state;
        this.sources = sources;
        this.chain = chain;
        this.mpe = mpe;
        held = chain.firstLink.held;
        player = new NoteMerger(state.out, EventType.PLAYER);
        Arrays.fill(lastStrikers, NOBODY);
    }

    /**
     * Plays a note-on, which gets no answer while {@code capturing}. The player's own note is sent before its answer,
     * so that nothing comes between the note and a velocity prefix that was sent for it.
     */
    public void strike(int source, int noteOn, boolean capturing) {
        if (held.all.size() == Midi.NOTE_INDEXES) {
            return;
        }
        Zone zone = state.wiring.zone();
        Keystrokes.Keystroke keystroke = chain.keystrokes.begin(state.nanos, source, noteOn);
        HeldNotes.HeldNote note = requireNonNull(held.add(state.nanos, source, noteOn, keystroke));
        boolean onChannel = sources.isOnAnsweredChannel(source, noteOn);
        boolean passes = onChannel && zone.passes(noteOn);
        note.inZone = onChannel && !passes && zone.hasPitch(noteOn);
        note.isOtherHand = onChannel && !passes && !note.inZone;
        note.countsForHarmony = !passes && !sources.isDrums(source, noteOn);
        note.passedToChannels = passes && !state.bypassed ? state.program.channelsFor(noteOn) : 0;
        lastStrikers[keystroke.channel] = source;
        playedChannels |= 1 << keystroke.channel;

        player.strike(state.nanos, noteOn);
        if (note.countsForHarmony) {
            chain.harmony.strike(noteOn, state.program.followsScale);
        }

        keystroke.program = note.inZone && !capturing ? state.answeringProgram() : Program.SILENT;
        MpeZones zones = sources.roles(source).zones;
        keystroke.zoneMembers = zones.membersOfSameZone(keystroke.channel);
        keystroke.chordGroup =
                keystroke.zoneMembers == 0 ? zone.chordChannelOf(keystroke.channel) : zones.masterOf(keystroke.channel);
        if (keystroke.zoneMembers != 0) {
            mpe.keyDown(keystroke);
        }
        for (int left = note.passedToChannels; left != 0; left &= left - 1) {
            chain.activeNotes.passThrough(keystroke, Midi.withChannel(noteOn, Integer.numberOfTrailingZeros(left)));
        }
        chain.press(note, keystroke);
        report(note, noteOn);
    }

    private void report(HeldNotes.HeldNote note, int message) {
        if (note.inZone || note.isOtherHand) {
            state.send(note.inZone ? EventType.HEARD : EventType.OTHER_HAND, message);
        }
    }

    /** Lifts a key if it is down. The message is a note-off, or a note-on for a key that is being struck again. */
    public void lift(int source, int message) {
        HeldNotes.HeldNote note = held.find(source, message);
        if (note != null) {
            lift(note, message);
        }
    }

    private void lift(HeldNotes.HeldNote note, int message) {
        Keystrokes.Keystroke keystroke = chain.keystrokes.forNoteId(note.id);
        keystroke.down = false;
        keystroke.endNanos = state.nanos;
        keystroke.releaseVelocity = Midi.isNoteOff(message) ? Midi.data2(message) : 0;
        player.release(state.nanos, message);
        chain.latch.lift(note);
        for (int left = note.passedToChannels; left != 0; left &= left - 1) {
            chain.activeNotes.release(keystroke, Midi.withChannel(note.noteOn, Integer.numberOfTrailingZeros(left)));
        }
        if (note.countsForHarmony) {
            chain.harmony.release(note.noteOn);
        }
        report(note, Midi.noteOff(Midi.channel(message), Midi.data1(message)));
        held.remove(note);
    }

    public void press(int source, int keyPressure) {
        state.send(EventType.PLAYER, keyPressure);
        HeldNotes.HeldNote note = held.find(source, keyPressure);
        if (note != null) {
            chain.firstLink.setPressure(note, Midi.data2(keyPressure));
        }
    }

    void pressChannel(int channelPressure) {
        chain.setChannelPressure(channelPressure);
    }

    /** Tells the harmony about the sustain pedal, which holds a chord whether or not its channel is answered. */
    void sustain(int source, int control) {
        chain.harmony.sustain(Midi.channel(control), Midi.data2(control) >= 64 && !sources.isDrums(source, control));
    }

    /**
     * Lifts a source's keys on some channels, given as bits, including latched keys. Answers that they have already set
     * going still play.
     */
    public void liftAll(int source, int channels) {
        for (int i = held.all.size() - 1; i >= 0; i--) {
            HeldNotes.HeldNote note = held.all.get(i);
            if (note.source == source && (channels >> Midi.channel(note.noteOn) & 1) == 1) {
                lift(note, note.noteOn);
            }
        }
        chain.latch.release(source, channels);
    }

    /** Lifts a source's keys as {@link #liftAll} does, and also ends and cancels their answers. */
    void silence(int source, int channels) {
        chain.keystrokes.silence(source, channels);
        liftAll(source, channels);
        chain.activeNotes.end(false);
    }

    /**
     * Whether a message from this source for a whole channel, such as All Notes Off, could end another source's notes.
     */
    boolean isShared(int source, int channel) {
        for (int i = 0; i < held.all.size(); i++) {
            HeldNotes.HeldNote note = held.all.get(i);
            if (note.source != source && (lastStrikers[channel] != source || Midi.channel(note.noteOn) == channel)) {
                return true;
            }
        }
        return lastStrikers[channel] != source && lastStrikers[channel] != NOBODY;
    }

    public void releaseAll() {
        player.releaseAll(state.nanos);
    }
}
