package likewise.music;

/** Counts roll cells to give an F1 score. */
public final class F1Tally {
    private long right;
    private long cells;

    public void add(Roll answer, Roll truth) {
        right += answer.overlap(truth);
        cells += answer.size() + truth.size();
    }

    /** Zero while nothing has been counted. */
    public double f1() {
        return cells == 0 ? 0 : 2.0 * right / cells;
    }
}
