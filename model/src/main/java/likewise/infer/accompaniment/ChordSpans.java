package likewise.infer.accompaniment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import likewise.harmony.ChordFigure;
import likewise.infer.judge.ScoreFollower;
import likewise.infer.steps.Stroke;
import likewise.music.Note;
import likewise.music.PitchClasses;
import org.jspecify.annotations.Nullable;

/** Lays A's chords on B's pulses. Each takes a whole number of them, in a simple ratio to the first, whatever B's own tempo is. */
final class ChordSpans {
    private static final double[] RATIOS = {1, 0.5, 2, 0.25, 4, 1 / 3.0, 3, 2 / 3.0, 1.5, 0.75, 4 / 3.0};

    /** A chord has so many pulses from one on. */
    record Span(@Nullable Span before, int from, int count, double cost) {
        /** This and those before, in order. */
        List<Span> all() {
            List<Span> all = before == null ? new ArrayList<>() : before.all();
            all.add(this);
            return all;
        }
    }

    /** The cheapest way. */
    record Laid(StrokeGrid pulses, Span last) {}

    private final double[] lengths;
    private final double endOfB;

    /** By chord and stroke: how many notes before that stroke lie outside the chord. */
    private final int[][] foreign;

    private ChordSpans(List<BlockChord> chords, List<Stroke> strokes) {
        lengths = chords.stream().mapToDouble(BlockChord::millis).toArray();
        endOfB = strokes.stream()
                .flatMap(stroke -> stroke.notes().stream())
                .mapToDouble(Note::endMillis)
                .max()
                .orElseThrow();
        foreign = new int[lengths.length][strokes.size() + 1];
        for (int chord = 0; chord < lengths.length; chord++) {
            int classes = chords.get(chord).symbol().classes();
            for (int i = 0; i < strokes.size(); i++) {
                foreign[chord][i + 1] = foreign[chord][i]
                        + (int) strokes.get(i).notes().stream()
                                .filter(note -> !PitchClasses.has(classes, note.pitch()))
                                .count();
            }
        }
    }

    static Optional<Laid> lay(List<BlockChord> chords, List<Stroke> strokes, double stepMillis) {
        ChordSpans spans = new ChordSpans(chords, strokes);
        List<Laid> all = new ArrayList<>();
        for (StrokeGrid pulses : StrokeGrid.of(strokes, stepMillis)) {
            double even = spans.lengths[0] / pulses.pulse().millis();
            for (int count = (int) Math.ceil(AccompanimentTuning.MIN_PACE * even);
                    count <= AccompanimentTuning.MAX_PACE * even;
                    count++) {
                double cost = pulses.cost() + metreCost(pulses, count) + paceCost(Math.log(count / even));
                if (cost < Double.POSITIVE_INFINITY) {
                    spans.follow(pulses, count, cost).ifPresent(last -> all.add(new Laid(pulses, last)));
                }
            }
        }
        return all.stream().min(Comparator.comparingDouble(laid -> laid.last.cost));
    }

    private static double metreCost(StrokeGrid pulses, int count) {
        if (pulses.pulse().swing() > 0 && count % 2 == 1) {
            return Double.POSITIVE_INFINITY;
        }
        boolean offBeat =
                pulses.locked() && Math.abs(Math.IEEEremainder(count * pulses.steps(), 4)) > ChordFigure.SAME_TIME;
        return (offBeat ? AccompanimentTuning.OFF_BEAT_COST : 0)
                + switch (count / Integer.lowestOneBit(count)) {
                    case 1 -> 0;
                    case 3, 9 -> AccompanimentTuning.TRIPLE_COST;
                    case 5, 7 -> AccompanimentTuning.ODD_COST;
                    default -> Double.POSITIVE_INFINITY;
                };
    }

    private static double paceCost(double pace) {
        return Math.min(
                ScoreFollower.surprise(pace / AccompanimentTuning.SAME_PACE),
                AccompanimentTuning.OTHER_PACE_COST + ScoreFollower.surprise(pace / AccompanimentTuning.OTHER_PACE));
    }

    /** With so many pulses for the first chord. */
    private Optional<Span> follow(StrokeGrid pulses, int first, double cost) {
        List<Span> paths =
                Stream.ofNullable(span(pulses, 0, null, 0, first, cost)).toList();
        for (int chord = 1; chord < lengths.length; chord++) {
            List<Span> next = new ArrayList<>();
            for (Span path : paths) {
                extend(pulses, chord, path, first, next);
            }
            paths = next.stream()
                    .sorted(Comparator.comparingDouble(Span::cost))
                    .limit(AccompanimentTuning.PATHS)
                    .toList();
        }
        return paths.stream().findFirst();
    }

    private void extend(StrokeGrid pulses, int chord, Span before, int first, List<Span> next) {
        int due = before.from + before.count;
        int stroke = pulses.firstFrom(due);
        if (stroke == pulses.counts().size()) {
            return;
        }
        int struck = pulses.counts().get(stroke);
        double noise =
                chord == lengths.length - 1 ? AccompanimentTuning.LAST_CHORD_NOISE : AccompanimentTuning.CHORD_NOISE;
        for (double ratio : RATIOS) {
            int count = (int) Math.round(first * ratio);
            double cost = before.cost
                    + ScoreFollower.surprise(Math.log(lengths[chord] / lengths[0] / ratio) / noise)
                    + (ratio == 1 ? 0 : AccompanimentTuning.UNEQUAL_COST);
            if (Math.abs(count - first * ratio) < ChordFigure.SAME_TIME) {
                Stream.of(
                                span(
                                        pulses,
                                        chord,
                                        before,
                                        due,
                                        count,
                                        cost + (struck == due ? 0 : AccompanimentTuning.REST_COST)),
                                struck == due
                                        ? null
                                        : span(
                                                pulses,
                                                chord,
                                                before,
                                                struck,
                                                count,
                                                cost + AccompanimentTuning.PAUSE_COST))
                        .filter(Objects::nonNull)
                        .forEach(next::add);
            }
        }
    }

    /** Null if the chord would have no stroke, or if it is the last and would leave some over. */
    private @Nullable Span span(StrokeGrid pulses, int chord, @Nullable Span before, int from, int count, double cost) {
        int first = pulses.firstFrom(from);
        int end = pulses.firstFrom(from + count);
        boolean isLast = chord == lengths.length - 1;
        if (first == end || (isLast && end < pulses.counts().size())) {
            return null;
        }
        double overhang = isLast ? (endOfB / pulses.pulse().millis() - from - count) / count : 0;
        return new Span(
                before,
                from,
                count,
                cost
                        + AccompanimentTuning.FOREIGN_COST * (foreign[chord][end] - foreign[chord][first])
                        + ScoreFollower.surprise(overhang / AccompanimentTuning.LAST_CHORD_NOISE) / 2);
    }
}
