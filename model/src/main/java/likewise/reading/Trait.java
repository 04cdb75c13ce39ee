package likewise.reading;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A quality that a reading has or lacks, with a few words for each case. The words label the button that switches to
 * another reading. The traits that a player would notice most come first.
 */
public enum Trait {
    VOICED("voiced for each chord", "my very keys"),
    HALF_TIME("half time", "same speed"),
    DOUBLE_TIME("double time", "same speed"),
    RETROGRADE("backwards", "forwards"),
    REPEATS("round and round", "once"),
    RUNS_ON("running on", "from each chord"),
    MIRRORED("mirrored", "in parallel"),
    DRONE("on one pitch", "with my keys"),
    FROM_ROOT("from the root", "from the lowest key"),
    IN_SCALE("in the key", "in semitones");

    private final String whenGained;
    private final String whenLost;

    Trait(String whenGained, String whenLost) {
        this.whenGained = whenGained;
        this.whenLost = whenLost;
    }

    static Set<Trait> those(Predicate<Trait> test) {
        return Stream.of(values()).filter(test).collect(Collectors.toCollection(() -> EnumSet.noneOf(Trait.class)));
    }

    /** Returns what to call a reading that has this trait where the present one lacks it, or the other way round. */
    String words(boolean isGained) {
        return isGained ? whenGained : whenLost;
    }
}
