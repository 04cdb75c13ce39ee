package likewise.training.tied;

import likewise.gae.TiedGae;
import likewise.training.layers.Tensors;
import likewise.training.lessons.Evaluation;
import likewise.training.lessons.Sample;
import likewise.training.loop.Course;
import likewise.training.loop.Recipe;
import likewise.training.music.Music;

/** How the tied GAE is trained. */
public final class TiedCourse {
    public static final int STEPS = 24_000;
    public static final double PEAK_RATE = 4e-3;
    private static final int VALIDATION_TRIALS = 6;

    private TiedCourse() {}

    /** It is validated by its mean F1 on other music. */
    public static Course<Sample> of(Recipe<Sample> recipe, Tensors firstWeights, Music validation) {
        return new Course<>(
                "the tied GAE",
                "",
                recipe,
                firstWeights,
                Network::new,
                checkpoint -> Evaluation.meanF1(
                        new Evaluation(new TiedGae(checkpoint), validation, VALIDATION_TRIALS, ~recipe.seed()).run()));
    }
}
