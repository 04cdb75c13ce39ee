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
    private static final double[] LENGTH_RATIOS = {1, 0.5, 2, 0.25, 4, 1 / 3.0, 3, 2 / 3.0, 1.5, 0.75, 4 / 3.0};

    private static final int QUARTER_STEPS = 4;

    /** A chord has so many pulses from one on. */
    record Span(@Nullable Span before, int firstPulse, int pulseCount, double cost) {
        /** This and those before, in order. */
        List<Span> path() {
            List<Span> all = before == null ? new ArrayList<>() : before.path();
            all.add(this);
            return all;
        }
    }

    /** The cheapest way. */
    record Alignment(StrokeGrid grid, Span last) {}

    private final double[] chordMillis;
    private final double endOfB;

    /** By chord and stroke: how many notes before that stroke lie outside the chord. */
    private final int[][] foreignBefore;

    private ChordSpans(List<BlockChord> chords, List<Stroke> strokes) {
        chordMillis = chords.stream().mapToDouble(BlockChord::lengthMillis).toArray();
        endOfB = strokes.stream()
                .flatMap(stroke -> stroke.notes().stream())
                .mapToDouble(Note::endMillis)
                .max()
                .orElseThrow();
        foreignBefore = new int[chordMillis.length][strokes.size() + 1];
        for (int chord = 0; chord < chordMillis.length; chord++) {
            int classes = chords.get(chord).symbol().classes();
            for (int i = 0; i < strokes.size(); i++) {
                foreignBefore[chord][i + 1] = foreignBefore[chord][i]
                        + (int) strokes.get(i).notes().stream()
                                .filter(note -> !PitchClasses.has(classes, note.pitch()))
                                .count();
            }
        }
    }

    static Optional<Alignment> align(List<BlockChord> chords, List<Stroke> strokes, double stepMillis) {
        ChordSpans spans = new ChordSpans(chords, strokes);
        List<Alignment> all = new ArrayList<>();
        for (StrokeGrid grid : StrokeGrid.of(strokes, stepMillis)) {
            double countAtSamePace = spans.chordMillis[0] / grid.pulse().millis();
            for (int pulseCount = (int) Math.ceil(AccompanimentTuning.MIN_PACE * countAtSamePace);
                    pulseCount <= AccompanimentTuning.MAX_PACE * countAtSamePace;
                    pulseCount++) {
                double cost =
                        grid.cost() + metreCost(grid, pulseCount) + paceCost(Math.log(pulseCount / countAtSamePace));
                if (cost < Double.POSITIVE_INFINITY) {
                    spans.cheapestPath(grid, pulseCount, cost).ifPresent(last -> all.add(new Alignment(grid, last)));
                }
            }
        }
        return all.stream().min(Comparator.comparingDouble(alignment -> alignment.last.cost));
    }

    private static double metreCost(StrokeGrid grid, int pulseCount) {
        if (grid.pulse().swing() > 0 && pulseCount % 2 == 1) {
            return Double.POSITIVE_INFINITY;
        }
        boolean offBeat = grid.locked()
                && Math.abs(Math.IEEEremainder(pulseCount * grid.pulseSteps(), QUARTER_STEPS)) > ChordFigure.SAME_TIME;
        return (offBeat ? AccompanimentTuning.OFF_BEAT_COST : 0)
                + switch (pulseCount / Integer.lowestOneBit(pulseCount)) {
                    case 1 -> 0;
                    case 3, 9 -> AccompanimentTuning.TRIPLE_COST;
                    case 5, 7 -> AccompanimentTuning.ODD_COST;
                    default -> Double.POSITIVE_INFINITY;
                };
    }

    private static double paceCost(double logPace) {
        return Math.min(
                ScoreFollower.surprise(logPace / AccompanimentTuning.SAME_PACE_DEVIATION),
                AccompanimentTuning.OTHER_PACE_COST
                        + ScoreFollower.surprise(logPace / AccompanimentTuning.OTHER_PACE_DEVIATION));
    }

    /** With so many pulses for the first chord. */
    private Optional<Span> cheapestPath(StrokeGrid grid, int firstCount, double cost) {
        List<Span> paths =
                Stream.ofNullable(span(grid, 0, null, 0, firstCount, cost)).toList();
        for (int chord = 1; chord < chordMillis.length; chord++) {
            List<Span> next = new ArrayList<>();
            for (Span path : paths) {
                extend(grid, chord, path, firstCount, next);
            }
            paths = next.stream()
                    .sorted(Comparator.comparingDouble(Span::cost))
                    .limit(AccompanimentTuning.PATHS)
                    .toList();
        }
        return paths.stream().findFirst();
    }

    private void extend(StrokeGrid grid, int chord, Span before, int firstCount, List<Span> next) {
        int due = before.firstPulse + before.pulseCount;
        int stroke = grid.firstStrokeFrom(due);
        if (stroke == grid.pulseNumbers().size()) {
            return;
        }
        int struck = grid.pulseNumbers().get(stroke);
        double noise = chord == chordMillis.length - 1
                ? AccompanimentTuning.LAST_CHORD_NOISE
                : AccompanimentTuning.CHORD_NOISE;
        for (double ratio : LENGTH_RATIOS) {
            int pulseCount = (int) Math.round(firstCount * ratio);
            double cost = before.cost
                    + ScoreFollower.surprise(Math.log(chordMillis[chord] / chordMillis[0] / ratio) / noise)
                    + (ratio == 1 ? 0 : AccompanimentTuning.UNEQUAL_COST);
            if (Math.abs(pulseCount - firstCount * ratio) < ChordFigure.SAME_TIME) {
                Stream.of(
                                span(
                                        grid,
                                        chord,
                                        before,
                                        due,
                                        pulseCount,
                                        cost + (struck == due ? 0 : AccompanimentTuning.REST_COST)),
                                struck == due
                                        ? null
                                        : span(
                                                grid,
                                                chord,
                                                before,
                                                struck,
                                                pulseCount,
                                                cost + AccompanimentTuning.PAUSE_COST))
                        .filter(Objects::nonNull)
                        .forEach(next::add);
            }
        }
    }

    /** Null if the chord would have no stroke, or if it is the last and would leave some over. */
    private @Nullable Span span(
            StrokeGrid grid, int chord, @Nullable Span before, int firstPulse, int pulseCount, double cost) {
        int first = grid.firstStrokeFrom(firstPulse);
        int end = grid.firstStrokeFrom(firstPulse + pulseCount);
        boolean isLast = chord == chordMillis.length - 1;
        if (first == end || (isLast && end < grid.pulseNumbers().size())) {
            return null;
        }
        double overhang = isLast ? (endOfB / grid.pulse().millis() - firstPulse - pulseCount) / pulseCount : 0;
        return new Span(
                before,
                firstPulse,
                pulseCount,
                cost
                        + AccompanimentTuning.FOREIGN_NOTE_COST
                                * (foreignBefore[chord][end] - foreignBefore[chord][first])
                        + ScoreFollower.surprise(overhang / AccompanimentTuning.LAST_CHORD_NOISE) / 2);
    }
}
