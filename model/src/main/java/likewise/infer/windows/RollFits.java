package likewise.infer.windows;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import likewise.music.PhrasePair;
import likewise.music.Roll;
import likewise.music.RollPair;
import likewise.transformation.Motion;

/**
 * Lists the plausible ways to lay a pair on piano rolls, likeliest first. If phrases A and B have equally many chords,
 * each chord of B is first given the same steps as its chord of A, so that loose timing costs nothing. Both phrases are
 * also laid on a grid by their timing.
 */
public final class RollFits {
    /**
     * One way to lay a pair on rolls.
     *
     * @param rolls the pair's rolls, which at double time may be followed by a second view of the same pair
     * @param doubt how much higher an F1 this fit needs than the likeliest fit in order to be chosen
     * @param onlyRetrograde whether this fit may only be read as a retrograde
     */
    public record Fit(List<RollPair> rolls, double doubt, boolean onlyRetrograde) {}

    private static final int STEPS = Roll.STEPS;

    private final Map<List<RollPair>, Fit> fits = new LinkedHashMap<>();

    private RollFits() {}

    public static List<Fit> of(PhrasePair pair) {
        ChordRow a = ChordRow.of(pair.a());
        ChordRow b = ChordRow.of(pair.b());
        RollFits fits = new RollFits();
        if (a.size() == b.size()) {
            fits.addChordForChord(a, b);
        }
        fits.addByTiming(a, b);
        if (Math.abs(a.size() - b.size()) == 1
                && Math.max(a.size(), b.size()) <= WindowTuning.MAX_CHORDS_WITH_A_STUMBLE) {
            fits.addWithoutAStumble(a, b);
        }
        return List.copyOf(fits.fits.values());
    }

    /**
     * Lays a pair chord for chord with B at the speed of a motion, however fast B was played. The phrases must have
     * equally many chords.
     */
    static RollPair withMotion(PhrasePair pair, Motion motion) {
        double pace = motion == Motion.HALF ? 2 : motion == Motion.DOUBLE ? 0.5 : 1;
        return layEvenly(ChordRow.of(pair.a()), ChordRow.of(pair.b()), false, pace)
                .get(0);
    }

    /** Adds the fits that match each chord of B with one of A. The phrases must have equally many chords. */
    private void addChordForChord(ChordRow a, ChordRow b) {
        double forward = rhythmError(a, b, false);
        boolean backward = forward > WindowTuning.RHYTHM_TOLERANCE
                && rhythmError(a, b, true) < WindowTuning.RHYTHM_TOLERANCE
                && Pace.fromRatio((b.spanMillis() - b.gapMillis(0)) / (a.spanMillis() - a.gapMillis(0))) == 1;
        if (backward) {
            addMirroredRhythm(a, b);
        }
        double pace = backward ? 1 : Pace.of(a, b);
        add(layEvenly(a, b, false, pace), 0, false);
        add(layEvenly(a, b, true, pace).subList(0, 1), 0, false);
        // A retrograde's first and last gaps differ from A's, which can look like a change of pace.
        add(layEvenly(a, b, false, 1), WindowTuning.RETROGRADE_DOUBT, true);
    }

    /**
     * Returns the largest factor by which a gap of B differs from the matching gap of A, once the tempo is allowed for.
     * Equal rhythms give 1. With {@code backward}, B is compared with A's retrograde.
     */
    private static double rhythmError(ChordRow a, ChordRow b, boolean backward) {
        int gaps = a.size() - 1;
        double least = Double.MAX_VALUE;
        double most = 0;
        for (int i = backward ? 1 : 0; i < gaps; i++) {
            double ratio = b.gapMillis(backward ? gaps - i : i) / a.gapMillis(i);
            least = Math.min(least, ratio);
            most = Math.max(most, ratio);
        }
        return most == 0 ? 1 : Math.sqrt(most / least);
    }

    /**
     * Spreads the chords evenly over the window, whatever their rhythm. The steps are symmetrical, so that a retrograde
     * of the notes is also a retrograde of the roll. Returns one view of the pair, or two if double time crowds the
     * chords.
     */
    private static List<RollPair> layEvenly(ChordRow a, ChordRow b, boolean keepHeldNotes, double pace) {
        int count = a.size();
        int[] from = new int[count];
        int[] to = new int[count];
        for (int i = 0; i <= (count - 1) / 2; i++) {
            int mirror = count - 1 - i;
            if (count <= STEPS) {
                from[i] = (int) Math.round((double) STEPS * i / count);
                to[i] = (int) Math.round((double) STEPS * (i + 1) / count);
            } else {
                from[i] = Math.min(STEPS * (2 * i + 1) / (2 * count), STEPS / 2 - 1);
                to[i] = from[i] + 1;
            }
            to[mirror] = STEPS - from[i];
            from[mirror] = mirror == i ? from[i] : STEPS - to[i];
        }
        RollPair pair =
                new RollPair(a.layOnSteps(from, to, keepHeldNotes, 1), b.layOnSteps(from, to, keepHeldNotes, pace));
        if (pace >= 1 || count <= STEPS / 2) {
            return List.of(pair);
        }
        // Double time puts neighbouring chords on one step, which hides their order. In a second view that begins one
        // step earlier, other neighbours share a step.
        Arrays.setAll(from, i -> from[i] - 1);
        Arrays.setAll(to, i -> to[i] - 1);
        return List.of(
                pair,
                new RollPair(a.layOnSteps(from, to, keepHeldNotes, 1), b.layOnSteps(from, to, keepHeldNotes, pace)));
    }

    /** Adds a fit that keeps A's rhythm and gives B its reverse, for a retrograde that shows only in the rhythm. */
    private void addMirroredRhythm(ChordRow a, ChordRow b) {
        int count = a.size();
        double length = a.spanMillis() + b.gapMillis(0) * a.gapMillis(count - 2) / b.gapMillis(1);
        int[] from = new int[count];
        int[] to = new int[count];
        Arrays.setAll(from, i -> Math.min(STEPS - 1, (int) Math.round(STEPS * a.onsetMillis(i) / length)));
        Arrays.setAll(to, i -> i + 1 < count ? Math.max(from[i] + 1, from[i + 1]) : STEPS);
        int[] backFrom = new int[count];
        int[] backTo = new int[count];
        Arrays.setAll(backFrom, i -> STEPS - to[count - 1 - i]);
        Arrays.setAll(backTo, i -> STEPS - from[count - 1 - i]);
        add(
                List.of(new RollPair(a.layOnSteps(from, to, false, 1), b.layOnSteps(backFrom, backTo, false, 1))),
                0,
                false);
    }

    /**
     * Adds the fits that lay the chords by their timing. A fills a window, or half of one as an echo may need, and B is
     * laid to the same scale.
     */
    private void addByTiming(ChordRow a, ChordRow b) {
        for (int steps : new int[] {STEPS, STEPS / 2}) {
            for (double length : new double[] {a.lengthMillis(), a.evenLengthMillis()}) {
                double step = a.stepMillisNear(length / steps);
                double doubt = steps == STEPS ? WindowTuning.BY_TIMING_DOUBT : WindowTuning.HALF_WINDOW_DOUBT;
                for (double pace : new double[] {1, 0.5}) {
                    for (double bStep : new double[] {b.stepMillisNear(step * pace), step * pace}) {
                        for (ChordRow.NoteLength bLength : ChordRow.NoteLength.values()) {
                            ChordRow.NoteLength aLength =
                                    bLength == ChordRow.NoteLength.TWO_STEPS ? ChordRow.NoteLength.ONE_STEP : bLength;
                            Roll x = a.layByTiming(step, aLength, 1).cropped(STEPS);
                            add(List.of(new RollPair(x, b.layByTiming(bStep, bLength, pace))), doubt, false);
                        }
                    }
                }
            }
        }
    }

    /** Adds the fits for a pair in which one phrase has a chord too many, leaving out each of its chords in turn. */
    private void addWithoutAStumble(ChordRow a, ChordRow b) {
        for (int i = 0; i < Math.max(a.size(), b.size()); i++) {
            ChordRow shortA = a.size() > b.size() ? a.without(i) : a;
            ChordRow shortB = b.size() > a.size() ? b.without(i) : b;
            add(layEvenly(shortA, shortB, false, Pace.of(shortA, shortB)), WindowTuning.STUMBLE_DOUBT, false);
        }
    }

    private void add(List<RollPair> rolls, double doubt, boolean onlyBackward) {
        fits.putIfAbsent(rolls, new Fit(rolls, doubt, onlyBackward));
    }
}
