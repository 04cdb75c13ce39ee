package likewise.pattern;

import java.util.List;

/** Which of the played notes a strand answers, simplest first. */
public enum Selector {
    EVERY("every note"),
    LOWEST("low"),
    HIGHEST("high"),
    MIDDLE("middle"),
    UPPER("upper"),
    LOWER("lower"),
    /** These three are the middle notes of a larger chord, counted from its lowest. */
    SECOND("second"),
    THIRD("third"),
    FOURTH("fourth"),
    BEAT("on the beat"),
    OFFBEAT("off the beat");

    public static final List<Selector> ALL = List.of(values());

    private final String word;

    Selector(String word) {
        this.word = word;
    }

    public String word() {
        return word;
    }

    public boolean needsBeat() {
        return this == BEAT || this == OFFBEAT;
    }

    /** Whether it depends on the other keys of a chord. */
    public boolean isVoice() {
        return this != EVERY && !needsBeat();
    }

    /** Whether it takes a chord's note of this rank, the lowest being 0. The beat is not asked. */
    public boolean takes(int rank, int size) {
        boolean middle = rank > 0 && rank < size - 1;
        return switch (this) {
            case EVERY, BEAT, OFFBEAT -> true;
            case LOWEST -> rank == 0;
            case HIGHEST -> rank == size - 1;
            case MIDDLE -> middle;
            case UPPER -> rank > 0;
            case LOWER -> rank < size - 1;
            case SECOND -> middle && rank == 1;
            case THIRD -> middle && rank == 2;
            case FOURTH -> middle && rank == 3;
        };
    }
}
