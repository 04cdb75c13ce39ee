package likewise.pattern;

import java.util.List;
import java.util.function.IntPredicate;

/**
 * A change that is made of lines which the player can mute, level and move by octaves: the strands of a strand set, or
 * the parts of an accompaniment. Implementations are immutable.
 */
public sealed interface EditableChange permits StrandSet, Accompaniment {
    /** How many strands or parts there are. A list of edits has one for each, in their order. */
    int lineCount();

    /** Returns this change with one edit applied to each of its lines. */
    EditableChange edited(List<LineEdit> edits);

    /** Returns this change in a key that lies so many semitones higher. */
    EditableChange shifted(int semitones);

    /** Returns this change with a groove. A change that does not repeat ignores the groove. */
    EditableChange with(Groove groove);

    /** Whether this change goes round and round while keys are held. */
    boolean repeats();

    /** Compiles this change for playing. Only keys whose pitch class passes the test are answered. */
    Pattern compile(IntPredicate answered);
}
