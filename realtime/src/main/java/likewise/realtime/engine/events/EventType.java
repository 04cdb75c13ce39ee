package likewise.realtime.engine.events;

/**
 * The kinds of event that leave the engine. Each constant says what the event's int message holds. Every event is whole
 * in itself, and changes the meaning of no other.
 */
public enum EventType {
    /** The player's own MIDI, without the controls that Likewise itself responds to. */
    PLAYER,
    /**
     * The counterpart's MIDI. The bits above it hold {@link #COPY} and, for a note-on, the layer index at
     * {@link #LAYER_SHIFT}.
     */
    COUNTERPART,

    /** The player's MIDI that is only for the ports: system messages, and the program changes that pick presets. */
    THRU,

    /** The channels that play drums, one bit for each. */
    DRUM_CHANNELS,
    /**
     * The player's channels that a reset has put as they are at power-on, one bit for each. The counterpart's channels
     * are reset by ordinary channel messages instead.
     */
    RESET,
    /** A System Reset or a {@link likewise.midi.RoleMessage} from the player, to be written to a file. */
    ROLE,
    /** The metronome, as MIDI notes on the drum channel. */
    CLICK,
    /** MIDI clock, start and stop. */
    CLOCK,
    /** A message sent to the ports to see whether it comes back. */
    PROBE,
    /** A note-on or a note-off in the zone of the keyboard that Likewise listens to, whether or not it is answered. */
    HEARD,
    /** A note-on or a note-off on the zone's channels, but on the other side of the split. */
    OTHER_HAND,
    /** The capture pedal: {@link #HOLD_DOWN}, {@link #HOLD_UP} or {@link #HOLD_BROKEN}. */
    CAPTURE_PEDAL,
    /**
     * A control has asked for an action. The message is the action's id * 256 + the controller's value. For latch and
     * speed, their new state takes the place of the value.
     */
    ACTION,
    /** The program number of a program change that picks a preset. */
    PROGRAM_CHANGE,
    /** MIDI that arrives while a control is being learnt. */
    LEARN,
    /** The tempo, in microseconds per quarter note. */
    TEMPO,
    /** An eighth of the window begins now. The message says which, from 0 to 7. */
    WINDOW_EIGHTH,
    /** The scale that is being followed, with one bit for each of its pitch classes. */
    SCALE,
    /**
     * The {@link likewise.harmony.ChordSymbol#id} of the chord that an accompaniment hears, or 0 once its keys are
     * released.
     */
    CHORD,
    /**
     * A note of the counterpart's that is still to come, or a part of one. The event's time is the note's start, and
     * the message is its length in milliseconds * 128 + its pitch.
     */
    PLANNED,
    /**
     * A note of a figure's next round, in the form of {@link #PLANNED}. It will sound only if the held keys stay as
     * they are.
     */
    FORESEEN,
    /**
     * A plug-in's host has set a parameter. The message is the parameter's id * 65536 + its value. This event does not
     * come from the engine, but shares the queue to the program manager.
     */
    PARAMETER,
    /** Every note that was announced as planned or foreseen has been dropped. */
    CLEARED;

    public static final int HOLD_UP = 0;
    public static final int HOLD_DOWN = 1;

    /** The pedal was lost while it was down, rather than lifted. */
    public static final int HOLD_BROKEN = 2;

    /**
     * Marks a message of the counterpart's that the player's own MIDI has carried on the same channel. An output that
     * gets both streams leaves the copy out.
     */
    public static final int COPY = 1 << 24;

    /** How far left the layer index is shifted in a note-on of the counterpart's. */
    public static final int LAYER_SHIFT = 25;

    /** Returns a message's MIDI, without the copy mark and the layer index above it. */
    public static int midiOf(int message) {
        return message & (COPY - 1);
    }
}
