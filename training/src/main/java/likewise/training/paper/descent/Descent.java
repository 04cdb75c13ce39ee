package likewise.training.paper.descent;

/**
 * How long and how fast to learn.
 *
 * @param pairs how many pairs to show in all
 * @param rate the highest learning rate
 */
public record Descent(Rule rule, long pairs, int batch, double rate) {
    private static final double WARM_UP_SHARE = 0.03;

    /** How a step is worked out from the gradient. */
    public enum Rule {
        /** Adam, its rate rising briefly and then falling in a straight line to zero. */
        ADAM,
        /** A constant rate with a momentum of 0.93. */
        MOMENTUM,
        /** Plain steps, their rate falling in a straight line to zero. */
        FALLING
    }

    public long steps() {
        return Math.max(2, pairs / batch);
    }

    /** The rate once a share of the steps is done. */
    public double rateAt(double progress) {
        return rate
                * switch (rule) {
                    case ADAM -> Math.min(progress / WARM_UP_SHARE, (1 - progress) / (1 - WARM_UP_SHARE));
                    case MOMENTUM -> 1;
                    case FALLING -> 1 - progress;
                };
    }
}
