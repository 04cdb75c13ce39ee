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

/**
 * Divides phrase B's pulses among phrase A's chords. Each chord spans a whole number of pulses, in a simple ratio to
 * the first chord's, whatever B's own tempo is. If A's chords last 2, 1 and 1 seconds, and B has sixteen eighths, they
 * span eight, four and four pulses.
 */
final class ChordSpans {
    /** The lengths that a chord may have, as multiples of the first chord's. */
    private static final double[] LENGTH_RATIOS = {1, 0.5, 2, 0.25, 4, 1 / 3.0, 3, 2 / 3.0, 1.5, 0.75, 4 / 3.0};

    /** The steps in a beat of the clock. */
    private static final int QUARTER_STEPS = 4;

    /**
     * The pulses of one chord. With its links back to the first chord, it is one path of the search.
     *
     * @param before the span of the previous chord, or null for the first
     * @param cost the cost of the whole path so far, including that of its grid
     */
    record Span(@Nullable Span before, int firstPulse, int pulseCount, double cost) {
        /** Returns the spans of all the chords up to this one, in order. */
        List<Span> path() {
            List<Span> all = before == null ? new ArrayList<>() : before.path();
            all.add(this);
            return all;
        }
    }

    /** A grid of pulses, and the span of the last chord on it, which links back to the others. */
    record Alignment(StrokeGrid grid, Span last) {}

    /** How long each chord lasts in phrase A. */
    private final double[] chordMillis;

    private final double endOfB;

    /** For each chord and each stroke's index, how many notes of all the earlier strokes lie outside that chord. */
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
            int classes = chords.get(chord).symbol().pitchClasses();
            for (int i = 0; i < strokes.size(); i++) {
                foreignBefore[chord][i + 1] = foreignBefore[chord][i]
                        + (int) strokes.get(i).notes().stream()
                                .filter(note -> !PitchClasses.has(classes, note.pitch()))
                                .count();
            }
        }
    }

    /**
     * Tries each likely grid with each number of pulses for the first chord, and returns the cheapest alignment.
     * Returns nothing if none gives every chord a stroke and leaves no stroke over.
     */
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

    /**
     * Returns the cost of a first chord of so many pulses. A power of two is free, and the cost rises with the odd
     * factor that is left, as in 6, 12 or 10 pulses. A swung chord must have an even number, and a chord on the clock
     * should last whole beats.
     */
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

    /**
     * Returns the cost of phrase B's pace against A's, given as a logarithm. B either keeps A's tempo closely, or has
     * its own.
     */
    private static double paceCost(double logPace) {
        return Math.min(
                ScoreFollower.deviationCost(logPace / AccompanimentTuning.SAME_PACE_DEVIATION),
                AccompanimentTuning.OTHER_PACE_COST
                        + ScoreFollower.deviationCost(logPace / AccompanimentTuning.OTHER_PACE_DEVIATION));
    }

    /**
     * Finds the span of every chord by a beam search, given how many pulses the first has. Returns the last chord's
     * span.
     */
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

    /**
     * Adds to {@code next} the spans that a chord may have after some path. It begins where the chord before ended. If
     * no stroke falls there, it may instead begin at the next stroke, after a pause that is left out of the
     * accompaniment.
     */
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
                    + ScoreFollower.deviationCost(Math.log(chordMillis[chord] / chordMillis[0] / ratio) / noise)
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

    /**
     * Makes a span, adding the cost of its notes outside the chord and, for the last chord, of not ending when phrase B
     * does. Returns null if the chord would have no stroke, or if it is the last and would leave strokes over.
     */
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
                        + ScoreFollower.deviationCost(overhang / AccompanimentTuning.LAST_CHORD_NOISE) / 2);
    }
}
