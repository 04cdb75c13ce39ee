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
 * @param source the note of A that it answers
 * @param onsetMillis its onset
 * @param lengthMillis its length in milliseconds
 * @param level the factor that the reading puts on the velocity of the note of A
 * @param isRequired whether B is wrong to lack it; false for a repeat that B need not have
 */
public record ExpectedNote(
        Note source, int pitch, double onsetMillis, double lengthMillis, double level, boolean isRequired) {

    /**
     * Returns some notes in time order, as a hand could play them. Notes of one pitch that begin together become one
     * note, and a note ends when its pitch is struck again.
     */
    static List<ExpectedNote> asPlayedByHand(List<ExpectedNote> notes) {
        List<ExpectedNote> kept = new ArrayList<>();
        Map<Integer, Integer> last = new HashMap<>();
        for (ExpectedNote note : notes.stream()
                .sorted(Comparator.comparingDouble(ExpectedNote::onsetMillis))
                .toList()) {
            Integer index = last.get(note.pitch);
            ExpectedNote before = index == null ? null : kept.get(index);
            if (index != null && before != null) {
                double gap = note.onsetMillis - before.onsetMillis;
                if (gap < JudgeTuning.TOGETHER_MILLIS) {
                    ExpectedNote louder = note.level > before.level ? note : before;
                    double length = Math.max(before.lengthMillis, note.lengthMillis);
                    kept.set(
                            index, louder.withTiming(before.onsetMillis, length, before.isRequired || note.isRequired));
                    continue;
                }
                kept.set(
                        index,
                        before.withTiming(before.onsetMillis, Math.min(before.lengthMillis, gap), before.isRequired));
            }
            last.put(note.pitch, kept.size());
            kept.add(note);
        }
        return kept;
    }

    ExpectedNote louder(double factor) {
        return new ExpectedNote(source, pitch, onsetMillis, lengthMillis, factor * level, isRequired);
    }

    private ExpectedNote withTiming(double newMillis, double newLength, boolean due) {
        return new ExpectedNote(source, pitch, newMillis, newLength, level, due);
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
