package likewise.infer;

import java.util.List;
import likewise.gae.Routes;
import likewise.infer.judge.Difference;
import likewise.infer.judge.Rival;
import likewise.infer.windows.WindowAlternatives;
import likewise.infer.windows.WindowAttempt;
import likewise.music.Key;
import likewise.pattern.Level;
import likewise.transformation.Inversion;
import likewise.transformation.Mode;
import likewise.transformation.NamedChange;
import likewise.transformation.Transposition;

/**
 * A change that the tied GAE read.
 *
 * @param level a factor on every velocity
 */
public record WindowMeaning(
        WindowAttempt attempt, double rebuildF1, int slips, double level, List<Difference> differences)
        implements Meaning {

    /** Judged by its rolls alone. */
    public WindowMeaning(WindowAttempt attempt) {
        this(attempt, attempt.weakestRebuild(), 0, 1, List.of());
    }

    /** With another attempt that gives the same notes for the examples. */
    public WindowMeaning with(WindowAttempt other) {
        return new WindowMeaning(other, rebuildF1, slips, level, differences);
    }

    @Override
    public Key key() {
        return attempt.proposal().key();
    }

    @Override
    public boolean dependsOnKey() {
        NamedChange change = attempt.change();
        return change == null || change.pitch().diatonic() || change.pitch() instanceof Inversion;
    }

    @Override
    public Playable playable(Key key) {
        Routes whole = attempt.routes().shifted(shift(frame(key)));
        return new Playable(null, whole.beginningInWindow(), whole, level, scaling());
    }

    private Playable.Scaling scaling() {
        NamedChange change = attempt.change();
        if (change == null || change.pitch() instanceof Mode) {
            return Playable.Scaling.CHROMATIC;
        }
        if (change.pitch().diatonic()) {
            return Playable.Scaling.DIATONIC;
        }
        return change.pitch() instanceof Transposition moves
                        && moves.amounts().stream().allMatch(amount -> amount % 12 == 0)
                ? Playable.Scaling.EITHER
                : Playable.Scaling.CHROMATIC;
    }

    @Override
    public String describe(Key key) {
        NamedChange change = attempt.change();
        return (change == null ? "a change of the checkpoint's own" : change.describe(frame(key), shift(frame(key))))
                + new Level.Factor(level).describe();
    }

    @Override
    public List<Rival> otherReadings() {
        return WindowAlternatives.of(attempt).stream()
                .map(WindowAlternatives.Other::reading)
                .toList();
    }

    /** A change of mode keeps to the tonic: "major to minor" in A minor alters A major's notes, not C major's. */
    private Key frame(Key key) {
        NamedChange change = attempt.change();
        return change != null && change.pitch() instanceof Mode ? new Key(key.tonic(), key().minor()) : key;
    }

    private int shift(Key key) {
        return key().shiftFromC() + key.shiftFrom(key());
    }
}
