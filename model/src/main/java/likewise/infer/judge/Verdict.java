package likewise.infer.judge;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import likewise.music.Note;
import org.jspecify.annotations.Nullable;

/**
 * How well a reading rebuilds phrase B.
 *
 * @param matches the notes of B that it gives, in its own order
 * @param missing notes that it gives and B lacks
 * @param extra the indices of B's notes that it does not give
 * @param outOfTime the indices of those that it gives at another time than any rubato would
 * @param level how much louder all of B plainly is than the reading; otherwise 1
 * @param cost the misfit in pitch, onset, length and velocity together, in nats
 * @param rounded the verdict on the notes as they will sound, or null if those were judged
 */
public record Verdict(
        List<Note> b,
        List<Match> matches,
        List<ExpectedNote> missing,
        List<Integer> extra,
        List<Integer> outOfTime,
        double level,
        double cost,
        @Nullable Supplier<Verdict> rounded) {

    public int matched() {
        return matches.size();
    }

    public double f1() {
        return 2.0 * matched() / (2 * matched() + missing.size() + extra.size());
    }

    /** What in B has a pattern that the reading does not give; nothing if it is exact. It is worked out at each call. */
    public List<Difference> differences() {
        return Differences.of(heard());
    }

    /** For a reading that was judged as it was measured, and will sound rounded. That is judged only when it is asked for. */
    public Verdict roundedTo(Supplier<Verdict> sounding) {
        return new Verdict(b, matches, missing, extra, outOfTime, level, cost, sounding);
    }

    /** The verdict on what will sound. */
    public Verdict heard() {
        return rounded == null ? this : rounded.get();
    }

    /** For a reading that is played at the {@link #level} that was found. */
    public Verdict atItsLevel() {
        List<Match> levelled = matches.stream()
                .map(match -> new Match(match.expected().louder(level), match.played(), match.index()))
                .toList();
        return new Verdict(b, levelled, missing, extra, outOfTime, 1, cost, null);
    }

    /** A wrong note is one slip, and so is a note too many or too few. */
    public int slips() {
        return Math.max(missing.size(), extra.size());
    }

    /**
     * The part of B that was not understood, if any, and what would help.
     *
     * @param forgiven how many slips it may have
     * @param inFigures whether it is a figure for each chord, and so may pause between them
     */
    public Optional<String> fault(int forgiven, boolean inFigures) {
        return wrongNotes(forgiven)
                .or(() -> isOutOfTime(inFigures)
                        ? Optional.of(new FaultWords(this).rhythm(outOfTime))
                        : Optional.empty());
    }

    /** The same for a reading whose rhythm may be only roughly right. */
    public Optional<String> wrongNotes(int forgiven) {
        if (slips() <= forgiven) {
            return Optional.empty();
        }
        return Optional.of(isOnlyMoved() ? new FaultWords(this).rhythm(extra) : new FaultWords(this).notes());
    }

    /** Whether its slips are the right notes at other times. */
    boolean isOnlyMoved() {
        return missing.stream()
                .map(ExpectedNote::pitch)
                .sorted()
                .toList()
                .equals(extra.stream().map(i -> b.get(i).pitch()).sorted().toList());
    }

    /** Whether too many notes come at another time than any rubato would. */
    boolean isOutOfTime(boolean inFigures) {
        int onsets =
                1 + (int) IntStream.range(1, b.size()).filter(this::beginsChord).count();
        return outOfTime.size() >= 2 && (inFigures ? 2 : 4) * outOfTime.size() > onsets;
    }

    private boolean beginsChord(int note) {
        return b.get(note).onsetMillis() - b.get(note - 1).onsetMillis() > JudgeTuning.TOGETHER_MILLIS;
    }
}
