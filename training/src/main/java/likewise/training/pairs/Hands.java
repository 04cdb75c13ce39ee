package likewise.training.pairs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import likewise.music.Note;

/** Plays one phrase as a person would: with rubato, chords that are not quite together, and an uneven touch. */
final class Hands {

    private final Dice dice;
    private final double stepMillis;
    private final double looseness;
    private final double swayPhase;
    private final double swaySteps;
    private final double touch;
    private final Map<Long, Double> lateness = new HashMap<>();

    /** At a looseness of 1, onsets stray by about 20 ms and the tempo sways by a tenth. */
    Hands(double stepMillis, double looseness, Dice dice) {
        this.dice = dice;
        this.stepMillis = stepMillis;
        this.looseness = looseness;
        swayPhase = dice.between(0, 2 * Math.PI);
        swaySteps = dice.between(1.5, 8);
        touch = 1 - looseness * dice.between(0, 0.25);
    }

    static int velocity(double velocity) {
        return (int) Math.max(1, Math.min(127, Math.round(velocity)));
    }

    private double millis(double steps) {
        return stepMillis * (steps + 0.1 * looseness * swaySteps * Math.sin(steps / swaySteps + swayPhase));
    }

    /** From steps to milliseconds. */
    Note play(Note note) {
        double late = lateness.computeIfAbsent(Math.round(12 * note.onsetMillis()), at -> dice.noise(16 * looseness));
        double length = millis(note.endMillis()) - millis(note.onsetMillis());
        // Short notes are held for anything from a third of their time to twice it.
        double held =
                length < 300 ? length * Math.exp(dice.noise(0.3 * looseness)) : length + dice.noise(30 * looseness);
        return new Note(
                note.pitch(),
                millis(note.onsetMillis()) + late + dice.noise(2 + 6 * looseness),
                Math.max(20, touch * held),
                velocity(note.velocity() * Math.exp(dice.noise(0.03 + 0.11 * looseness))));
    }

    /** A key cannot be struck twice at once, or while it is down. What is left keeps its order. */
    static <T> List<T> playable(List<T> played, Function<T, Note> noteOf, BiFunction<T, Note, T> with) {
        List<T> sorted = new ArrayList<>(played);
        sorted.sort(Comparator.comparingDouble(each -> noteOf.apply(each).onsetMillis()));
        List<T> kept = new ArrayList<>();
        Map<Integer, Integer> last = new HashMap<>();
        for (T each : sorted) {
            Note note = noteOf.apply(each);
            Integer index = last.get(note.pitch());
            if (index != null) {
                Note before = noteOf.apply(kept.get(index));
                double gap = note.onsetMillis() - before.onsetMillis();
                if (gap < 28) {
                    continue;
                }
                kept.set(
                        index,
                        with.apply(
                                kept.get(index),
                                new Note(
                                        before.pitch(),
                                        before.onsetMillis(),
                                        Math.min(before.lengthMillis(), gap - 5),
                                        before.velocity())));
            }
            last.put(note.pitch(), kept.size());
            kept.add(each);
        }
        return kept;
    }
}
