package likewise.player;

/**
 * Turns the keys that are held into planned notes, for one kind of pattern: strands, a window change or an
 * accompaniment. A planner keeps to itself whatever only its kind needs to remember. The default methods suit a kind
 * that has neither chords nor figures that go round.
 *
 * @param <L> a layer, as in {@link PatternPlayer}
 */
interface Planner<L> {
    /** Answers a key that has just gone down. The group holds that key alone. */
    void press(NoteGroup<L> key);

    /** Takes note that a key has come up. The queue has already ended the notes that simply end with their key. */
    default void lift(NoteGroup<L> key) {}

    /**
     * Answers a chord whose keys the {@link ChordTracker} has just decided on, and takes back any notes that were
     * planned on an earlier guess. The chord may still hold keys that were only tapped. They are to be answered first,
     * and then dropped with {@link NoteGroup#dropTaps}.
     */
    default void playChord(NoteGroup<L> chord) {}

    /** Returns the position in a group's figure at which something is next played, or infinity if nothing is. */
    default double nextTurn(NoteGroup<L> group) {
        return Double.POSITIVE_INFINITY;
    }

    /** Plans the notes of a group's {@link #nextTurn}, which has fallen due. */
    default void playTurn(NoteGroup<L> group) {}

    /** Whether a group's figure is counted from the song's bar line, and not from its own keys. */
    default boolean isTiedToBar(NoteGroup<L> group) {
        return false;
    }

    /**
     * Returns how many steps after a hit a chord may land and still get that hit, in a rhythm that runs on across
     * chords.
     */
    default double lateChordSteps() {
        return 0;
    }
}
