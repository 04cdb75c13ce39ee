package likewise.player;

/** Takes a player's notes as they fall due. Each is valid only during the call, which must not call that player back. */
public interface NoteSink<L> {
    void strike(PlannedNote<L> note);

    /** It follows a strike with the same id and note-on. */
    void release(PlannedNote<L> note);

    /** A note is to come. Its end is infinite while it depends on a note that is down. */
    default void planned(PlannedNote<L> note) {}

    /** A figure's note will come again so many steps later, if its keys stay as they are. */
    default void foreseen(PlannedNote<L> note, double steps) {}

    /** Passes aftertouch to a note that sounds. */
    default void press(PlannedNote<L> note, int pressure) {}

    /** The same for a note-on that a map of the window will give. */
    default void pressLater(L layer, int noteOn, int pressure) {}

    /** Notes are one chord if this gives the same for them. */
    default int chordOf(long id, int channel) {
        return channel;
    }

    /** Whether two notes come from one key, and so tell nothing of how the hand landed. */
    default boolean isOneStroke(long id, long other) {
        return false;
    }

    /** An accompaniment has taken the keys for a chord, as {@link likewise.harmony.ChordSymbol#id} has it, or with 0 has lost them. */
    default void chordHeard(int id) {}

    default void phraseBegins() {}

    /** The phrase's answer begins now. */
    default void phraseEnds(double lengthMillis) {}
}
