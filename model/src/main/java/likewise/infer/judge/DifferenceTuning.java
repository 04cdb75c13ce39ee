package likewise.infer.judge;

/**
 * The numbers by which a difference is told from a player's looseness. They were set by trial, so that other people's
 * effects are found, exact or loosely played, and that pianists' takes and figures seldom differ. Costs are nats.
 */
final class DifferenceTuning {
    /**
     * How one aspect of the notes is heard.
     *
     * @param least the scatter of the steadiest hand
     * @param most the scatter through which a pattern can show, for one note
     * @param offset how far a note must be from the reading's to be heard
     * @param contrast or how far from the other notes
     * @param cost what a pattern costs
     */
    record Hearing(double least, double most, double offset, double contrast, double cost) {}

    // Logarithms of velocity and of length, and milliseconds.
    static final Hearing VELOCITY = new Hearing(0.02, 0.085, 0.2, 0.115, 1);
    static final Hearing LENGTH = new Hearing(0.04, 0.25, 0.55, 0.25, 2);
    static final Hearing TIMING = new Hearing(4, 40, 25, 25, 2);

    // In any case a length or a chord's spread must be out by so long, and a gap by so long and by a share of itself.
    static final double LENGTH_MILLIS = 90;
    static final double SPREAD_MILLIS = 45;
    static final double GAP_MILLIS = 55;
    static final double GAP_SHARE = 0.2;

    // Soft velocities are less exact, so this is added to each. No grid is finer than that.
    static final double VELOCITY_FLOOR = 24;
    static final double SHORTEST_UNIT_MILLIS = 100;

    // The scatter through which a pattern can show grows with this power of the number of notes.
    static final double SCATTER_POWER = 0.25;

    // A pattern must stand out from the others by so many times the looseness as well.
    static final double MASKING = 1.2;

    // More than this share of the notes must be heard to differ.
    static final double AUDIBLE_SHARE = 0.09;

    // Each number of a fit costs this. A cause that is seldom meant costs more, and so does one cycle out of many.
    static final double NUMBER_COST = 0.3;
    static final double RARE_COST = 2.5;
    static final double CYCLE_COST = 3;
    static final int LONGEST_CYCLE = 16;

    // So do one residual for all notes and a crescendo, which few notes give by chance. An offset takes up to this off
    // the rest.
    static final double CONSTANT_COST = 2.7;
    static final double CRESCENDO_COST = 1;
    static final double MOST_SUSPICION = 1.2;

    // A few uneven keys of A and a few even notes of B make a velocity curve by chance.
    static final double CURVE_COST = 1.5;

    // A figure that stretches with its key shows only under the one long key of most pairs, so it needs less.
    static final double STRETCH_COST = -1.5;

    // No pattern is needed where so many notes, and such a share, are out by these times what can be heard.
    static final int WILD_NOTES = 3;
    static final double WILD_SHARE = 0.35;
    static final double WILD_GAP = 1.6;
    static final double WILD_LENGTH = 1.7;

    // From steady hands in A, B's velocities are meant if so many of them scatter this much.
    static final double STEADY = 0.09;
    static final double UNEVEN = 0.2;
    static final int UNEVEN_NOTES = 7;

    // So many slips may be chance, if they leave this F1 and do not recur.
    static final int MOST_SLIPS = 2;
    static final double SLIPS_F1 = 0.9;

    // In a phrase of fewer notes, a note too many is a slip only within so many semitones of one next to it.
    static final int SHORT_PHRASE = 10;
    static final int BRUSHED_SEMITONES = 2;

    private DifferenceTuning() {}
}
