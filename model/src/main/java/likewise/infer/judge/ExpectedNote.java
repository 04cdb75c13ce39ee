package likewise.infer.judge;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import likewise.music.Note;
import likewise.player.OfflinePlayer;

/**
 * A note that a reading gives for phrase A, and so expects in phrase B. Its times are at about B's tempo.
 *
 * @param from the note of A that it answers
 * @param millis its onset
 * @param length its length in milliseconds
 * @param level the factor that the reading puts on the velocity of the note of A
 * @param isDue whether B is wrong to lack it; false for a repeat that B need not have
 */
public record ExpectedNote(Note from, int pitch, double millis, double length, double level, boolean isDue) {

    /**
     * Returns some notes in time order, as a hand could play them. Notes of one pitch that begin together become one
     * note, and a note ends when its pitch is struck again.
     */
    static List<ExpectedNote> asPlayedByHand(List<ExpectedNote> notes) {
        List<ExpectedNote> kept = new ArrayList<>();
        Map<Integer, Integer> last = new HashMap<>();
        for (ExpectedNote note : notes.stream()
                .sorted(Comparator.comparingDouble(ExpectedNote::millis))
                .toList()) {
            Integer index = last.get(note.pitch);
            ExpectedNote before = index == null ? null : kept.get(index);
            if (index != null && before != null) {
                double gap = note.millis - before.millis;
                if (gap < JudgeTuning.TOGETHER_MILLIS) {
                    ExpectedNote louder = note.level > before.level ? note : before;
                    double length = Math.max(before.length, note.length);
                    kept.set(index, louder.withTiming(before.millis, length, before.isDue || note.isDue));
                    continue;
                }
                kept.set(index, before.withTiming(before.millis, Math.min(before.length, gap), before.isDue));
            }
            last.put(note.pitch, kept.size());
            kept.add(note);
        }
        return kept;
    }

    ExpectedNote louder(double factor) {
        return new ExpectedNote(from, pitch, millis, length, factor * level, isDue);
    }

    private ExpectedNote withTiming(double newMillis, double newLength, boolean due) {
        return new ExpectedNote(from, pitch, newMillis, newLength, level, due);
    }

    /**
     * Converts an {@link OfflinePlayer}'s answer to a key of phrase A into a note that B must have, at the same time.
     */
    public static ExpectedNote of(Note key, OfflinePlayer.Answer answer) {
        return new ExpectedNote(
                key,
                answer.note().pitch(),
                answer.note().onsetMillis(),
                answer.note().lengthMillis(),
                answer.level(),
                true);
    }
}
