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

/**
 * Tells where each matched note comes in a reading's answer: in which stroke, in which voice of that stroke, and how
 * long after the answer to its key began. {@link Differences} looks for patterns that depend on these.
 */
final class NotePositions {
    /**
     * Where one note comes.
     *
     * @param onset the index of its stroke
     * @param firstOfKey the first note that answers the same key of phrase A
     */
    private record Place(int onset, int afterChord, int afterKey, Match firstOfKey) {}

    /** The reading's strokes in time order, each with its notes from low to high. */
    private final List<List<Match>> onsets = new ArrayList<>();

    private final Map<Match, Place> places = new HashMap<>();

    /** Groups some matches, which must be in the time order of the reading's notes. */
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

    /** Returns the index of a note's stroke. */
    int onset(Match note) {
        return place(note).onset;
    }

    /**
     * Returns how many strokes have come before a note's own since the answer to the latest chord of phrase A began.
     */
    int afterChord(Match note) {
        return place(note).afterChord;
    }

    /** Returns how many earlier notes answer the same key as a note. */
    int afterKey(Match note) {
        return place(note).afterKey;
    }

    /** Returns the time from the first answer to a note's key until the note, in the reading. */
    double millisAfterKey(Match note) {
        return note.expected().millis() - place(note).firstOfKey.expected().millis();
    }

    /** Returns the time from the first answer to a note's key until the note, as it was played in phrase B. */
    double playedMillisAfterKey(Match note) {
        return note.played().onsetMillis() - place(note).firstOfKey.played().onsetMillis();
    }

    /** Returns the notes of a note's stroke, from low to high. */
    List<Match> chord(Match note) {
        return onsets.get(onset(note));
    }

    /** Returns 0 for the lowest note of a stroke, 2 for the highest, and 1 for an inner note or a note alone. */
    int voice(Match note) {
        List<Match> chord = chord(note);
        return 1
                - (chord.get(0).equals(note) ? 1 : 0)
                + (chord.get(chord.size() - 1).equals(note) ? 1 : 0);
    }

    /** Returns the time from the first to the last note of a note's stroke. {@code millis} gives each note's onset. */
    double spread(Match note, ToDoubleFunction<Match> millis) {
        DoubleSummaryStatistics times = chord(note).stream().mapToDouble(millis).summaryStatistics();
        return times.getMax() - times.getMin();
    }

    /** Returns one note of each stroke but the first, to stand for the gap before that stroke. */
    List<Match> afterGaps() {
        return onsets.stream().skip(1).map(notes -> notes.get(0)).toList();
    }

    /** Returns the milliseconds from the previous stroke to a note's stroke, in the reading. */
    double expectedGap(Match note) {
        return expectedMillis(onset(note)) - expectedMillis(onset(note) - 1);
    }

    /** Returns the milliseconds from the previous stroke to a note's stroke, in phrase B. */
    double playedGap(Match note) {
        return playedMillis(onset(note)) - playedMillis(onset(note) - 1);
    }

    /** Returns the time from the first stroke to the last in phrase B, divided by that time in the reading. */
    double pace() {
        int last = onsets() - 1;
        return last == 0 ? 1 : (playedMillis(last) - playedMillis(0)) / (expectedMillis(last) - expectedMillis(0));
    }

    /** Returns the mean onset of a stroke's notes in the reading. */
    double expectedMillis(int onset) {
        return Statistics.mean(onsets.get(onset).stream()
                .mapToDouble(note -> note.expected().millis())
                .toArray());
    }

    /** Returns the mean onset of a stroke's notes in phrase B. */
    double playedMillis(int onset) {
        return Statistics.mean(onsets.get(onset).stream()
                .mapToDouble(note -> note.played().onsetMillis())
                .toArray());
    }

    private Place place(Match note) {
        return requireNonNull(places.get(note));
    }
}
