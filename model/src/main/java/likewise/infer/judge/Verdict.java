package likewise.infer.judge;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import likewise.music.Note;
import likewise.music.Pitch;
import likewise.music.Words;

/**
 * How well a reading rebuilds phrase B.
 *
 * @param matches the notes of B that it gives, in its own order
 * @param missing notes that it gives and B lacks
 * @param extra the indices of B's notes that it does not give
 * @param outOfTime the indices of those that it gives at another time than any rubato would
 * @param level how much louder all of B plainly is than the reading; otherwise 1
 * @param isTooShort whether all of B's notes are far shorter than the reading's
 * @param isUneven whether A is steady, and B has loud and soft notes that the reading does not give
 * @param cost the misfit in pitch, onset, length and velocity together, in nats
 */
public record Verdict(
        List<Note> b,
        List<Match> matches,
        List<Expected> missing,
        List<Integer> extra,
        List<Integer> outOfTime,
        double level,
        boolean isTooShort,
        boolean isUneven,
        double cost) {

    private static final int NAMED_NOTES = 4;
    private static final String RHYTHM = "Its rhythm differs from A's in no regular way, at ";

    public int matched() {
        return matches.size();
    }

    public double f1() {
        return 2.0 * matched() / (2 * matched() + missing.size() + extra.size());
    }

    /** What in B has a pattern that the reading does not give; nothing if it is exact. It is worked out at each call. */
    public List<Difference> differences() {
        return Differences.of(this);
    }

    /** A wrong note is one slip, and so is a note too many or too few. */
    public int slips() {
        return Math.max(missing.size(), extra.size());
    }

    /**
     * The part of B that was not understood, if any.
     *
     * @param forgiven how many slips it may have
     * @param inFigures whether it is a figure for each chord, and so may pause between them
     */
    public Optional<String> fault(int forgiven, boolean inFigures) {
        boolean moved = missing.stream()
                .map(Expected::pitch)
                .sorted()
                .toList()
                .equals(extra.stream().map(i -> b.get(i).pitch()).sorted().toList());
        if (slips() > forgiven && moved) {
            return Optional.of(RHYTHM + named(extra));
        }
        if (slips() > forgiven) {
            String part = extra.size() >= missing.size()
                    ? "Nothing in phrase A accounts for " + named(extra)
                    : "It lacks " + missing.size() + " of the notes that the rest of it calls for, the first being "
                            + Pitch.name(Math.max(0, missing.get(0).pitch()));
            return Optional.of(part + ", so only " + (int) (100 * f1()) + "% of it fits");
        }
        int onsets =
                1 + (int) IntStream.range(1, b.size()).filter(this::beginsChord).count();
        if (outOfTime.size() >= 2 && (inFigures ? 2 : 4) * outOfTime.size() > onsets) {
            return Optional.of(RHYTHM + named(outOfTime));
        }
        if (isTooShort) {
            return Optional.of("Its notes are much shorter than A's, which cannot go with this change in time");
        }
        return isUneven ? Optional.of("Its loud and soft notes follow no voice or beat of A") : Optional.empty();
    }

    private boolean beginsChord(int note) {
        return b.get(note).onsetMillis() - b.get(note - 1).onsetMillis() > JudgeTuning.TOGETHER_MILLIS;
    }

    /** Such as "its notes 3 (F#4), 5 (C5) and 6 (D4)". */
    private String named(List<Integer> indices) {
        List<String> names = new ArrayList<>(indices.stream()
                .sorted()
                .limit(NAMED_NOTES)
                .map(i -> (i + 1) + " (" + Pitch.name(b.get(i).pitch()) + ")")
                .toList());
        if (indices.size() > NAMED_NOTES) {
            names.add(indices.size() - NAMED_NOTES + " more");
        }
        return (indices.size() == 1 ? "its note " : "its notes ") + Words.list(names);
    }
}
