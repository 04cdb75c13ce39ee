package likewise.realtime.controls;

import java.util.List;
import java.util.Locale;

/** What a pedal, button or key can be assigned to. The morph is the one that is continuous. */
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
    ADD;

    public static final List<Action> ALL = List.of(values());

    /** Its index in {@link #ALL}. */
    public int id() {
        return ALL.indexOf(this);
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
