package likewise.infer.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import likewise.infer.judge.Statistics;
import likewise.infer.strands.Layout;
import likewise.infer.strands.SourceNote;

/**
 * One chord of phrase A, and the strokes of phrase B that answer it. Times are in B.
 *
 * @param chord the number of the chord, from 0
 * @param startMillis the chord's landmark, where its answer begins
 * @param endMillis when the chord ends, which is the next one's start unless a rest follows
 * @param afterRest whether a rest comes before the chord
 * @param beginsPair whether it is the first chord of its pair, since a layout may hold several pairs
 * @param endsPair whether it is the last chord of its pair
 */
record ChordPassage(
        int chord,
        List<SourceNote> keys,
        double startMillis,
        double endMillis,
        boolean afterRest,
        boolean beginsPair,
        boolean endsPair,
        List<Stroke> strokes) {
    /** Returns a passage for each chord of a layout, in order. */
    static List<ChordPassage> of(Layout layout) {
        List<List<SourceNote>> chords = List.copyOf(layout.sources().stream()
                .collect(Collectors.groupingBy(SourceNote::chord, TreeMap::new, Collectors.toList()))
                .values());
        double[] starts = Arrays.copyOf(layout.landmarks(), chords.size() + 1);
        starts[chords.size()] = Double.POSITIVE_INFINITY;
        List<Stroke> strokes = Stroke.of(layout.b());
        List<ChordPassage> passages = new ArrayList<>();
        for (int chord = 0; chord < chords.size(); chord++) {
            double from = starts[chord];
            double next = starts[chord + 1];
            double release = Statistics.median(chords.get(chord).stream().mapToDouble(SourceNote::end));
            List<Stroke> own = strokes.stream()
                    .filter(stroke -> isAtOrAfter(stroke, from) && !isAtOrAfter(stroke, next))
                    .toList();
            double last = own.isEmpty() ? from : own.get(own.size() - 1).onsetMillis();
            ChordPassage before = chord == 0 ? null : passages.get(chord - 1);
            passages.add(new ChordPassage(
                    chord,
                    chords.get(chord),
                    from,
                    next - release < StepTuning.REST_MILLIS ? next : Math.max(release, last + 1),
                    before != null && before.endMillis < from,
                    before == null || before.endsPair,
                    next - last >= Layout.BETWEEN_PAIRS_MILLIS - 1,
                    own));
        }
        return passages;
    }

    /** Whether a stroke comes at or after a chord's start. A stroke that is only slightly early counts too. */
    private static boolean isAtOrAfter(Stroke stroke, double start) {
        return stroke.onsetMillis() > start - StepTuning.ON_CHORD_MILLIS / 2;
    }

    /** Whether a stroke falls on the chord's start. */
    boolean beginsWithStroke() {
        return !strokes.isEmpty() && strokes.get(0).onsetMillis() - startMillis < StepTuning.ON_CHORD_MILLIS;
    }

    /** Returns the mean velocity of the chord's keys. */
    int velocity() {
        return (int) Math.round(
                keys.stream().mapToInt(key -> key.note().velocity()).average().orElseThrow());
    }
}
