package likewise.infer.judge;

import likewise.music.Note;

/**
 * A note of B, and the note of the reading that it was taken for. Ratios are logarithms.
 *
 * @param index its place in B
 */
public record Match(ExpectedNote expected, Note played, int index) {

    /** How much louder it is than the reading's. */
    double louder() {
        if (expected.from().velocity() == Note.NO_VELOCITY || played.velocity() == Note.NO_VELOCITY) {
            return 0;
        }
        double floor = DifferenceTuning.VELOCITY_FLOOR;
        return Math.log((played.velocity() + floor)
                / (Math.min(127, expected.level() * expected.from().velocity()) + floor));
    }

    /** How much longer it is than the reading's. */
    double longer() {
        return Nuance.lengthRatio(played.lengthMillis(), expected.length());
    }
}
