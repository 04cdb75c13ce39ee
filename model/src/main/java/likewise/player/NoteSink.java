package likewise.player;

/** Takes a player's notes as they fall due. Each release follows its strike, with the same key and message. */
public interface NoteSink<L> {
    /** {@code whole} if the note stands for its key from start to end, and is not one of a figure's. */
    void strike(L layer, long key, int noteOn, boolean whole);

    void release(L layer, long key, int noteOn);

    /** A note is to come. Its end is infinite while it depends on a key that is down. */
    default void plan(L layer, int noteOn, double from, double to) {}

    default void press(L layer, long key, int noteOn, int pressure) {}
}
