package likewise.legacy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import likewise.music.Note;
import likewise.pattern.Accompaniment;
import likewise.pattern.EditableChange;
import likewise.pattern.StrandSet;
import likewise.player.OfflinePlayer;

/**
 * Plays the chords that were shown through both an accompaniment and some strands. The judge lets a figure be cut short, or go
 * round where phrase B does not, so strands can pass the judge by chance and fail here.
 */
final class Replay {
    private static final double STEP_MILLIS = 125;

    private Replay() {}

    /**
     * Whether the strands give the accompaniment's notes and no others, each within half a step, when each chord is held for so
     * many rounds. Both must be in one key.
     */
    static boolean agree(Accompaniment accompaniment, StrandSet strands, int rounds) {
        List<Note> keys = new ArrayList<>();
        double start = 0;
        for (Accompaniment.ShownChord shown : accompaniment.shownChords()) {
            double millis = rounds * STEP_MILLIS * shown.figure().lengthSteps();
            for (int pitch : shown.keys()) {
                keys.add(new Note(pitch, start, millis - STEP_MILLIS / 4));
            }
            start += millis;
        }
        List<Note> wanted = play(accompaniment, keys);
        List<Note> given = play(strands, keys);
        return wanted.size() == given.size()
                && IntStream.range(0, wanted.size())
                        .allMatch(i -> wanted.get(i).pitch() == given.get(i).pitch()
                                && Math.abs(wanted.get(i).onsetMillis()
                                                - given.get(i).onsetMillis())
                                        < STEP_MILLIS / 2);
    }

    private static List<Note> play(EditableChange change, List<Note> keys) {
        return OfflinePlayer.counterpart(change.compile(pitch -> true), keys, STEP_MILLIS).stream()
                .sorted(Comparator.comparingInt(Note::pitch).thenComparingDouble(Note::onsetMillis))
                .toList();
    }
}
