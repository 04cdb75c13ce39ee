package likewise.infer.judge;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import likewise.music.Note;
import org.jspecify.annotations.Nullable;

/**
 * How well the notes that a reading gives for phrase A rebuild phrase B.
 *
 * @param b the notes of phrase B
 * @param matches the notes of B that the reading gives, in the reading's time order
 * @param missing the notes that the reading requires and B lacks
 * @param extra the indices of the notes of B that the reading does not give
 * @param outOfTime the indices of the matched notes of B that are earlier or later than rubato accounts for
 * @param level the factor by which all of B is plainly louder or softer than the reading, or 1 if it is not
 * @param cost the misfit in pitch, onset, length and velocity together, in nats
 * @param roundedVerdict judges the notes as they will sound, rounded to a pulse; null if this verdict is already on those
 *     notes
 */
public record Verdict(
        List<Note> b,
        List<Match> matches,
        List<ExpectedNote> missing,
        List<Integer> extra,
        List<Integer> outOfTime,
        double level,
        double cost,
        @Nullable Supplier<Verdict> roundedVerdict) {

    public int matchCount() {
        return matches.size();
    }

    /** Returns the F1 score of the matched notes, which is 1 if no note is missing or extra. */
    public double f1() {
        return 2.0 * matchCount() / (2 * matchCount() + missing.size() + extra.size());
    }

    /**
     * Returns the patterns in B that the reading does not copy, or an empty list if the reading is exact. They are
     * worked out anew at each call.
     */
    public List<Difference> differences() {
        return Differences.of(asSounded());
    }

    /**
     * Returns this verdict together with a way to judge the notes as they will sound. It is for a reading that was
     * judged with its times as measured, but will be played rounded to a pulse. The second judging is done only on
     * demand.
     */
    public Verdict withRoundedVerdict(Supplier<Verdict> sounding) {
        return new Verdict(b, matches, missing, extra, outOfTime, level, cost, sounding);
    }

    /** Returns the verdict on the notes as they will sound. */
    public Verdict asSounded() {
        return roundedVerdict == null ? this : roundedVerdict.get();
    }

    /**
     * Returns the verdict for the reading played at the {@link #level} that was found, so that the level is no
     * difference.
     */
    public Verdict atItsLevel() {
        List<Match> levelled = matches.stream()
                .map(match -> new Match(match.expected().louder(level), match.played(), match.index()))
                .toList();
        return new Verdict(b, levelled, missing, extra, outOfTime, 1, cost, null);
    }

    /** Returns the number of wrong notes. A note too many or too few is one, and so is a note that replaces another. */
    public int slips() {
        return Math.max(missing.size(), extra.size());
    }

    /**
     * Returns a message that says which notes or rhythm of B were not understood and what would help, or nothing if the
     * reading may be played.
     *
     * @param forgiven how many wrong notes B may have
     * @param inFigures whether the reading is a figure for each chord, in which case B may pause between the figures
     */
    public Optional<String> fault(int forgiven, boolean inFigures) {
        return wrongNotesFault(forgiven)
                .or(() -> isOutOfTime(inFigures)
                        ? Optional.of(new FaultWords(this).wrongRhythm(outOfTime))
                        : Optional.empty());
    }

    /**
     * Returns a message as {@link #fault} does, but only for wrong notes. It is for a reading whose rhythm may be
     * rough.
     */
    public Optional<String> wrongNotesFault(int forgiven) {
        if (slips() <= forgiven) {
            return Optional.empty();
        }
        return Optional.of(isOnlyMoved() ? new FaultWords(this).wrongRhythm(extra) : new FaultWords(this).wrongNotes());
    }

    /**
     * Returns whether the extra notes have the same pitches as the missing ones, and so are the right notes at other
     * times.
     */
    boolean isOnlyMoved() {
        return missing.stream()
                .map(ExpectedNote::pitch)
                .sorted()
                .toList()
                .equals(extra.stream().map(i -> b.get(i).pitch()).sorted().toList());
    }

    /**
     * Returns whether too many notes are earlier or later than rubato accounts for: at least two, and more than one for
     * every four strokes of B, or for every two if B is made of figures.
     */
    boolean isOutOfTime(boolean inFigures) {
        int strokes = 1
                + (int) IntStream.range(1, b.size()).filter(this::beginsStroke).count();
        return outOfTime.size() >= 2 && (inFigures ? 2 : 4) * outOfTime.size() > strokes;
    }

    private boolean beginsStroke(int note) {
        return b.get(note).onsetMillis() - b.get(note - 1).onsetMillis() > JudgeTuning.TOGETHER_MILLIS;
    }
}
