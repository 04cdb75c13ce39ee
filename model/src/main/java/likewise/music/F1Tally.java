package likewise.music;

/** Adds up how well some piano rolls match the rolls that they should equal, as one F1 score over all their cells. */
public final class F1Tally {
    /** The cells that were on in both an answer and its truth. */
    private long sharedCells;

    /** The cells that were on in the answers, plus those that were on in the truths. */
    private long totalCells;

    public void add(Roll answer, Roll truth) {
        sharedCells += answer.overlap(truth);
        totalCells += answer.size() + truth.size();
    }

    /** Returns the score, from 0 for no cell in common to 1 for equal rolls. An empty tally scores 0. */
    public double f1() {
        return totalCells == 0 ? 0 : 2.0 * sharedCells / totalCells;
    }
}
