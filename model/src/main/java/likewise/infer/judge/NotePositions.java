package likewise.infer.judge;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import likewise.music.Note;

/** Where each matched note stands in the reading: among its onsets, in its chord, and after its key. */
final class NotePositions {
    private record Place(int onset, int afterChord, int afterKey, Match firstOfKey) {}

    /** The notes that the reading strikes together, in time order. */
    private final List<List<Match>> onsets = new ArrayList<>();

    private final Map<Match, Place> places = new HashMap<>();

    /** The matches are in the reading's time order. */
    NotePositions(List<Match> matches) {
        Map<Note, List<Match>> answers = new HashMap<>();
        int chordBegan = 0;
        double chordMillis = Double.NEGATIVE_INFINITY;
        for (Match match : matches) {
            ExpectedNote note = match.expected();
            if (onsets.isEmpty() || note.millis() - expectedMillis(onsets() - 1) > JudgeTuning.TOGETHER_MILLIS) {
                onsets.add(new ArrayList<>());
            }
            onsets.get(onsets() - 1).add(match);
            double struck = note.from().onsetMillis();
            if (!answers.containsKey(note.from()) && Math.abs(struck - chordMillis) > JudgeTuning.TOGETHER_MILLIS) {
                chordMillis = struck;
                chordBegan = onsets() - 1;
            }
            List<Match> ofKey = answers.computeIfAbsent(note.from(), key -> new ArrayList<>());
            ofKey.add(match);
            places.put(match, new Place(onsets() - 1, onsets() - 1 - chordBegan, ofKey.size() - 1, ofKey.get(0)));
        }
        onsets.forEach(notes ->
                notes.sort(Comparator.comparingInt(note -> note.played().pitch())));
    }

    int onsets() {
        return onsets.size();
    }

    /** The number of its onset. */
    int onset(Match note) {
        return place(note).onset;
    }

    /** How many onsets its chord of A has had before it. */
    int afterChord(Match note) {
        return place(note).afterChord;
    }

    /** How many answers its key has had before it. */
    int afterKey(Match note) {
        return place(note).afterKey;
    }

    double millisAfterKey(Match note) {
        return note.expected().millis() - place(note).firstOfKey.expected().millis();
    }

    /** The same in B. */
    double playedMillisAfterKey(Match note) {
        return note.played().onsetMillis() - place(note).firstOfKey.played().onsetMillis();
    }

    /** The notes that are struck with it, lowest first. */
    List<Match> chord(Match note) {
        return onsets.get(onset(note));
    }

    /** 0 for the lowest of its chord, 2 for the highest, and 1 for any other or a note alone. */
    int voice(Match note) {
        List<Match> chord = chord(note);
        return 1
                - (chord.get(0).equals(note) ? 1 : 0)
                + (chord.get(chord.size() - 1).equals(note) ? 1 : 0);
    }

    /** From the first note of its chord to the last, by some time. */
    double spread(Match note, ToDoubleFunction<Match> millis) {
        DoubleSummaryStatistics times = chord(note).stream().mapToDouble(millis).summaryStatistics();
        return times.getMax() - times.getMin();
    }

    /** One note of each onset but the first. */
    List<Match> afterGaps() {
        return onsets.stream().skip(1).map(notes -> notes.get(0)).toList();
    }

    /** The time since the onset before, in the reading. */
    double expectedGap(Match note) {
        return expectedMillis(onset(note)) - expectedMillis(onset(note) - 1);
    }

    /** And in B. */
    double playedGap(Match note) {
        return playedMillis(onset(note)) - playedMillis(onset(note) - 1);
    }

    /** How much longer B takes than the reading. */
    double pace() {
        int last = onsets() - 1;
        return last == 0 ? 1 : (playedMillis(last) - playedMillis(0)) / (expectedMillis(last) - expectedMillis(0));
    }

    /** An onset's time in the reading. */
    double expectedMillis(int onset) {
        return Statistics.mean(onsets.get(onset).stream()
                .mapToDouble(note -> note.expected().millis())
                .toArray());
    }

    /** And in B. */
    double playedMillis(int onset) {
        return Statistics.mean(onsets.get(onset).stream()
                .mapToDouble(note -> note.played().onsetMillis())
                .toArray());
    }

    private Place place(Match note) {
        return requireNonNull(places.get(note));
    }
}
