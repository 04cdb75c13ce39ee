package likewise.realtime.controls;

import java.util.List;
import java.util.Locale;

/** What a pedal, button or key can be assigned to. */
public enum Action {
    CAPTURE(0),
    PANIC(1),
    BYPASS(2),
    TAP(3),
    UNDO(4),
    NEXT(5),
    PREVIOUS(6),
    /** The one continuous action. */
    MORPH(7),
    LATCH(8),
    SPEED(9);

    public static final List<Action> ALL = List.of(values());

    private final int id;

    Action(int id) {
        this.id = id;
    }

    /** Its index in {@link #ALL}. */
    public int id() {
        return id;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
