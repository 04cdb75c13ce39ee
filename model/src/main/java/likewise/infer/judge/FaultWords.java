package likewise.infer.judge;

import java.util.ArrayList;
import java.util.List;
import likewise.music.Pitch;
import likewise.music.Words;

/**
 * Tells the player what is wrong with phrase B when a reading is refused, and what would help. "It" in these messages
 * is phrase B. The caller adds the last full stop.
 */
public final class FaultWords {
    /** The advice for a phrase B that hardly seems to come from phrase A. */
    public static final String START_FROM_A = "Keep B closer to A, and change one thing at a time";

    /** The most notes that a message names one by one. */
    private static final int MAX_NAMED_NOTES = 4;

    private final Verdict verdict;

    FaultWords(Verdict verdict) {
        this.verdict = verdict;
    }

    /** Returns the message for a B that has the right pitches at the wrong times. {@code notes} are indices in B. */
    String wrongRhythm(List<Integer> notes) {
        return "Its rhythm differs from A's in no regular way, at " + named(notes)
                + ". Keep A's rhythm, or give every note or chord the same figure at one speed";
    }

    /** Returns the message for a B that has more wrong notes than are forgiven. */
    String wrongNotes() {
        int missing = verdict.missing().size();
        String part = verdict.extra().size() >= missing
                ? "Nothing in phrase A accounts for " + named(verdict.extra())
                : "It lacks " + (missing == 1 ? "one" : missing) + " of the notes that the rest of it calls for, "
                        + (missing == 1 ? "" : "the first being ")
                        + Pitch.name(Math.max(0, verdict.missing().get(0).pitch()));
        return part + ", so only " + (int) (100 * verdict.f1()) + "% of it fits. " + advice();
    }

    private String advice() {
        int extra = verdict.extra().size();
        int missing = verdict.missing().size();
        if (verdict.f1() < JudgeTuning.RELATED_F1) {
            return START_FROM_A;
        }
        if (verdict.slips() == 1) {
            return "If that was a slip, play the pair again; a longer one may have a slip";
        }
        if (verdict.slips() <= JudgeTuning.FEW_SLIPS && !Slips.recur(verdict)) {
            return "If those were slips, play the pair again, more slowly. If they were meant, do the same to every note or chord";
        }
        if (missing >= 2 * extra) {
            return "No rule was found for what is left out. Leave it out of A too, or let B answer every key for as long as A holds it";
        }
        return extra >= 2 * missing
                ? "No rule was found for what is added. Leave it out, and capture it as a layer of its own"
                : "Those are not moved as the others are, and no rule was found that moves both. Show one of the two moves at a time";
    }

    /** Names some notes of B, given by their indices, as in "its notes 3 (F#4), 5 (C5) and 6 (D4)". */
    private String named(List<Integer> indices) {
        List<String> names = new ArrayList<>(indices.stream()
                .sorted()
                .limit(MAX_NAMED_NOTES)
                .map(i -> (i + 1) + " (" + Pitch.name(verdict.b().get(i).pitch()) + ")")
                .toList());
        if (indices.size() > MAX_NAMED_NOTES) {
            names.add(indices.size() - MAX_NAMED_NOTES + " more");
        }
        return (indices.size() == 1 ? "its note " : "its notes ") + Words.list(names);
    }
}
