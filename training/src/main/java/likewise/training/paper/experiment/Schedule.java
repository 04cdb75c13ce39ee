package likewise.training.paper.experiment;

import likewise.training.paper.descent.Descent;
import likewise.training.paper.descent.Descent.Rule;
import likewise.training.paper.models.Model;

/**
 * How much data there is, and how long each cell learns from it.
 *
 * @param exact whether the paper's own rows, and every classifier, follow the paper's schedule
 * @param scale multiplies the length of every other training run
 */
public record Schedule(int trainingPairs, boolean exact, double scale) {
    public static final int PAPER_PAIRS = 490_000;

    public int validationPairs() {
        return inProportion(10_000);
    }

    public int testPairs() {
        return inProportion(100_000);
    }

    public Descent model(Cell cell) {
        int factors = cell.size().first();
        return switch (cell.method()) {
            case RBM -> exact ? epochs(Rule.FALLING, 2 * 300, Model.BATCH, 3e-3) : adam(2 * 3, Model.BATCH, 0.02);
            // The paper's rate is taken to be for the sum over a batch; gradients here are means.
            // With Adam, the rate falls as the run grows: at 30 epochs and 3 / factors, the cross-entropy ran away.
            case GAE ->
                exact
                        ? epochs(Rule.MOMENTUM, 1000, 500, 3e-5 * 500)
                        : adam(12, 250, 1 / (Math.min(factors, 256) * Math.max(1, scale)));
            case CROSS -> adam(10, 250, 0.16 / Math.sqrt(factors));
            case TIED -> adam(2, 32, 4e-3);
        };
    }

    public Descent classifier() {

        return exact ? epochs(Rule.MOMENTUM, 300, Model.BATCH, 5e-3) : adam(2, Model.BATCH, 2e-3);
    }

    private Descent epochs(Rule rule, long epochs, int batch, double rate) {
        return new Descent(rule, epochs * trainingPairs, batch, rate);
    }

    /** An epoch here is the paper's number of pairs, however many there are. */
    private Descent adam(int epochs, int batch, double rate) {
        return new Descent(Rule.ADAM, Math.round(scale * epochs * PAPER_PAIRS), batch, rate);
    }

    private int inProportion(long pairs) {
        return Model.BATCH * (int) Math.max(1, pairs * trainingPairs / PAPER_PAIRS / Model.BATCH);
    }
}
