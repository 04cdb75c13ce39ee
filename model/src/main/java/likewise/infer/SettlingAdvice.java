package likewise.infer;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import likewise.music.Key;
import likewise.pattern.StepRhythm;
import likewise.pattern.Strand;
import likewise.pattern.StrandSet;
import likewise.reading.Reading;
import likewise.reading.StrandReading;
import likewise.transformation.CMajor;

/** Says what a further pair must contain in order to tell two readings apart. */
final class SettlingAdvice {
    private SettlingAdvice() {}

    /** Returns words such as "a phrase that includes E", or nothing if no further pair would tell the readings apart. */
    static Optional<String> between(Reading playing, Reading rival) {
        if (playing instanceof StrandReading one && rival instanceof StrandReading other) {
            return between(one.strands(), other.strands(), playing.key());
        }
        return playing.getClass() == rival.getClass() ? Optional.empty() : Optional.of("a pair with another chord");
    }

    private static Optional<String> between(StrandSet one, StrandSet other, Key key) {
        if (one.repeats() != other.repeats()) {
            return Optional.of("a pair with one note or chord held twice as long");
        }
        Optional<StepRhythm.Start> oneStart = one.stepRhythm().map(rhythm -> rhythm.start);
        Optional<StepRhythm.Start> otherStart = other.stepRhythm().map(rhythm -> rhythm.start);
        if (oneStart.isPresent() && otherStart.isPresent() && !oneStart.equals(otherStart)) {
            return Optional.of("a pair with a change of chord in the middle of the figure");
        }
        if (differ(one, other, strand -> strand.pitch().origin())) {
            return Optional.of("a pair with chords in other inversions and registers");
        }
        if (oneStart.isPresent() != otherStart.isPresent()) {
            return Optional.empty();
        }
        if (differ(one, other, Strand::selector)) {
            return Optional.of("a pair with chords of other shapes");
        }
        return CMajor.scaleOf(key)
                .filter(pitch -> differ(one, other, strand -> strand.pitch().target(pitch)))
                .mapToObj(pitch -> "a phrase that includes " + key.spell(pitch))
                .findFirst();
    }

    /** Whether two strand sets have different sets of values for one aspect of their strands. */
    private static boolean differ(StrandSet one, StrandSet other, Function<Strand, ?> aspect) {
        return !one.strands().stream()
                .map(aspect)
                .collect(Collectors.toSet())
                .equals(other.strands().stream().map(aspect).collect(Collectors.toSet()));
    }
}
