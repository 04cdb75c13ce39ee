package likewise.infer.judge;

import likewise.music.Note;

/**
 * A note of phrase B, and the note of the reading that the judge took it for.
 *
 * @param index the index of the played note in B
 */
public record Match(ExpectedNote expected, Note played, int index) {

    /** Returns the logarithm of the played velocity over the expected one, or 0 if either note has no velocity. */
    double logLevelRatio() {
        if (expected.source().velocity() == Note.NO_VELOCITY || played.velocity() == Note.NO_VELOCITY) {
            return 0;
        }
        double floor = DifferenceTuning.VELOCITY_FLOOR;
        return Math.log((played.velocity() + floor)
                / (Math.min(127, expected.level() * expected.source().velocity()) + floor));
    }

    /** Returns the logarithm of the played length over the expected one. */
    double logLengthRatio() {
        return Nuance.logLengthRatio(played.lengthMillis(), expected.lengthMillis());
    }
}
