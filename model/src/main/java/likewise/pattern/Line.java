package likewise.pattern;

/**
 * One line of an answer: a strand, or a part of an accompaniment. These methods are what the player must know about a
 * note once it has been planned, whichever kind of line gave it.
 */
public sealed interface Line permits Strand, Accompaniment.Part {
    /** Returns the rule for when this line's notes end. */
    Length length();

    /** Whether this line goes round and round while its keys are held. */
    boolean repeats();

    /** Whether this line answers the keys of a chord once that chord is known, and not each key by itself. */
    boolean needsChord();

    /** Whether this line goes through a map of the window, as a retrograde does. */
    default boolean isMapped() {
        return false;
    }

    /** Whether this line sounds when its key goes down, and only then. */
    default boolean isAtOnce() {
        return false;
    }

    /** Whether each of this line's notes stands for its key from start to end, as a harmony's or an echo's does. */
    default boolean standsForItsKey() {
        return false;
    }
}
