package likewise.infer.strands;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntBinaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import likewise.pattern.Condition;
import likewise.pattern.NoteContext;

/**
 * Proposes conditions that tell the notes which a strand answers from those which it does not. A condition is a range
 * of keys or velocities, being in a scale, or every other chord.
 */
final class ConditionFinder {
    private static final int ALL_PITCH_CLASSES = 0xFFF;

    private ConditionFinder() {}

    /**
     * Returns the cheapest few conditions that hold for every answered note and for none of the others, cheapest first.
     *
     * @param scale the pitch classes of the key, as bits
     */
    static List<Condition> separating(List<NoteContext> answered, List<NoteContext> others, int scale) {
        if (Math.min(answered.size(), others.size()) < SearchTuning.MIN_CONDITION_NOTES) {
            return List.of();
        }
        List<Condition> all =
                new ArrayList<>(List.of(new Condition.InScale(scale, true), new Condition.Alternate(true)));
        for (boolean inside : new boolean[] {true, false}) {
            List<NoteContext> in = inside ? answered : others;
            List<NoteContext> out = inside ? others : answered;
            range(in, out, note -> note.pitch, 1, SearchScope::boundaryBetween, Condition.PitchThreshold::new)
                    .ifPresent(all::add);
            range(
                            in,
                            out,
                            note -> note.velocity,
                            SearchTuning.VELOCITY_GAP,
                            (below, above) -> (below + above + 1) / 2,
                            Condition.VelocityThreshold::new)
                    .ifPresent(all::add);
        }
        // If all twelve pitch classes were shown, the answered ones may be any scale of the player's own.
        if ((pitchClassesOf(answered) | pitchClassesOf(others)) == ALL_PITCH_CLASSES) {
            all.add(new Condition.InScale(pitchClassesOf(answered), true));
        }
        return all.stream()
                .flatMap(condition -> Stream.of(condition, condition.opposite()))
                .filter(condition -> answered.stream().allMatch(condition::holds)
                        && others.stream().noneMatch(condition::holds))
                .distinct()
                .sorted(Comparator.comparingDouble(Condition::cost))
                .limit(SearchTuning.MAX_CONDITIONS)
                .toList();
    }

    /**
     * Returns the condition that a value lies in the range of the notes {@code in}. The range has a bound only on a
     * side where some note of {@code out} lies. Returns nothing if such a note lies within the range, or less than
     * {@code minGap} from it.
     *
     * @param boundary chooses where the upper of two neighbouring ranges begins
     * @param bound makes the condition that a value is at least some number, if given true, or else that it is below it
     */
    private static Optional<Condition> range(
            List<NoteContext> in,
            List<NoteContext> out,
            ToIntFunction<NoteContext> value,
            int minGap,
            IntBinaryOperator boundary,
            BiFunction<Integer, Boolean, Condition> bound) {
        IntSummaryStatistics span = in.stream().mapToInt(value).summaryStatistics();
        if (out.stream()
                .mapToInt(value)
                .anyMatch(each -> each > span.getMin() - minGap && each < span.getMax() + minGap)) {
            return Optional.empty();
        }
        List<Condition> bounds = new ArrayList<>();
        out.stream()
                .mapToInt(value)
                .filter(each -> each < span.getMin())
                .max()
                .ifPresent(below -> bounds.add(bound.apply(boundary.applyAsInt(below, span.getMin()), true)));
        out.stream()
                .mapToInt(value)
                .filter(each -> each > span.getMax())
                .min()
                .ifPresent(above -> bounds.add(bound.apply(boundary.applyAsInt(span.getMax(), above), false)));
        return bounds.stream().reduce((one, other) -> new Condition.Both(one, other, true));
    }

    private static int pitchClassesOf(List<NoteContext> notes) {
        return notes.stream().mapToInt(note -> 1 << (note.pitch % 12)).reduce(0, (one, other) -> one | other);
    }
}
