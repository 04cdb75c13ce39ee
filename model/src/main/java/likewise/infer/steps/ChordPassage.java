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
 * @param until when it comes up, which is the next one's start unless there is a rest
 * @param afterRest whether silence comes before it
 * @param isFirst whether it begins an example, and {@code isLast} whether it ends one
 */
record ChordPassage(
        int chord,
        List<SourceNote> keys,
        double start,
        double until,
        boolean afterRest,
        boolean isFirst,
        boolean isLast,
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
                    .filter(stroke -> isFrom(stroke, from) && !isFrom(stroke, next))
                    .toList();
            double last = own.isEmpty() ? from : own.get(own.size() - 1).millis();
            ChordPassage before = chord == 0 ? null : passages.get(chord - 1);
            passages.add(new ChordPassage(
                    chord,
                    chords.get(chord),
                    from,
                    next - release < StepTuning.REST_MILLIS ? next : Math.max(release, last + 1),
                    before != null && before.until < from,
                    before == null || before.isLast,
                    next - last >= Layout.BETWEEN_EXAMPLES_MILLIS - 1,
                    own));
        }
        return passages;
    }

    private static boolean isFrom(Stroke stroke, double start) {
        return stroke.millis() > start - StepTuning.ON_CHORD_MILLIS / 2;
    }

    boolean beginsWithStroke() {
        return !strokes.isEmpty() && strokes.get(0).millis() - start < StepTuning.ON_CHORD_MILLIS;
    }

    int velocity() {
        return (int) Math.round(
                keys.stream().mapToInt(key -> key.note().velocity()).average().orElseThrow());
    }
}
