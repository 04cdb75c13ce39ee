package likewise.infer.strands;

import likewise.gae.StrandShape;
import likewise.pattern.Origin;
import likewise.pattern.PitchRule;
import likewise.pattern.Selector;

/**
 * Says which of the strand GAE's inputs holds what. Every released checkpoint was trained on these indices, so none may
 * move, and none may depend on how many kinds of pitch rule, selector or origin there are today. A kind that is added
 * later takes one of the spare inputs, which no released checkpoint was shown.
 */
final class InputIndices {
    private static final int PITCH_RULE_COUNT = 6;
    private static final int SELECTOR_COUNT = 12;
    private static final int ORIGIN_COUNT = 7;

    // Each of the next constants is the first index of a block of inputs. The two planes of factors come before them.

    /** The factors of each plane, summed over the pitch classes. */
    static final int SUMS = 2 * StrandShape.FACTORS;

    /** Which pitch classes have an impulse. */
    static final int CLASSES = SUMS + 2 * StrandShape.OFFSETS;

    private static final int PITCH_RULES = CLASSES + 12;
    private static final int SELECTORS = PITCH_RULES + PITCH_RULE_COUNT;

    /**
     * For a rule that counts in a scale, the pitch classes of the anchor's source and of the base: 12 by 12 inputs for
     * scale steps, and as many for a mirror.
     */
    static final int ANCHOR_PITCHES = SELECTORS + SELECTOR_COUNT;

    /** The anchor's interval, less whole octaves. */
    static final int INTERVALS = ANCHOR_PITCHES + 2 * 144;

    /** The numbers that sum up the candidate, such as how many notes it matches. */
    static final int MEASURES = INTERVALS + 12;

    private static final int SPARES = MEASURES + 24;

    // The origins count back from the last input, and these two inputs stand just before them.
    static final int ORIGIN_COST = StrandShape.INPUTS - ORIGIN_COUNT;
    static final int CONDITION_COST = ORIGIN_COST - 1;

    /** The spare inputs are dealt out in turn to new pitch rules, selectors and origins. */
    private enum SpareUser {
        PITCH_RULE,
        SELECTOR,
        ORIGIN
    }

    private InputIndices() {}

    /** Returns the input that marks the pitch rule at an index of {@link PitchRule#ALL}. */
    static int ofPitchRule(int index) {
        return index < PITCH_RULE_COUNT ? PITCH_RULES + index : spare(SpareUser.PITCH_RULE, index - PITCH_RULE_COUNT);
    }

    /** Returns the input that marks the selector at an index of {@link Selector#ALL}. */
    static int ofSelector(int index) {
        return index < SELECTOR_COUNT ? SELECTORS + index : spare(SpareUser.SELECTOR, index - SELECTOR_COUNT);
    }

    /**
     * Returns the input that marks the origin at an index of {@link Origin#KINDS}, from 1. The played key has no input.
     */
    static int ofOrigin(int index) {
        return index < ORIGIN_COUNT ? StrandShape.INPUTS - index : spare(SpareUser.ORIGIN, index - ORIGIN_COUNT);
    }

    private static int spare(SpareUser user, int addedBefore) {
        int input = switch (user) {
                    case PITCH_RULE -> SPARES;
                    case SELECTOR -> SPARES + 1;
                    case ORIGIN -> SPARES + 2;
                }
                + SpareUser.values().length * addedBefore;
        if (input >= CONDITION_COST) {
            throw new IllegalStateException("The strand GAE has no spare input left for another " + user);
        }
        return input;
    }
}
