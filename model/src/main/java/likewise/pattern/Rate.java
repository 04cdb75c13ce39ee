package likewise.pattern;

import java.util.List;
import java.util.stream.Collectors;
import likewise.LikewiseException;
import likewise.music.NoteValue;

/**
 * The note value at which a figure is played.
 *
 * @param label the name that the player sees and that presets store, such as "1/8T"
 * @param steps the time from note to note in sixteenths, or 0 for the speed that was shown
 */
public record Rate(String label, double steps) {
    /** The speed that was shown, and then every note value from slow to fast. */
    public static final List<Rate> ALL = List.of(
            new Rate("as shown", 0),
            new Rate("1/2", NoteValue.HALF.steps()),
            new Rate("1/4", NoteValue.QUARTER.steps()),
            new Rate("1/8.", NoteValue.DOTTED_EIGHTH.steps()),
            new Rate("1/4T", NoteValue.TRIPLET_QUARTER.steps()),
            new Rate("1/8", NoteValue.EIGHTH.steps()),
            new Rate("1/8T", NoteValue.TRIPLET_EIGHTH.steps()),
            new Rate("1/16", NoteValue.SIXTEENTH.steps()),
            new Rate("1/16T", NoteValue.TRIPLET_SIXTEENTH.steps()),
            new Rate("1/32", NoteValue.THIRTY_SECOND.steps()));

    public static Rate named(String text) {
        return ALL.stream()
                .filter(rate -> rate.label.equalsIgnoreCase(text.strip()))
                .findFirst()
                .orElseThrow(() -> new LikewiseException("A rate is one of "
                        + ALL.stream().map(Rate::label).collect(Collectors.joining(", ")) + ". Choose one."));
    }
}
