package likewise.music;

import static likewise.music.NoteValue.Use.ACCOMPANIMENT;
import static likewise.music.NoteValue.Use.GRID;
import static likewise.music.NoteValue.Use.STEP_PATTERN;
import static likewise.music.NoteValue.Use.STRANDS;

import java.util.Comparator;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The one table of note values, from short to long. Each has its length in sixteenth steps, its name, and the uses that it is fit
 * for. Presets of old versions are read with this table, so giving a value another use can change their notes.
 */
@SuppressWarnings("ImmutableEnumChecker") // The set of uses is unmodifiable.
public enum NoteValue {
    SIXTY_FOURTH(0.25, "sixty-fourth", STRANDS),
    TRIPLET_THIRTY_SECOND(1 / 3.0, "triplet thirty-second", STRANDS, STEP_PATTERN),
    THIRTY_SECOND(0.5, "thirty-second", STRANDS, STEP_PATTERN, ACCOMPANIMENT, GRID),
    TRIPLET_SIXTEENTH(2 / 3.0, "triplet sixteenth", STRANDS, STEP_PATTERN, ACCOMPANIMENT, GRID),
    SIXTEENTH(1, "sixteenth", STRANDS, STEP_PATTERN, ACCOMPANIMENT, GRID),
    TRIPLET_EIGHTH(4 / 3.0, "triplet eighth", STRANDS, STEP_PATTERN, ACCOMPANIMENT, GRID),
    DOTTED_SIXTEENTH(1.5, "dotted sixteenth", STRANDS, STEP_PATTERN),
    EIGHTH(2, "eighth", STRANDS, STEP_PATTERN, ACCOMPANIMENT, GRID),
    TRIPLET_QUARTER(8 / 3.0, "triplet quarter", STRANDS, STEP_PATTERN, ACCOMPANIMENT, GRID),
    DOTTED_EIGHTH(3, "dotted eighth", STRANDS, STEP_PATTERN),
    QUARTER(4, "quarter note", STRANDS, STEP_PATTERN, ACCOMPANIMENT, GRID),
    FIVE_SIXTEENTHS(5, "", STRANDS),
    TRIPLET_HALF(16 / 3.0, "triplet half", STRANDS, STEP_PATTERN),
    DOTTED_QUARTER(6, "dotted quarter", STRANDS, STEP_PATTERN, GRID),
    SEVEN_SIXTEENTHS(7, "", STRANDS),
    HALF(8, "half note", STRANDS, STEP_PATTERN, ACCOMPANIMENT, GRID),
    DOTTED_HALF(12, "dotted half note", STRANDS, STEP_PATTERN, GRID),
    WHOLE(16, "whole note", STRANDS, STEP_PATTERN, GRID),
    DOTTED_WHOLE(24, "", GRID),
    TWO_WHOLES(32, "", GRID),
    THREE_WHOLES(48, "", GRID),
    FOUR_WHOLES(64, "", GRID),
    SIX_WHOLES(96, "", GRID),
    EIGHT_WHOLES(128, "", GRID);

    /** What a note value may stand for. */
    public enum Use {
        /** The pulse of some strands' delays and periods. */
        STRANDS,
        /** The pulse of a step pattern. */
        STEP_PATTERN,
        /** The pulse of an accompaniment. */
        ACCOMPANIMENT,
        /** The pulse that a freely timed figure is stretched to, when it has to keep to a song's steps. */
        GRID
    }

    private final double steps;
    private final String words;
    private final Set<Use> uses;

    NoteValue(double steps, String words, Use... uses) {
        this.steps = steps;
        this.words = words;
        this.uses = Set.of(uses);
    }

    /** The values that are fit for a use, from short to long. */
    public static Stream<NoteValue> fitFor(Use use) {
        return Stream.of(values()).filter(value -> value.uses.contains(use));
    }

    /** The values that a player has a name for, from short to long. */
    public static Stream<NoteValue> named() {
        return Stream.of(values()).filter(value -> !value.words.isEmpty());
    }

    /** Returns the one of some values that is nearest, as a ratio, to a time in steps. */
    public static NoteValue nearest(double steps, Stream<NoteValue> among) {
        return among.min(Comparator.comparingDouble(value -> Math.abs(Math.log(value.steps / steps))))
                .orElseThrow();
    }

    public double steps() {
        return steps;
    }

    /** Such as "dotted eighth". */
    public String words() {
        return words;
    }

    /** Whether this value is a thirty-second, or twice that any number of times, and so is neither dotted nor a triplet. */
    public boolean isPlain() {
        double thirtySeconds = steps / THIRTY_SECOND.steps;
        return thirtySeconds == Math.rint(thirtySeconds) && Long.bitCount((long) thirtySeconds) == 1;
    }
}
