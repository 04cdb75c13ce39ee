package likewise.training.pairs;

import java.util.List;
import java.util.SplittableRandom;

/** Draws from a seeded generator. */
record Dice(SplittableRandom random) {

    boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    /** Both ends are included. */
    int from(int least, int most) {
        return random.nextInt(least, most + 1);
    }

    double between(double least, double most) {
        return random.nextDouble(least, most);
    }

    double of(double... choices) {
        return choices[random.nextInt(choices.length)];
    }

    <T> T of(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    double noise(double deviation) {
        return deviation * random.nextGaussian();
    }
}
