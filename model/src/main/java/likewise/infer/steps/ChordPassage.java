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
 * One chord of A, and the strokes of B that answer it.
 *
 * @param endMillis when it comes up, which is the next one's start unless there is a rest
 * @param afterRest whether silence comes before it
 * @param beginsPair whether it begins an example, and {@code isLast} whether it ends one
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
                    next - last >= Layout.BETWEEN_EXAMPLES_MILLIS - 1,
                    own));
        }
        return passages;
    }

    private static boolean isAtOrAfter(Stroke stroke, double start) {
        return stroke.onsetMillis() > start - StepTuning.ON_CHORD_MILLIS / 2;
    }

    boolean beginsWithStroke() {
        return !strokes.isEmpty() && strokes.get(0).onsetMillis() - startMillis < StepTuning.ON_CHORD_MILLIS;
    }

    int velocity() {
        return (int) Math.round(
                keys.stream().mapToInt(key -> key.note().velocity()).average().orElseThrow());
    }
}
