package likewise.training.loop;

import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;

/** Everything but the first weights that decides a run's result. */
public record Recipe<S>(int steps, double peakRate, long seed, Curriculum<S> curriculum) {
    /** Fixed, so that the result does not depend on the number of cores. */
    static final int SHARDS = 2;

    static final int BATCH_SAMPLES = 96;
    /** Without it the weights drift until the sigmoids saturate, and two changes that share a code can never part. */
    static final double WEIGHT_DECAY = 0.1;

    private static final double WARM_UP_SHARE = 0.03;
    /** After a steeper rise than this, the model falls silent and stays so. */
    private static final double MIN_WARM_UP_STEPS = 120;

    /** One cycle: a straight rise to the peak, then half a cosine down to zero. */
    double rate(int step) {
        double progress = (double) step / (steps + 1);
        double rise = Math.max(WARM_UP_SHARE, MIN_WARM_UP_STEPS / (steps + 1));
        return progress < rise
                ? peakRate * progress / rise
                : peakRate * (1 + Math.cos(Math.PI * (progress - rise) / (1 - rise))) / 2;
    }

    /** The generator for one shard of one step, so a resumed run draws what an unbroken one would. */
    SplittableRandom random(int step, int shard) {
        return new SplittableRandom(new SplittableRandom(seed).nextLong() + (long) step * SHARDS + shard).split();
    }

    Map<String, String> describe() {
        Map<String, String> entries = new TreeMap<>(curriculum.describe());
        entries.put("loss", "cross-reconstruction");
        entries.put("optimiser", "AdamW, one cycle, peak rate " + peakRate + ", decay " + WEIGHT_DECAY);
        entries.put("batch", String.valueOf(BATCH_SAMPLES));
        entries.put("steps", String.valueOf(steps));
        entries.put("seed", String.valueOf(seed));
        return entries;
    }
}
