package likewise.player;

import likewise.pattern.StepRhythm;
import org.jspecify.annotations.Nullable;

/** What a layer's place keeps from one chord to the next. A long rest clears it. */
final class LayerHistory {
    /** A bar. */
    static final double REST_STEPS = 16;

    /** When a note last came up, and when the last chord began. */
    double lastRelease = Double.NEGATIVE_INFINITY;

    double chordOnset = Double.NEGATIVE_INFINITY;

    int chordNumber = -1;

    /** Whether some answer may be waiting for the next key. */
    boolean mayHaveLegatoAnswers;

    /** The step pattern that last sounded, and where it was counted from. */
    @Nullable
    StepRhythm rhythm;

    double rhythmStart;

    /** The mean pitch of the nearest inversion, for the chord before and for the present one. */
    double centreBefore = Double.NaN;

    double centre = Double.NaN;

    void clear() {
        chordOnset = Double.NEGATIVE_INFINITY;
        chordNumber = -1;
        rhythm = null;
        centreBefore = Double.NaN;
        centre = Double.NaN;
    }

    void shift(double later) {
        lastRelease += later;
        chordOnset += later;
        rhythmStart += later;
    }
}
