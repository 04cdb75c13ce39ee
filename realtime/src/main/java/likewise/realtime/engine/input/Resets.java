package likewise.realtime.engine.input;

import java.util.Arrays;
import likewise.midi.Midi;
import likewise.midi.MpeZones;
import likewise.midi.RoleMessage;
import likewise.realtime.engine.chain.Chain;
import likewise.realtime.engine.chain.HeldNotes;
import likewise.realtime.engine.events.EventType;
import likewise.realtime.engine.expression.ExpressiveController;
import likewise.realtime.engine.expression.Keystrokes;
import likewise.realtime.engine.state.EngineState;

/**
 * Handles the resets of GM, GS and XG, System Reset, and a change of MPE zone. Each of these ends the notes on its
 * channels and their answers. The controllers are put back at once, so that no delayed controller arrives after the
 * reset. Sets of channels are held as bits.
 */
public final class Resets {
    private static final int NOBODY = -1;

    private final EngineState state;
    private final Sources sources;
    private final Chain chain;
    private final Keyboard keyboard;
    private final ControlInput controls;

    /** By channel, the source that last played it or set it up. */
    private final int[] users = new int[Midi.CHANNELS];

    public Resets(EngineState state, Sources sources, Chain chain, Keyboard keyboard, ControlInput controls) {
        this.state = state;
        this.sources = sources;
        this.chain = chain;
        this.keyboard = keyboard;
        this.controls = controls;
        Arrays.fill(users, NOBODY);
    }

    /** Looks at every message. Call this before the message has changed the roles of its source's channels. */
    public void hear(int source, int message) {
        MpeZones zones = sources.roles(source).zones;
        if (RoleMessage.isReset(message)) {
            int own = ownChannels(source);
            endNotes(source, Midi.ALL_CHANNELS);
            state.send(EventType.RESET, own);
            controls.reset(source, own);
        } else if (zones.isConfiguration(message)) {
            endNotes(source, zones.channelsChangedBy(message));
            controls.prepareZone(source, message);
        } else if (Midi.isControl(message, Midi.RESET_CONTROLLERS)) {
            releasePressure(source, zones.channelsReachedFrom(Midi.channel(message)));
        } else if (Midi.command(message) == Midi.KEY_PRESSURE) {
            HeldNotes.HeldNote note = keyboard.held.find(source, message);
            if (note != null) {
                chain.keystrokes.forNoteId(note.id).hasKeyPressure = Midi.data2(message) > 0;
            }
        }
        if (Midi.status(message) == Midi.ROLE || Midi.status(message) == Midi.RESET) {
            state.send(EventType.ROLE, message);
        } else if (isUse(message) && sources.isAnswered(source)) {
            users[Midi.channel(message)] = source;
        }
    }

    /**
     * Whether a message shows that its source is using the channel. The pedal releases and mode messages that a DAW
     * sends to every channel when it stops do not.
     */
    private static boolean isUse(int message) {
        return Midi.isNoteOn(message)
                || Midi.command(message) == Midi.PROGRAM_CHANGE
                || (Midi.command(message) == Midi.CONTROL
                        && Midi.data1(message) < Midi.ALL_SOUND_OFF
                        && ExpressiveController.indexOf(message) < 0);
    }

    /** Returns the pressure of a source's held keys to 0, as Reset All Controllers requires. */
    private void releasePressure(int source, int channels) {
        for (int i = 0; i < keyboard.held.all.size(); i++) {
            HeldNotes.HeldNote note = keyboard.held.all.get(i);
            Keystrokes.Keystroke keystroke = chain.keystrokes.forNoteId(note.id);
            if (keystroke.hasKeyPressure && keystroke.isFrom(source, channels)) {
                keystroke.hasKeyPressure = false;
                chain.firstLink.setPressure(note, 0);
            }
        }
    }

    private void endNotes(int source, int channels) {
        if (channels != 0) {
            keyboard.silence(source, channels);
            chain.keystrokes.removeFromZones(source, channels);
            chain.activeNotes.endOnMemberChannels(source, channels);
        }
    }

    /**
     * Returns the channels that a source may reset: no other answered source has used them more recently, holds a key
     * or a controller on them, or has them in an MPE zone.
     */
    private int ownChannels(int source) {
        int others = controls.heldByOthers(source) | sources.zonesOfOthers(source);
        for (int channel = 0; channel < Midi.CHANNELS; channel++) {
            others |= users[channel] != source && users[channel] != NOBODY ? 1 << channel : 0;
        }

        for (int i = 0; i < keyboard.held.all.size(); i++) {
            HeldNotes.HeldNote note = keyboard.held.all.get(i);
            others |= note.source != source && sources.isAnswered(note.source) ? 1 << Midi.channel(note.noteOn) : 0;
        }
        return Midi.ALL_CHANNELS & ~others;
    }
}
