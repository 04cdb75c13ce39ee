package likewise.training.voicing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import likewise.harmony.ChordFigure;

/** Some figures are shown, and what the same arranger played for another chord is to be foretold. */
record Revoicing(List<ChordFigure> shown, int model, ChordFigure target) {
    /** From the shown figure that the instrument would take. */
    static Revoicing of(List<ChordFigure> shown, ChordFigure target) {
        return new Revoicing(
                shown,
                shown.indexOf(
                        Collections.min(shown, Comparator.comparingInt(figure -> figure.distanceTo(target.chord())))),
                target);
    }

    ChordFigure from() {
        return shown.get(model);
    }

    /** The share of two figures' tones that have a counterpart in the other. */
    static double likeness(ChordFigure one, ChordFigure other) {
        return one.lengthSteps() != other.lengthSteps()
                ? 0
                : 2.0
                        * (double) IntStream.range(0, one.tones().size())
                                .filter(tone -> one.matchingTone(tone, other) >= 0)
                                .count()
                        / (one.tones().size() + other.tones().size());
    }

    /** In each run of chords that have one rhythm, the one to three before a new chord are shown. */
    static List<Revoicing> inRuns(List<Song> songs) {
        List<Revoicing> all = new ArrayList<>();
        for (Song song : songs) {
            List<ChordFigure> run = new ArrayList<>();
            for (ChordFigure figure : song.figures()) {
                if (!run.isEmpty() && likeness(run.get(0), figure) < 1) {
                    run.clear();
                }
                List<ChordFigure> shown = List.copyOf(run.subList(Math.max(0, run.size() - 3), run.size()));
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
