package likewise.infer.strands;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import likewise.pattern.NoteContext;
import likewise.pattern.Origin;

/**
 * What search may propose. A template is first read with the plain kinds of strand, since that is quick and most need no more.
 *
 * @param conditions whether a strand may ask more of a note than its place
 * @param atOnce whether no strand has a delay or a period
 * @param curves whether velocity curves and long notes are measured
 */
public record Scope(List<Origin> origins, boolean conditions, boolean atOnce, boolean curves) {
    static final Scope PLAIN = new Scope(List.of(Origin.KEY), false, false);

    private static final int FOLD_OCTAVE = 48;

    public Scope(List<Origin> origins, boolean conditions, boolean atOnce) {
        this(origins, conditions, atOnce, true);
    }

    boolean isPlain() {
        return !conditions && !atOnce;
    }

    /** Every origin that could make a difference to a layout, simplest first. */
    public static Scope wide(Layout layout) {
        List<Origin> origins = new ArrayList<>(List.of(Origin.KEY));
        List<NoteContext> notes = layout.sources().stream()
                .map(SourceNote::context)
                .filter(note -> !note.isMelody)
                .toList();
        if (layout.measures().chordSize() > 1) {
            origins.addAll(List.of(Origin.ROOT, Origin.STRUCK));
            octaveStarts(notes.stream()
                            .filter(note -> Origin.ROOT.rank(note) == 0)
                            .mapToInt(note -> note.pitch))
                    .forEach(low -> origins.add(new Origin.RootPosition(low)));
            IntStream.of(-2, -1, 1, 2).forEach(steps -> origins.add(new Origin.ChordSteps(steps)));
        }
        origins.add(Origin.NEAREST);
        octaveStarts(notes.stream().mapToInt(note -> note.pitch)).forEach(low -> origins.add(new Origin.Folded(low)));
        if (notes.size() < layout.sources().size()) {
            IntStream.of(0, -1, -2, -3, -4, 1, 2).forEach(steps -> origins.add(new Origin.Melody(steps)));
            IntStream.of(-1, -2, -3).forEach(steps -> origins.add(new Origin.Melody(steps, true)));
        }
        origins.sort(Comparator.comparingDouble(Origin::cost));
        return new Scope(origins, true, false);
    }

    /** An octave can begin between any two of some notes' pitch classes. Which octave it is, the strand's interval tells. */
    private static IntStream octaveStarts(IntStream pitches) {
        int[] classes = pitches.map(pitch -> pitch % 12).distinct().sorted().toArray();
        return IntStream.range(0, classes.length < 2 ? 0 : classes.length)
                .map(i -> boundaryBetween(i == 0 ? classes[classes.length - 1] - 12 : classes[i - 1], classes[i]))
                .map(low -> FOLD_OCTAVE + Math.floorMod(low, 12));
    }

    /** Where the upper of two ranges begins, given a pitch in each: on a C if one lies between, and otherwise half way. */
    static int boundaryBetween(int below, int above) {
        int middle = Math.floorDiv(below + above + 2, 2);
        int c = 12 * Math.round(middle / 12f);
        return c > below && c <= above ? c : middle;
    }
}
