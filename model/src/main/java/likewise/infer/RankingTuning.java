package likewise.infer;

/**
 * The numbers by which proposals of different kinds are compared. Costs are in nats. The numbers were set on about 2,700 captures
 * of the kinds that docs/training.md scores, and checked on other seeds. Those of an accompaniment were fitted by logistic
 * regression and rounded, so that a short figure or an arpeggio on one chord is read as strands and a pop pianist's figure is not.
 */
final class RankingTuning {
    /** How much dearer a proposal may be than another and still win, by giving phrase B exactly where the other does not. */
    static final double INEXACT_COST = 16;

    /** A proposal that saves this much against taking all of phrase B for slips leaves only a brief search to do. */
    static final double SETTLING_EVIDENCE = 80;

    /** An exact proposal that saves this much ends the search for strands. That takes about a hundred notes. */
    static final double DECIDING_EVIDENCE = 380;

    /** What a step pattern pays for having more numbers than strands with which to fit a loose hand. */
    static final double STEP_PATTERN_COST = 8;

    /** What strands pay for going round with periods that do not fit into one another, where a step pattern explains B too. */
    static final double UNRELATED_PERIODS_COST = 16;

    /** What strands pay for counting a melody's note among the voices of the chord under it. */
    static final double MIXED_HANDS_COST = 24;

    /**
     * The share of its misfit that is forgiven to a reading which keeps the player's timing and touch. Between two takes of a
     * pianist, a further strand explains a fifth of the misfit at most. A change that was meant explains more than all of it.
     */
    static final double LOOSENESS_SHARE = 0.3;

    /** A window change has a name in theory, so it wins by this margin against strands that give the same notes. */
    static final double TIE_MARGIN = 0.01;

    /** What a harmony pays if the bass of its answer would lie a diminished fifth below some note of the scale. */
    static final double DIMINISHED_COST = 5;

    /** What an echo that was read as a window change pays where strands suit it better, and gains where they do not. */
    static final double ECHO_COST = 26;

    /** A change that a checkpoint was specially taught has no name and cannot be judged. It is trusted from this F1 on its rolls. */
    static final double SURE_F1 = 0.95;

    /** More than any judged reading costs. An unjudged change gains this much if it is trusted, and otherwise pays it. */
    static final double UNJUDGED_COST = 1e6;

    /** What an accompaniment on one chord costs before its notes. */
    static final double ACCOMPANIMENT_COST = 3;

    /** What each further, different chord adds to the cost of an accompaniment. */
    static final double FURTHER_CHORD_COST = 22;

    /** What an accompaniment pays for each note that it spells out. */
    static final double SPELLED_NOTE_COST = 1.25;

    /** What an accompaniment pays if its figures start from the lowest held key, as an arpeggio does and a voicing seldom does. */
    static final double HELD_BASS_COST = 26;

    /** What a transcription gains for each note of phrase B that the best other proposal gets wrong. */
    static final double WRONG_NOTE_CREDIT = 32;

    /** What an accompaniment pays for each note outside its chord, since such a note may well be a slip. */
    static final double FOREIGN_NOTE_COST = 16;

    /** Strands that cost less than this much more than the winner are offered as another reading. */
    static final double RIVAL_COST = 2.5;

    private RankingTuning() {}
}
