package likewise.infer.accompaniment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import likewise.music.Note;
import likewise.pattern.FigureCycle;
import likewise.pattern.Pattern;
import likewise.pattern.StrandSet;
import likewise.player.OfflinePlayer;

/** Plays the chords that were shown through a stiff reading. The judge lets a figure be cut short or go round where B does not, so it may fit one by chance. */
public final class Replay {
    private static final double STEP_MILLIS = 125;

    private Replay() {}

    /** Whether it gives an accompaniment's notes and no others, each within half a step, when each chord is held for so many rounds. Both codes must be in one key. */
    public static boolean agree(StrandSet accompanying, StrandSet stiff, int rounds) {
        List<Note> keys = new ArrayList<>();
        double start = 0;
        for (FigureCycle.ShownChord shown : accompanying.voiced().orElseThrow().accompaniment().shown) {
            double millis = rounds * STEP_MILLIS * shown.figure().steps();
            for (int pitch : shown.keys()) {
                keys.add(new Note(pitch, start, millis - STEP_MILLIS / 4));
            }
            start += millis;
        }
        List<Note> wanted = play(accompanying, keys);
        List<Note> given = play(stiff, keys);
        return wanted.size() == given.size()
                && IntStream.range(0, wanted.size())
                        .allMatch(i -> wanted.get(i).pitch() == given.get(i).pitch()
                                && Math.abs(wanted.get(i).onsetMillis()
                                                - given.get(i).onsetMillis())
                                        < STEP_MILLIS / 2);
    }

    private static List<Note> play(StrandSet code, List<Note> keys) {
        return OfflinePlayer.sound(new Pattern(code, pitch -> true), keys, STEP_MILLIS).stream()
                .sorted(Comparator.comparingInt(Note::pitch).thenComparingDouble(Note::onsetMillis))
                .toList();
    }
}
