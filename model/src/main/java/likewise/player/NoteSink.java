package likewise.player;

/**
 * Receives the notes of a {@link PatternPlayer} as they fall due. A note is valid only during the call, and the call
 * must not call that player back.
 */
public interface NoteSink<L> {
    /** Starts a note. */
    void strike(PlannedNote<L> note);

    /** Ends a note. Each release follows a strike with the same id and note-on. */
    void release(PlannedNote<L> note);

    /** Announces a note that will be struck later. Its end is infinite while that depends on a key that is down. */
    default void planned(PlannedNote<L> note) {}

    /** Announces that a figure's note will come again so many steps later, if its keys stay as they are. */
    default void foreseen(PlannedNote<L> note, double steps) {}

    /** Passes aftertouch to a note that sounds. */
    default void setPressure(PlannedNote<L> note, int pressure) {}

    /** Passes aftertouch to a note-on that a map of the window will give later. */
    default void setLaterPressure(L layer, int noteOn, int pressure) {}

    /**
     * Returns a number that is the same for keys that may form one chord. By default, those are the keys of one
     * channel.
     */
    default int chordOf(long id, int channel) {
        return channel;
    }

    /**
     * Whether two input notes were both made from one keystroke by an earlier layer, so that their timing tells nothing
     * of how the hand landed.
     */
    default boolean areFromOneKeystroke(long id, long other) {
        return false;
    }

    /**
     * Announces the chord that an accompaniment has taken the keys for, as a {@link likewise.harmony.ChordSymbol#id},
     * or with 0 that the keys are all up.
     */
    default void chordHeard(int id) {}

    /** Announces that the first key of a phrase has gone down, where windows are phrases. */
    default void phraseBegins() {}

    /** Announces that a phrase of some length is over, and that its answer begins now. */
    default void phraseEnds(double lengthMillis) {}
}
