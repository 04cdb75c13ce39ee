package likewise.infer.strands;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import likewise.pattern.NoteContext;
import likewise.pattern.Origin;

/**
 * What kinds of strand a search may propose. A pair is first searched with the plain kinds, since that is quick and
 * most pairs need no more.
 *
 * @param origins the origins that a strand may count its pitch from
 * @param allowsConditions whether a strand may choose its keys by a condition, such as "below C4", besides their rank or beat
 * @param onlyAtOnce whether every strand must sound at once, with no delay and no period
 * @param detailed whether to measure in full detail. If so, velocities may follow a curve or a ramp, notes may outlast
 *     their keys, and a note of phrase B that answers several keys counts as evidence only once. If not, a level is one
 *     factor, notes that outlast their keys are not looked for, and each answered key counts as evidence.
 */
public record SearchScope(List<Origin> origins, boolean allowsConditions, boolean onlyAtOnce, boolean detailed) {
    /** Strands that count from the played key and have no condition. */
    static final SearchScope PLAIN = new SearchScope(List.of(Origin.PLAYED), false, false);

    /** The pitch C3. The octave that chords are folded into is first proposed as beginning from here to B3. */
    private static final int FOLD_OCTAVE = 48;

    /** Makes a scope that measures in full detail. */
    public SearchScope(List<Origin> origins, boolean conditions, boolean atOnce) {
        this(origins, conditions, atOnce, true);
    }

    /** Whether strands have no conditions and may be delayed, as in the first search of a pair. */
    boolean isPlain() {
        return !allowsConditions && !onlyAtOnce;
    }

    /**
     * Returns a scope with conditions, and with every origin that could make a difference to a layout, cheapest first.
     */
    public static SearchScope wide(Layout layout) {
        List<Origin> origins = new ArrayList<>(List.of(Origin.PLAYED));
        List<NoteContext> notes = layout.sources().stream()
                .map(SourceNote::context)
                .filter(note -> !note.isMelody)
                .toList();
        if (layout.measures().chordSize() > 1) {
            origins.addAll(List.of(Origin.ROOT_POSITION, Origin.STRIKING_ORDER));
            octaveStarts(notes.stream()
                            .filter(note -> Origin.ROOT_POSITION.rank(note) == 0)
                            .mapToInt(note -> note.pitch))
                    .forEach(low -> origins.add(new Origin.RootPosition(low)));
            IntStream.of(-2, -1, 1, 2).forEach(steps -> origins.add(new Origin.ChordSteps(steps)));
        }
        origins.add(Origin.NEAREST_INVERSION);
        octaveStarts(notes.stream().mapToInt(note -> note.pitch)).forEach(low -> origins.add(new Origin.Folded(low)));
        if (notes.size() < layout.sources().size()) {
            IntStream.of(0, -1, -2, -3, -4, 1, 2).forEach(steps -> origins.add(new Origin.Melody(steps)));
            IntStream.of(-1, -2, -3).forEach(steps -> origins.add(new Origin.Melody(steps, true)));
        }
        origins.sort(Comparator.comparingDouble(Origin::cost));
        return new SearchScope(origins, true, false);
    }

    /**
     * Returns the pitches at which an octave could begin that folds some notes in different ways. There is one between
     * each two neighbouring pitch classes of the notes. All lie in one register, because the strand's interval later
     * tells which octave was meant.
     */
    private static IntStream octaveStarts(IntStream pitches) {
        int[] classes = pitches.map(pitch -> pitch % 12).distinct().sorted().toArray();
        return IntStream.range(0, classes.length < 2 ? 0 : classes.length)
                .map(i -> boundaryBetween(i == 0 ? classes[classes.length - 1] - 12 : classes[i - 1], classes[i]))
                .map(low -> FOLD_OCTAVE + Math.floorMod(low, 12));
    }

    /**
     * Returns the pitch at which the upper of two ranges begins, given the top of the lower and the bottom of the
     * upper. It is a C if one lies between them, as a player would choose, and otherwise half way.
     */
    static int boundaryBetween(int below, int above) {
        int middle = Math.floorDiv(below + above + 2, 2);
        int c = 12 * Math.round(middle / 12f);
        return c > below && c <= above ? c : middle;
    }
}
