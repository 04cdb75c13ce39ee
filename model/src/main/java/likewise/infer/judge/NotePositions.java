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
     * @param stroke the index of its stroke
     * @param firstOfKey the first note that answers the same key of phrase A
     */
    private record Position(int stroke, int strokesAfterChord, int notesAfterKey, Match firstOfKey) {}

    /** The reading's strokes in time order, each with its notes from low to high. */
    private final List<List<Match>> strokes = new ArrayList<>();

    private final Map<Match, Position> positions = new HashMap<>();

    /** Groups some matches, which must be in the time order of the reading's notes. */
    NotePositions(List<Match> matches) {
        Map<Note, List<Match>> answers = new HashMap<>();
        int chordBegan = 0;
        double chordMillis = Double.NEGATIVE_INFINITY;
        for (Match match : matches) {
            ExpectedNote note = match.expected();
            if (strokes.isEmpty()
                    || note.onsetMillis() - expectedMillis(strokeCount() - 1) > JudgeTuning.TOGETHER_MILLIS) {
                strokes.add(new ArrayList<>());
            }
            strokes.get(strokeCount() - 1).add(match);
            double struck = note.source().onsetMillis();
            if (!answers.containsKey(note.source()) && Math.abs(struck - chordMillis) > JudgeTuning.TOGETHER_MILLIS) {
                chordMillis = struck;
                chordBegan = strokeCount() - 1;
            }
            List<Match> ofKey = answers.computeIfAbsent(note.source(), key -> new ArrayList<>());
            ofKey.add(match);
            positions.put(
                    match,
                    new Position(strokeCount() - 1, strokeCount() - 1 - chordBegan, ofKey.size() - 1, ofKey.get(0)));
        }
        strokes.forEach(notes ->
                notes.sort(Comparator.comparingInt(note -> note.played().pitch())));
    }

    int strokeCount() {
        return strokes.size();
    }

    /** Returns the index of a note's stroke. */
    int strokeIndex(Match note) {
        return positionOf(note).stroke;
    }

    /**
     * Returns how many strokes have come before a note's own since the answer to the latest chord of phrase A began.
     */
    int strokesAfterChord(Match note) {
        return positionOf(note).strokesAfterChord;
    }

    /** Returns how many earlier notes answer the same key as a note. */
    int notesAfterKey(Match note) {
        return positionOf(note).notesAfterKey;
    }

    /** Returns the time from the first answer to a note's key until the note, in the reading. */
    double millisAfterKey(Match note) {
        return note.expected().onsetMillis()
                - positionOf(note).firstOfKey.expected().onsetMillis();
    }

    /** Returns the time from the first answer to a note's key until the note, as it was played in phrase B. */
    double playedMillisAfterKey(Match note) {
        return note.played().onsetMillis()
                - positionOf(note).firstOfKey.played().onsetMillis();
    }

    /** Returns the notes of a note's stroke, from low to high. */
    List<Match> strokeOf(Match note) {
        return strokes.get(strokeIndex(note));
    }

    /** Returns 0 for the lowest note of a stroke, 2 for the highest, and 1 for an inner note or a note alone. */
    int voice(Match note) {
        List<Match> chord = strokeOf(note);
        return 1
                - (chord.get(0).equals(note) ? 1 : 0)
                + (chord.get(chord.size() - 1).equals(note) ? 1 : 0);
    }

    /** Returns the time from the first to the last note of a note's stroke. {@code millis} gives each note's onset. */
    double spreadMillis(Match note, ToDoubleFunction<Match> millis) {
        DoubleSummaryStatistics times =
                strokeOf(note).stream().mapToDouble(millis).summaryStatistics();
        return times.getMax() - times.getMin();
    }

    /** Returns one note of each stroke but the first, to stand for the gap before that stroke. */
    List<Match> notesAfterGaps() {
        return strokes.stream().skip(1).map(notes -> notes.get(0)).toList();
    }

    /** Returns the milliseconds from the previous stroke to a note's stroke, in the reading. */
    double expectedGap(Match note) {
        return expectedMillis(strokeIndex(note)) - expectedMillis(strokeIndex(note) - 1);
    }

    /** Returns the milliseconds from the previous stroke to a note's stroke, in phrase B. */
    double playedGap(Match note) {
        return playedMillis(strokeIndex(note)) - playedMillis(strokeIndex(note) - 1);
    }

    /** Returns the time from the first stroke to the last in phrase B, divided by that time in the reading. */
    double pace() {
        int last = strokeCount() - 1;
        return last == 0 ? 1 : (playedMillis(last) - playedMillis(0)) / (expectedMillis(last) - expectedMillis(0));
    }

    /** Returns the mean onset of a stroke's notes in the reading. */
    double expectedMillis(int stroke) {
        return Statistics.mean(strokes.get(stroke).stream()
                .mapToDouble(note -> note.expected().onsetMillis())
                .toArray());
    }

    /** Returns the mean onset of a stroke's notes in phrase B. */
    double playedMillis(int stroke) {
        return Statistics.mean(strokes.get(stroke).stream()
                .mapToDouble(note -> note.played().onsetMillis())
                .toArray());
    }

    private Position positionOf(Match note) {
        return requireNonNull(positions.get(note));
    }
}
