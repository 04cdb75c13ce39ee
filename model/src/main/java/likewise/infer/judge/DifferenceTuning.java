package likewise.infer.judge;

/**
 * The numbers by which a {@link Difference} that was meant is told from a player's looseness. They were set by trial,
 * so that other people's effects are found, whether exactly or loosely played, and so that two takes by a pianist, or
 * the repeats of a figure, seldom differ.
 *
 * <p>Costs are in nats. A pattern is reported only if fitting it gains more than it costs. A residual is how far a note
 * of phrase B is from the reading's note in velocity, length or timing.
 */
final class DifferenceTuning {
    /**
     * The thresholds for one aspect of the notes. All but the cost are in the unit of that aspect's residuals.
     *
     * @param minScatter the scatter that even the steadiest hand has
     * @param maxScatter the largest scatter that a pattern can be credited with explaining, for one note; see
     *     {@link #SCATTER_POWER}
     * @param audibleOffset how far a note must be from the reading's note for the difference to be heard
     * @param audibleContrast how far a note must stand out from the other notes for the difference to be heard, which
     *     is enough alone
     * @param patternCost what any pattern in this aspect costs
     */
    record Thresholds(
            double minScatter, double maxScatter, double audibleOffset, double audibleContrast, double patternCost) {}

    /** The thresholds for velocity, as natural logarithms of a ratio. */
    static final Thresholds VELOCITY = new Thresholds(0.02, 0.085, 0.2, 0.115, 1);

    /** The thresholds for length, as natural logarithms of a ratio. */
    static final Thresholds LENGTH = new Thresholds(0.04, 0.25, 0.55, 0.25, 2);

    /** The thresholds for timing, in milliseconds. */
    static final Thresholds TIMING = new Thresholds(4, 40, 25, 25, 2);

    /** A note's length must be out by this much to be heard, whatever the ratio. */
    static final double AUDIBLE_LENGTH_MILLIS = 90;

    /**
     * The time from a chord's first note to its last must be out by this much to be heard as another way to strike it.
     */
    static final double AUDIBLE_SPREAD_MILLIS = 45;

    /** The gap between two strokes must be out by this much to be heard as another rhythm. */
    static final double AUDIBLE_GAP_MILLIS = 55;

    /** A gap must also be out by this share of itself. */
    static final double AUDIBLE_GAP_SHARE = 0.2;

    /** Added to two MIDI velocities before their ratio is taken, since soft velocities are played less exactly. */
    static final double VELOCITY_FLOOR = 24;

    /** The finest grid that phrase B is supposed to keep to. */
    static final double FINEST_GRID_MILLIS = 100;

    /** The largest scatter that a pattern can be credited with grows with this power of the number of notes. */
    static final double SCATTER_POWER = 0.25;

    /** The player's looseness hides a pattern, so this many times the looseness is added to what can be heard. */
    static final double MASKING = 1.2;

    /** A pattern counts only if it audibly moves more than this share of the notes. */
    static final double AUDIBLE_SHARE = 0.09;

    /** The cost of each number that is fitted, such as the slope of a line. */
    static final double PARAMETER_COST = 0.3;

    /** The further cost of a pattern that players seldom mean, such as holding the high notes longer. */
    static final double RARE_COST = 2.5;

    /** The further cost of a pattern that repeats every few strokes, since many lengths of cycle are tried. */
    static final double CYCLE_COST = 3;

    /** The longest such cycle that is tried, in strokes. */
    static final int LONGEST_CYCLE = 16;

    /** The further cost of all notes being out by the same amount, which a few notes can be by chance. */
    static final double CONSTANT_COST = 2.7;

    /** The further cost of a crescendo or diminuendo, which a few notes can make by chance. */
    static final double CRESCENDO_COST = 1;

    /**
     * When all notes are audibly out together, something was meant, and up to this much is taken off the cost of the
     * other patterns.
     */
    static final double MAX_OFFSET_DISCOUNT = 1.2;

    /**
     * The further cost of a velocity curve, which a few uneven keys in A and a few even notes in B can make by chance.
     */
    static final double CURVE_COST = 1.5;

    /**
     * The further cost of a figure that stretches with its held key. It is negative, because most pairs have only one
     * long key under which the stretching can show.
     */
    static final double STRETCH_COST = -1.5;

    /**
     * B differs even without a pattern if at least this many notes, and also {@link #WILD_SHARE} of them, are far out.
     */
    static final int WILD_NOTES = 3;

    /** The share of the notes that must be far out for B to differ without a pattern. */
    static final double WILD_SHARE = 0.35;

    /** A gap is far out if it is out by this many times what can be heard. */
    static final double WILD_GAP_FACTOR = 1.6;

    /** A length is far out if it is out by this many times what can be heard. */
    static final double WILD_LENGTH_FACTOR = 1.7;

    /** Phrase A shows a steady hand if the logarithms of its velocities have a standard deviation below this. */
    static final double STEADY_HAND_DEVIATION = 0.09;

    /**
     * From a steady hand, B's velocities were meant if their residuals lie further than this from their median, on
     * average.
     */
    static final double UNEVEN_VELOCITY_SPREAD = 0.2;

    /** Phrase A needs this many answered notes to show a steady hand. */
    static final int STEADY_HAND_NOTES = 7;

    /**
     * If B has exactly A's notes, its velocities were meant once this share of them is out by
     * {@link #UNCHANGED_LEVEL_FACTOR}.
     */
    static final double UNCHANGED_SHARE = 0.25;

    /** How far out those velocities must be, as a multiple of what can be heard. */
    static final double UNCHANGED_LEVEL_FACTOR = 1.4;

    /** Up to this many wrong notes may be slips, if they do not recur and leave an F1 of {@link #MIN_F1_WITH_SLIPS}. */
    static final int MAX_SLIPS = 2;

    /** Below this F1, two or more wrong notes are too much of the phrase to be slips. */
    static final double MIN_F1_WITH_SLIPS = 0.9;

    /** In a phrase B of fewer notes than this, a single extra note was meant unless it looks like a brushed key. */
    static final int SHORT_PHRASE_NOTES = 10;

    /**
     * An extra note looks like a brushed key if it is within this many semitones of a note before, after or with it.
     */
    static final int BRUSHED_SEMITONES = 2;

    private DifferenceTuning() {}
}
