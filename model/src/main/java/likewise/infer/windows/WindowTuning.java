package likewise.infer.windows;

/**
 * The numbers by which a pair is laid on rolls, and the two readers are compared. They were set by trial on the
 * scored transpositions. Presets of version 1 are read through them too, so a change could cost those their notes.
 */
public final class WindowTuning {
    // One wrong note in eight passes, and one in four does not. A checkpoint's own change is unjudged, and needs more.
    public static final double MIN_REBUILD_F1 = 0.8;
    public static final double SURE_F1 = 0.95;

    // The proposals that the model tries, and the fits that are tried in every key.
    public static final int SHORTLIST = 4;
    public static final int FITS_IN_EVERY_KEY = 3;

    // How much better in F1 a reading must be: in another key, if it is not the simplest, or on a less likely fit.
    public static final double OTHER_KEY_DOUBT = 0.05;
    public static final double NOT_SIMPLEST_PENALTY = 0.06;
    public static final double BY_TIMING_DOUBT = 0.02;
    public static final double STUMBLE_DOUBT = 0.03;
    public static final double HALF_WINDOW_DOUBT = 0.04;
    public static final double BACKWARD_DOUBT = 0.08;

    // B may take 0.65 to 1.6 times as long as A, with a hair to spare, and leave the time unchanged.
    public static final double FASTEST_SAME_TIME = 0.645;
    public static final double SLOWEST_SAME_TIME = 1.61;

    // Two rhythms differ once a pair of gaps is out by this factor.
    public static final double RHYTHM_TOLERANCE = 1.45;
    // A stumble is looked for in so many chords, and a step within so many per cent.
    public static final int MAX_CHORDS_WITH_A_STUMBLE = 17;
    public static final int STEP_PERCENT = 15;

    // For the judge: how well B's pace is known, and the notes for each slip that is forgiven.
    public static final double PACE_DEVIATION = 0.1;
    public static final int NOTES_PER_SLIP = 5;

    // In nats, as for strands: a voice that moves, any other change in pitch, and how much dearer a rival may be.
    public static final double VOICE_COST = 5;
    public static final double MIRROR_OR_MODE_COST = 7;
    public static final double RIVAL_COST = 2.5;

    // Strands that fit loosely themselves must beat a window by this share of their misfit. With two pianists' takes
    // they
    // won by a fifth of it at most; a change that was meant wins by more than all of it.
    public static final double LOOSE_MARGIN = 0.4;

    private WindowTuning() {}
}
