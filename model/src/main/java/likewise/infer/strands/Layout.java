package likewise.infer.strands;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import likewise.infer.judge.Follower;
import likewise.infer.judge.Samples;
import likewise.music.Note;
import likewise.music.Phrase;
import likewise.pattern.Context;
import likewise.pattern.Selector;

/**
 * Phrase A laid on phrase B's time line, chord by chord.
 *
 * @param sources in time order
 * @param selectors the notes that each takes. Of those that take the same notes, only the simplest is here.
 */
public record Layout(
        List<Source> sources,
        List<Note> b,
        Follower follower,
        Map<Selector, List<Source>> selectors,
        Measures measures) {

    private static final double BETWEEN_EXAMPLES_MILLIS = 10_000;

    /**
     * What holds for the whole.
     *
     * @param pace how much longer B takes than A
     * @param slack how far a note of B may well be from its place
     * @param beat the length of a beat in B, or 0 where none are counted
     * @param chordGap the time from chord to chord in B if that is steady, and otherwise 0
     */
    record Measures(double pace, double slack, double beat, double chordGap, int chordSize) {}

    private static Layout of(List<Source> sources, List<Note> b, Measures measures) {
        Layout layout = new Layout(sources, b, new Follower(b), new LinkedHashMap<>(), measures);
        for (Selector selector : Selector.ALL) {
            List<Source> taken = layout.sources(selector);
            if (!taken.isEmpty()
                    && !layout.selectors.containsValue(taken)
                    && (measures.beat() > 0 || !selector.needsBeat())) {
                layout.selectors.put(selector, taken);
            }
        }
        return layout;
    }

    /**
     * Lays each chord on its landmark.
     *
     * @param landmarks where each chord's answer begins in B, or NaN if that is not known; one at least is
     * @param rubato whether a figure slows down and speeds up with the chords, or keeps its own speed
     */
    public static Layout of(List<List<Note>> a, Phrase b, double[] landmarks, Beats beats, boolean rubato) {
        Warp warp = new Warp(onsets(a), landmarks);
        double slack = slack(b);
        double lastOfB = b.notes().get(b.notes().size() - 1).onsetMillis();
        List<Source> sources = new ArrayList<>();
        List<Note> sounding = new ArrayList<>();
        int[] sizes = new int[Phrase.MAX_NOTES + 1];
        for (int chord = 0; chord < a.size(); chord++) {
            double start = warp.from(chord);
            sounding.removeIf(note -> note.endMillis() < start + LayoutTuning.LEGATO_MILLIS);
            sounding.addAll(a.get(chord));
            sounding.sort(Comparator.comparingInt(Note::pitch));
            sizes[sounding.size()]++;
            boolean onBeat = beats.onBeat().contains(chord);
            for (Note note : a.get(chord)) {
                Context context = Context.at(sounding.indexOf(note), sounding.size(), onBeat)
                        .of(note);
                Set<Selector> selectors = new HashSet<>(Selector.ALL);
                selectors.removeIf(it -> !it.takes(context) || (it.needsBeat() && beats.millis() == 0));
                // Of a chord's spread, some is a roll that B repeats and some is chance.
                double spread = (note.onsetMillis() - start) / 2;
                double onset = warp.to(start) + spread;
                double end = Math.max(onset + 1, warp.to(note.endMillis()));
                double mayUntil = chord + 1 < a.size()
                        ? heldUntil(onset, end, warp.to(warp.from(chord + 1)))
                        : Math.max(
                                end + slack,
                                Math.min(lastOfB + 2 * slack, onset + LayoutTuning.LAST_CHORD_RUN * (end - onset)));
                double dueUntil =
                        Math.min(Math.min(end, mayUntil) - LayoutTuning.UNDUE_SLACKS * slack, lastOfB + slack);
                boolean joins =
                        chord + 1 < a.size() && note.endMillis() >= warp.from(chord + 1) + LayoutTuning.LEGATO_MILLIS;
                double even = warp.pace() * start + spread;
                sources.add(new Source(
                        note,
                        chord,
                        selectors,
                        onset,
                        even,
                        end,
                        dueUntil,
                        mayUntil - slack,
                        rubato ? warp.stretch(chord) : 1,
                        joins));
            }
        }
        int size = IntStream.range(0, sizes.length)
                .reduce((x, y) -> sizes[y] >= sizes[x] ? y : x)
                .orElseThrow();
        return of(
                sources,
                b.notes(),
                new Measures(warp.pace(), slack, warp.pace() * beats.millis(), warp.steadyGap(), size));
    }

    private static double heldUntil(double onset, double end, double next) {
        return end - onset >= LayoutTuning.HELD_SHARE * (next - onset) && end < next + LayoutTuning.LEGATO_MILLIS
                ? next
                : end;
    }

    static double[] onsets(List<List<Note>> chords) {
        return chords.stream()
                .mapToDouble(chord ->
                        chord.stream().mapToDouble(Note::onsetMillis).average().orElseThrow())
                .toArray();
    }

    /** The slower the notes, the further they stray. */
    private static double slack(Phrase b) {
        List<Note> notes = b.notes();
        double gap = Samples.median(IntStream.range(1, notes.size())
                .mapToDouble(i -> notes.get(i).onsetMillis() - notes.get(i - 1).onsetMillis())
                .filter(millis -> millis > LayoutTuning.CHORD_MILLIS));
        return Math.max(
                LayoutTuning.MIN_SLACK_MILLIS, Math.min(LayoutTuning.MAX_SLACK_MILLIS, LayoutTuning.SLACK_SHARE * gap));
    }

    /** Several examples, one after another, each slowed down by its factor. */
    static Layout joined(List<Layout> layouts, double[] factors) {
        List<Source> sources = new ArrayList<>();
        List<Note> b = new ArrayList<>();
        double start = 0;
        int chords = 0;
        for (int i = 0; i < layouts.size(); i++) {
            for (Source source : layouts.get(i).sources) {
                sources.add(source.moved(factors[i], start, chords));
            }
            for (Note note : layouts.get(i).b) {
                b.add(new Note(
                        note.pitch(),
                        start + factors[i] * note.onsetMillis(),
                        factors[i] * note.lengthMillis(),
                        note.velocity()));
            }
            start = b.get(b.size() - 1).onsetMillis() + BETWEEN_EXAMPLES_MILLIS;
            chords += layouts.get(i).chords();
        }
        return of(sources, b, layouts.get(0).measures);
    }

    int chords() {
        return sources.get(sources.size() - 1).chord() + 1;
    }

    List<Source> sources(Selector selector) {
        return selectors.containsKey(selector)
                ? selectors.get(selector)
                : sources.stream()
                        .filter(it -> it.selectors().contains(selector))
                        .toList();
    }
}
