package likewise.infer.judge;

import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import likewise.music.Note;

/** Tells slips of the hand from extra or missing notes that were meant. A slip is rare, and does not recur. */
final class Slips {
    private Slips() {}

    /**
     * Describes a verdict's wrong notes as the rest of a sentence that begins with "B", such as "leaves out 3 notes".
     * Returns nothing if they can pass for slips.
     */
    static Optional<String> describeIfMeant(Verdict verdict) {
        boolean tooManyForSlips = verdict.f1() < DifferenceTuning.MIN_F1_WITH_SLIPS;
        if (tooManyForSlips && verdict.isOnlyMoved()) {
            return Optional.of("moves " + countOfNotes(verdict.slips()) + " in time");
        }
        if (hasMeantExtraNote(verdict)) {
            return Optional.of("has a note of its own");
        }
        if (verdict.slips() < 2
                || (verdict.slips() <= DifferenceTuning.MAX_SLIPS && !tooManyForSlips && !recur(verdict))) {
            return Optional.empty();
        }
        int extra = verdict.extra().size();
        int missing = verdict.missing().size();
        return Optional.of(
                extra >= missing
                        ? "has " + countOfNotes(extra) + " of its own"
                        : "leaves out " + countOfNotes(missing));
    }

    private static String countOfNotes(int count) {
        return count == 1 ? "a note" : count + " notes";
    }

    /**
     * Returns whether the only wrong note is an extra note in a short phrase that is far in pitch from its neighbours.
     * A hand that adds a note by accident brushes the next key or strikes one twice, so such a note is part of the
     * tune.
     */
    private static boolean hasMeantExtraNote(Verdict verdict) {
        List<Note> b = verdict.b();
        if (verdict.extra().size() != 1
                || !verdict.missing().isEmpty()
                || b.size() >= DifferenceTuning.SHORT_PHRASE_NOTES) {
            return false;
        }
        int extra = verdict.extra().get(0);
        return IntStream.range(0, b.size())
                .filter(i -> i != extra
                        && (Math.abs(i - extra) == 1
                                || together(b.get(i).onsetMillis(), b.get(extra).onsetMillis())))
                .allMatch(i -> Math.abs(b.get(i).pitch() - b.get(extra).pitch()) > DifferenceTuning.BRUSHED_SEMITONES);
    }

    /** Returns whether the wrong notes keep coming on one pitch class, or at one time after a key or chord. */
    static boolean recur(Verdict verdict) {
        List<ExpectedNote> given =
                verdict.matches().stream().map(Match::expected).toList();
        List<Note> extra = verdict.extra().stream().map(verdict.b()::get).toList();
        List<Note> played = verdict.matches().stream().map(Match::played).toList();
        return recur(
                        verdict.missing(),
                        given,
                        (x, y) -> (x.source().pitch() - y.source().pitch()) % 12 == 0)
                || recur(
                        verdict.missing(),
                        given,
                        (x, y) -> together(millisAfterKey(x, verdict), millisAfterKey(y, verdict)))
                || recur(extra, played, (x, y) -> (x.pitch() - y.pitch()) % 12 == 0)
                || recur(extra, played, (x, y) -> together(millisAfterChord(x, verdict), millisAfterChord(y, verdict)));
    }

    /** Returns whether some kind of note goes wrong at least twice, and more often than it goes right. */
    private static <T> boolean recur(List<T> wrong, List<T> right, BiPredicate<T, T> alike) {
        return wrong.stream().anyMatch(slip -> {
            long times = wrong.stream().filter(it -> alike.test(slip, it)).count();
            return times >= 2
                    && times > right.stream().filter(it -> alike.test(slip, it)).count();
        });
    }

    /** Returns the milliseconds from the first answer to a note's key until the note. */
    private static double millisAfterKey(ExpectedNote note, Verdict verdict) {
        return note.onsetMillis()
                - Stream.concat(verdict.matches().stream().map(Match::expected), verdict.missing().stream())
                        .filter(other -> other.source().equals(note.source()))
                        .mapToDouble(ExpectedNote::onsetMillis)
                        .min()
                        .orElseThrow();
    }

    /** Returns the milliseconds from the start of the latest answer to a chord of phrase A until a note of phrase B. */
    private static double millisAfterChord(Note note, Verdict verdict) {
        double chordMillis = Double.NEGATIVE_INFINITY;
        double answerMillis = 0;
        for (Match match : verdict.matches()) {
            double keyMillis = match.expected().source().onsetMillis();
            if (keyMillis > chordMillis + JudgeTuning.TOGETHER_MILLIS
                    && match.played().onsetMillis() < note.onsetMillis() + JudgeTuning.TOGETHER_MILLIS) {
                chordMillis = keyMillis;
                answerMillis = match.played().onsetMillis();
            }
        }
        return note.onsetMillis() - answerMillis;
    }

    private static boolean together(double millis, double otherMillis) {
        return Math.abs(millis - otherMillis) < JudgeTuning.TOGETHER_MILLIS;
    }
}
