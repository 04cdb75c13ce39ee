package likewise.training.voicing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import likewise.harmony.Figure;

/** Some figures are shown, and what the same arranger played for another chord is to be foretold. */
record Revoicing(List<Figure> shown, int model, Figure target) {
    /** From the shown figure that the instrument would take. */
    static Revoicing of(List<Figure> shown, Figure target) {
        return new Revoicing(
                shown,
                shown.indexOf(
                        Collections.min(shown, Comparator.comparingInt(figure -> figure.distance(target.chord())))),
                target);
    }

    Figure from() {
        return shown.get(model);
    }

    /** The share of two figures' tones that have a counterpart in the other. */
    static double likeness(Figure one, Figure other) {
        return one.steps() != other.steps()
                ? 0
                : 2.0
                        * (double) IntStream.range(0, one.tones().size())
                                .filter(tone -> one.counterpart(tone, other) >= 0)
                                .count()
                        / (one.tones().size() + other.tones().size());
    }

    /** In each run of chords that have one rhythm, the one to three before a new chord are shown. */
    static List<Revoicing> inRuns(List<Song> songs) {
        List<Revoicing> all = new ArrayList<>();
        for (Song song : songs) {
            List<Figure> run = new ArrayList<>();
            for (Figure figure : song.figures()) {
                if (!run.isEmpty() && likeness(run.get(0), figure) < 1) {
                    run.clear();
                }
                List<Figure> shown = List.copyOf(run.subList(Math.max(0, run.size() - 3), run.size()));
                if (!shown.isEmpty()
                        && shown.stream()
                                .noneMatch(other ->
                                        other.chord().id() == figure.chord().id())) {
                    all.add(of(shown, figure));
                }
                run.add(figure);
            }
        }
        return all;
    }
}
