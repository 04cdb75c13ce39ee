package likewise.realtime.controls;

import java.util.List;
import java.util.Locale;

/** Something that the player can do with a pedal, button, knob or key. */
public enum Action {
    CAPTURE,
    PANIC,
    BYPASS,
    TAP,
    UNDO,
    NEXT,
    PREVIOUS,
    MORPH,
    LATCH,
    SPEED,
    ADD,
    NEXT_SCENE,
    PREVIOUS_SCENE,
    RATE,
    GATE,
    SWING,
    OCTAVES;

    public static final List<Action> ALL = List.of(values());

    /** Returns this action's index in {@link #ALL}. */
    public int id() {
        return ALL.indexOf(this);
    }

    /** Whether the action follows the position of a knob, instead of the press of a switch. */
    public boolean isContinuous() {
        return this == MORPH || compareTo(RATE) >= 0;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    @Override
    public String toString() {
        return label();
    }
}
