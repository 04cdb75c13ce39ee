package likewise.gae;

import java.util.List;

/** How a strand counts its pitch. With one note of A and the note of B that it leads to, it gives a base for all. */
public enum PitchRule {
    SEMITONES(1),
    STEPS(1),
    /** Each pitch class has an interval of its own. */
    TABLE(1),
    MIRROR(-1),
    SCALE_MIRROR(-1),
    FIXED(0);

    public static final List<PitchRule> ALL = List.of(values());

    private final int sign;

    PitchRule(int sign) {
        this.sign = sign;
    }

    /** How the answer moves as the note rises: 1 with it, -1 against it, 0 not at all. */
    public int sign() {
        return sign;
    }

    /** Whether it counts in the degrees of a scale. */
    public boolean isDiatonic() {
        return this == STEPS || this == TABLE || this == SCALE_MIRROR;
    }

    public int base(int from, int to) {
        return to - sign * from;
    }

    /** Where a pitch leads, before its pitch class's own offset. */
    public int reach(int pitch, int base) {
        return sign * pitch + base;
    }
}
