package likewise.pattern;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import likewise.music.Pitch;

/**
 * A change that is made of strands. Its times are sixteenth steps of the clock.
 *
 * @param chordSize how many keys the chords of phrase A had
 * @param beatSteps how far apart the beats are that a strand may ask about
 * @param lockedToClock whether the speed that was shown fitted the clock, and has been rounded to it
 * @param split the keys from this pitch up are a melody, and no part of a chord
 */
public record StrandSet(
        List<Strand> strands, int chordSize, int beatSteps, boolean lockedToClock, int split, Groove groove)
        implements EditableChange {
    /** The most strands that the strand GAE reads at once. */
    public static final int MAX_STRANDS = 8;

    /** The most rows that a step pattern has. Each row is a strand. */
    public static final int MAX_ROWS = 64;

    public StrandSet {

        strands = List.copyOf(strands);
    }

    public StrandSet(List<Strand> strands, int chordSize, int beatSteps, boolean locked, int split) {
        this(strands, chordSize, beatSteps, locked, split, Groove.NONE);
    }

    public StrandSet(List<Strand> strands, int chordSize, int beatSteps, boolean locked) {
        this(strands, chordSize, beatSteps, locked, Pitch.COUNT);
    }

    @Override
    public int lineCount() {
        return strands.size();
    }

    @Override
    public StrandSet edited(List<LineEdit> edits) {
        return with(IntStream.range(0, strands.size())
                .mapToObj(index -> edits.get(index).applyTo(strands.get(index)))
                .toList());
    }

    @Override
    public Pattern compile(IntPredicate answered) {
        return new Pattern(this, answered);
    }

    @Override
    public StrandSet shifted(int semitones) {
        return with(strands.stream().map(strand -> strand.shifted(semitones)).toList());
    }

    public StrandSet with(List<Strand> newStrands) {
        return new StrandSet(newStrands, chordSize, beatSteps, lockedToClock, split, groove);
    }

    @Override
    public StrandSet with(Groove newGroove) {
        return new StrandSet(strands, chordSize, beatSteps, lockedToClock, split, repeats() ? newGroove : Groove.NONE);
    }

    /** Returns these strands with every pitch counted from another origin. */
    public StrandSet countedFrom(Origin origin) {
        return with(strands.stream()
                .map(strand -> strand.with(new StrandPitch(
                        origin, strand.pitch().rule(), strand.pitch().map())))
                .toList());
    }

    /** Whether these strands give other notes in another key, as a scale step, a mirror or a drone does. */
    public boolean dependsOnKey() {
        return isDiatonic()
                || strands.stream().anyMatch(strand -> strand.pitch().rule().sign() != 1);
    }

    /** Whether these strands count in a scale, or ask whether a key is in one. */
    public boolean isDiatonic() {
        return strands.stream().anyMatch(strand -> strand.pitch().rule().leeway() > 0)
                || conditions().anyMatch(Condition::dependsOnKey);
    }

    private Stream<Condition> conditions() {
        return strands.stream()
                .flatMap(strand -> Stream.ofNullable(strand.selector().condition()));
    }

    /**
     * Returns the rhythm of this set's step pattern, if it has one. The pattern's rows are then either all the strands
     * that need a chord, or all that need none.
     */
    public Optional<StepRhythm> stepRhythm() {
        return strands.stream()
                .flatMap(strand -> Stream.ofNullable(strand.timing().stepRow()))
                .map(Timing.StepRow::rhythm)
                .findFirst();
    }

    public boolean needsBeat() {
        return strands.stream().anyMatch(strand -> strand.selector().needsBeat());
    }

    /**
     * Whether the strands that go by rank take turns, and between them play every key of the chords that were shown.
     */
    public boolean breaksChords() {
        return voices().mapToDouble(Strand::delay).distinct().count() > 1 && soundsEveryRank();
    }

    /** Whether every key of the chords that were shown is answered by some strand that goes by rank. */
    public boolean soundsEveryRank() {
        return IntStream.range(0, chordSize)
                .allMatch(rank -> voices().anyMatch(strand -> strand.selector().takes(rank, chordSize)));
    }

    private Stream<Strand> voices() {
        return strands.stream().filter(strand -> strand.selector().goesByRank());
    }

    /** Returns the steps that one round of the whole figure takes, or 0 if nothing goes round. */
    public double period() {
        return strands.stream().mapToDouble(Strand::period).max().orElse(0);
    }

    @Override
    public boolean repeats() {
        return period() > 0;
    }
}
