package likewise.realtime.engine;

/** What an event that leaves the engine is, and so how its message reads. */
public enum EventType {
    /** The player's own MIDI, without the controls that the instrument uses. */
    PLAYER,
    /** The answer, as MIDI. */
    COUNTERPART,
    /** The next of the counterpart's messages is one that the player's lane has carried on the same channel. */
    COPY,
    /** The rest of the player's MIDI, which is only for the ports: system messages, and program changes that pick presets. */
    THRU,
    /** The index of the rack's layer that the counterpart's next note-on comes from. */
    LAYER,
    /** The channels that play drums, as bits. */
    DRUMS,
    /** The metronome, as MIDI notes on the drum channel. */
    CLICK,
    /** MIDI clock, start and stop. */
    CLOCK,
    /** A message sent to the ports to see whether it comes back. */
    PROBE,
    /** The note-ons and note-offs in the instrument's zone, whether or not they are answered. */
    HEARD,
    /** The capture pedal: {@link Engine#HOLD_DOWN}, {@link Engine#HOLD_UP} or {@link Engine#HOLD_BROKEN}. */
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
    /** Part of a counterpart note still to come, stamped with its start: its milliseconds * 128 + its pitch. */
    PLANNED,
    /** Everything that was planned is dropped. */
    CLEARED;

    static void sendCounterpart(EventSink out, long nanos, int message, boolean isCopy) {
        if (isCopy) {
            out.accept(nanos, COPY, 0);
        }
        out.accept(nanos, COUNTERPART, message);
    }
}
