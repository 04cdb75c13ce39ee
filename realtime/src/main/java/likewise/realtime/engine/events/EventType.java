package likewise.realtime.engine.events;

/** What an event that leaves the engine is, and so how its message reads. Each is whole, and changes the meaning of no other. */
public enum EventType {
    /** The player's own MIDI, without the controls that the instrument uses. */
    PLAYER,
    /** The answer, as MIDI. Above those bits it has {@link #COPY} and, for a note-on, the index of its layer. */
    COUNTERPART,

    /** The rest of the player's MIDI, which is only for the ports: system messages, and program changes that pick presets. */
    THRU,

    /** The channels that play drums, as bits. */
    DRUMS,
    /** The player's channels that a reset has put as they are at power-on, as bits. The counterpart's get channel messages. */
    RESET,
    /** The player's System Reset or {@link likewise.midi.RoleMessage}, for a file. */
    ROLE,
    /** The metronome, as MIDI notes on the drum channel. */
    CLICK,
    /** MIDI clock, start and stop. */
    CLOCK,
    /** A message sent to the ports to see whether it comes back. */
    PROBE,
    /** The note-ons and note-offs in the instrument's zone, whether or not they are answered. */
    HEARD,
    /** Likewise those on its channels that lie on the other side of the split. */
    OTHER_HAND,
    /** The capture pedal: {@link #HOLD_DOWN}, {@link #HOLD_UP} or {@link #HOLD_BROKEN}. */
    HOLD,
    /** A control for an action outside the engine: the action's id * 256 + the controller's value, or for latch and speed their new state. */
    ACTION,
    /** A program change's number. */
    PRESET,
    /** MIDI that arrives while a control is being learnt. */
    LEARN,
    /** Microseconds per quarter note. */
    TEMPO,
    /** The eighth of the window, 0 to 7, that begins now. */
    STEP,
    /** The pitch classes of the scale that is being followed, as bits. */
    SCALE,
    /** The chord that an accompaniment hears, as {@link likewise.harmony.ChordSymbol#id} has it, or 0 when its keys have gone. */
    CHORD,
    /** Part of a counterpart note still to come, stamped with its start: its milliseconds * 128 + its pitch. */
    PLANNED,
    /** Likewise a figure's note in its next round, which comes only if the keys stay as they are. */
    FORESEEN,
    /** Not the engine's, but a plug-in host's word for the program manager: a parameter's id * 65536 + its value. */
    PARAMETER,
    /** Everything that was planned is dropped. */
    CLEARED;

    public static final int HOLD_UP = 0;
    public static final int HOLD_DOWN = 1;

    /** The pedal was not lifted but lost. */
    public static final int HOLD_BROKEN = 2;

    /** Marks a message of the counterpart's that the player's own MIDI has carried on the same channel. */
    public static final int COPY = 1 << 24;

    public static final int LAYER_SHIFT = 25;

    /** A message without what is above its MIDI. */
    public static int midi(int message) {
        return message & (COPY - 1);
    }
}
