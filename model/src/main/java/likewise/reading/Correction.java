package likewise.reading;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import likewise.pattern.StrandDescription;

/** Says in a few words how another reading differs from the one that is playing, such as "in the key" or "same speed". */
public final class Correction {
    private static final int MOST_TRAITS = 2;

    private Correction() {}

    /** Names the traits that differ. Where none does, it names the first strand that is new, or else the whole reading. */
    public static String between(Reading playing, Reading other) {
        return byTraits(playing.traits(), other.traits())
                .or(() -> byNewStrand(playing, other))
                .orElseGet(() -> other.describe(playing.key()));
    }

    /** Names up to two traits that the other reading gains or loses. Returns nothing if the two have the same traits. */
    public static Optional<String> byTraits(Set<Trait> playing, Set<Trait> other) {
        // An accompaniment differs from strands in nearly every trait, and the first says enough.
        int most = playing.contains(Trait.VOICED) == other.contains(Trait.VOICED) ? MOST_TRAITS : 1;
        return Stream.of(Trait.values())
                .filter(trait -> playing.contains(trait) != other.contains(trait))
                .map(trait -> trait.words(other.contains(trait)))
                .distinct()
                .limit(most)
                .reduce((first, second) -> first + ", " + second);
    }

    private static Optional<String> byNewStrand(Reading playing, Reading other) {
        if (!(playing instanceof StrandReading present && other instanceof StrandReading offered)) {
            return Optional.empty();
        }
        return offered.strands().strands().stream()
                .filter(strand -> present.strands().strands().stream()
                        .noneMatch(old -> old.selector().equals(strand.selector())
                                && old.pitch().equals(strand.pitch())))
                .findFirst()
                .map(strand -> StrandDescription.label(strand, other.key()));
    }
}
