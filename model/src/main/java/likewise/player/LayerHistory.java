package likewise.player;

import likewise.pattern.StepRhythm;
import org.jspecify.annotations.Nullable;

/** What one layer remembers from chord to chord. A long rest clears it. Times are steps. */
final class LayerHistory {
    /** A rest of more than this, which is a bar of 4/4, clears the history. */
    static final double REST_STEPS = 16;

    /** When a key last came up. */
    double lastRelease = Double.NEGATIVE_INFINITY;

    /** When the last chord, or the last single key, began. */
    double chordOnset = Double.NEGATIVE_INFINITY;

    /** How many chords came before the last one, counted since the last long rest. */
    int chordNumber = -1;

    /** Whether some answer may be sounding that the next key has to end. */
    boolean mayHaveLegatoAnswers;

    /** The step rhythm that last sounded, which the next chord may go on with, or null if there is none. */
    @Nullable
    StepRhythm rhythm;

    /** The time that {@link #rhythm} was counted from. */
    double rhythmStart;

    /**
     * The mean pitch of the inversion that was chosen for the chord before, or NaN. The next chord's nearest inversion
     * is measured from this.
     */
    double centreBefore = Double.NaN;

    /** The mean pitch of the inversion that was chosen for the present chord, or NaN. */
    double centre = Double.NaN;

    void clear() {
        chordOnset = Double.NEGATIVE_INFINITY;
        chordNumber = -1;
        rhythm = null;
        centreBefore = Double.NaN;
        centre = Double.NaN;
    }

    /** Moves all the times by some steps, after a jump of the song. */
    void shift(double later) {
        lastRelease += later;
        chordOnset += later;
        rhythmStart += later;
    }
}
