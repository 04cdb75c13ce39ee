package likewise.infer.judge;

import likewise.music.Note;

/**
 * A note of B, and the note of the reading that it was taken for. Ratios are logarithms.
 *
 * @param index its place in B
 */
public record Match(Expected expected, Note played, int index) {

    /** How much louder it is than the reading's. */
    double louder() {
        return Nuance.level(expected.from(), played) - Math.log(expected.level());
    }

    /** How much longer it is than the reading's. */
    double longer() {
        return Nuance.lengthRatio(played.lengthMillis(), expected.length());
    }
}
