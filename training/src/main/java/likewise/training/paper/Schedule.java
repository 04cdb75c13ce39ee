package likewise.training.paper;

import likewise.training.paper.Descent.Rule;

/**
 * How much data there is, and how long each cell learns from it.
 *
 * @param exact whether the paper's own rows, and every classifier, follow the paper's schedule
 * @param scale multiplies the length of every other training run
 */
record Schedule(int trainingPairs, boolean exact, double scale) {
    static final int PAPER_PAIRS = 490_000;

    int validationPairs() {
        return inProportion(10_000);
    }

    int testPairs() {
        return inProportion(100_000);
    }

    Descent model(Cell cell) {
        int factors = cell.size().first();
        return switch (cell.method()) {
            case RBM -> exact ? epochs(Rule.FALLING, 2 * 300, Model.BATCH, 3e-3) : adam(980_000, Model.BATCH, 0.02);
            // The paper's rate is taken to be for the sum over a batch; gradients here are means.
            case GAE -> exact ? epochs(Rule.MOMENTUM, 1000, 500, 3e-5 * 500) : adam(1_470_000, 250, 3.0 / factors);
            case CROSS -> adam(3_000_000, 250, 0.16 / Math.sqrt(factors));
            case TIED -> adam(240_000, 32, 4e-3);
        };
    }

    Descent classifier(Cell cell) {
        int pairs = switch (cell.method()) {
            case RBM, GAE -> 490_000;
            case CROSS -> 980_000;
            case TIED -> 300_000;
        };
        return exact ? epochs(Rule.MOMENTUM, 300, Model.BATCH, 5e-3) : adam(pairs, Model.BATCH, 2e-3);
    }

    private Descent epochs(Rule rule, long epochs, int batch, double rate) {
        return new Descent(rule, epochs * trainingPairs, batch, rate);
    }

    private Descent adam(long pairs, int batch, double rate) {
        return new Descent(Rule.ADAM, Math.round(pairs * scale), batch, rate);
    }

    private int inProportion(long pairs) {
        return Model.BATCH * (int) Math.max(1, pairs * trainingPairs / PAPER_PAIRS / Model.BATCH);
    }
}
