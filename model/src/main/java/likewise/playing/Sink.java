package likewise.playing;

/** Takes a player's notes as they fall due. Each release follows its strike, with the same message. */
public interface Sink<L> {
    void strike(L layer, int noteOn);

    void release(L layer, int noteOn);

    /** A note is to come. Its end is infinite while it depends on a key that is down. */
    default void plan(L layer, int noteOn, double from, double to) {}

    default void press(L layer, int noteOn, int pressure) {}
}
