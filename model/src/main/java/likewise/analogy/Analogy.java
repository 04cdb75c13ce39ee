package likewise.analogy;

import java.util.List;
import likewise.gae.Routes;
import likewise.music.Key;
import likewise.music.Roll;
import likewise.theory.Change;
import likewise.theory.Inversion;
import likewise.theory.Mode;

/** A change that the model has understood. It is free of its key, and can be played in any. Immutable. */
public final class Analogy {
    /**
     * Another change that explains the examples as well.
     *
     * @param settledBy what a further example needs, such as "a phrase that includes B"
     */
    public record OtherReading(String description, String settledBy) {}

    private final Attempt attempt;

    Analogy(Attempt attempt) {
        this.attempt = attempt;
    }

    /** The key that the examples were read in. */
    public Key key() {
        return attempt.proposal().key();
    }

    /** How well the model rebuilds phrase B from phrase A, as F1 over roll cells; the lowest of several examples. */
    public double rebuildF1() {
        return attempt.weakestRebuild();
    }

    /** Whether playing in another key gives other notes. */
    public boolean dependsOnKey() {
        Change change = attempt.change();
        return change == null || change.pitch().diatonic() || change.pitch() instanceof Inversion;
    }

    /** Where each cell of a window leads when the player is in a key. */
    public Routes routes(Key key) {
        return attempt.routes().beginningInWindow().shifted(shift(frame(key)));
    }

    /** The counterpart of one window. */
    public Roll answer(Roll window, Key key) {
        return routes(key).apply(window);
    }

    /** Such as "a third up in D major, retrograde". */
    public String describe(Key key) {
        Change change = attempt.change();
        return change == null ? "a change of the checkpoint's own" : change.describe(frame(key), shift(frame(key)));
    }

    /** Up to three, simplest first. */
    public List<OtherReading> otherReadings() {
        Change change = attempt.change();
        return change == null ? List.of() : OtherReadings.of(attempt.proposal(), change);
    }

    /** A change of mode keeps to the tonic: "major to minor" in A minor alters A major's notes, not C major's. */
    private Key frame(Key key) {
        Change change = attempt.change();
        return change != null && change.pitch() instanceof Mode ? new Key(key.tonic(), key().minor()) : key;
    }

    private int shift(Key key) {
        return key().shiftFromC() + key.shiftFrom(key());
    }
}
