package likewise.infer;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.IntStream;
import likewise.LikewiseException;
import likewise.infer.accompaniment.AccompanimentFit;
import likewise.infer.judge.FaultWords;
import likewise.infer.judge.Verdict;
import likewise.infer.strands.StrandFit;
import likewise.infer.windows.WindowAttempt;
import likewise.infer.windows.WindowFit;
import likewise.infer.windows.WindowReplay;
import likewise.infer.windows.WindowTuning;
import likewise.music.Note;
import likewise.music.PhrasePair;
import likewise.music.Pitch;
import org.jspecify.annotations.Nullable;

/** Tells the player why no reading of a pair can be played, by the reading that came nearest. */
public final class Refusals {
    private Refusals() {}

    /** Returns the refusal for an inquiry in which no proposal can be played. */
    static LikewiseException of(Inquiry inquiry) {
        Ranking ranking = inquiry.ranking;
        LikewiseException refusal = inquiry.alone.isEmpty()
                ? ofPair(
                        inquiry.firstPair(),
                        ranking.all(WindowProposal.class)
                                .findFirst()
                                .orElseThrow()
                                .fit(),
                        ranking.nearestStrands().orElse(null))
                : ofDifferentChanges();
        return ranking.all(AccompanimentProposal.class)
                .findFirst()
                .map(accompaniment -> including(refusal, accompaniment.fit()))
                .orElse(refusal);
    }

    /** {@code strands} is the nearest reading as strands, or null if nothing in phrase B follows from phrase A. */
    public static LikewiseException ofPair(PhrasePair pair, WindowFit window, @Nullable StrandFit strands) {
        WindowAttempt attempt = window.attempt();
        WindowReplay failed = window.replays().stream()
                .filter(replay -> replay.fault().isPresent())
                .findFirst()
                .orElse(null);
        if (failed != null
                && (strands == null
                        || attempt.rollF1() == 1
                        || failed.verdict().f1() >= strands.verdict().f1()
                        || isClearer(failed.verdict(), strands.verdict()))) {
            return notUnderstood(failed.fault().orElseThrow(), misread(failed.verdict()));
        }
        if (strands != null) {
            return notUnderstood(requireNonNull(strands.fault()), misread(strands.verdict()));
        }
        if (attempt.rollF1() >= WindowTuning.MIN_REBUILD_F1) {
            return new LikewiseException(
                    "The model cannot settle on one reading of this pair. Play both phrases again, with a few more different notes.");
        }
        List<Note> b = pair.b().notes();
        return notUnderstood(
                "From its first note (" + Pitch.name(b.get(0).pitch())
                        + ") on, it follows no rule from phrase A, so only " + (int) (100 * attempt.rollF1())
                        + "% of it fits. " + FaultWords.START_FROM_A,
                IntStream.range(0, b.size()));
    }

    /** Returns the refusal for pairs that can each be read alone, but not together. */
    public static LikewiseException ofDifferentChanges() {
        return new LikewiseException("The examples show different changes. Play the same change in each.");
    }

    /** Adds why the pair is no accompaniment either. */
    public static LikewiseException including(LikewiseException refusal, AccompanimentFit accompaniment) {
        return new LikewiseException(refusal.getMessage() + " " + accompaniment.fault() + ".", refusal.getCause());
    }

    /**
     * Strands can cover a wrong note with a table, or with notes that B lacks. A verdict that points to the wrong note tells
     * the player more.
     */
    private static boolean isClearer(Verdict verdict, Verdict other) {
        return other.extra().isEmpty() && !verdict.extra().isEmpty() && verdict.slips() <= Math.max(1, other.slips());
    }

    private static IntStream misread(Verdict verdict) {
        return (verdict.extra().isEmpty() ? verdict.outOfTime() : verdict.extra())
                .stream().mapToInt(Integer::intValue);
    }

    private static LikewiseException notUnderstood(String fault, IntStream notesOfB) {
        return new LikewiseException(
                "Phrase B was not understood. " + fault + ".", new MisreadNotes(notesOfB.toArray()));
    }
}
