package likewise.training.strands;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import likewise.gae.PitchMap;
import likewise.gae.StrandGae;
import likewise.gae.StrandShape;
import likewise.training.layers.Tensors;
import likewise.training.loop.Course;
import likewise.training.loop.Recipe;

/** How the strand GAE is trained. */
public final class StrandCourse {
    public static final StrandShape SHIPPED_SHAPE = new StrandShape(128, 32, 96);
    public static final int STEPS = 24_000;
    private static final double PEAK_RATE = 4e-3;
    private static final int VALIDATION_ANCHORS = 500;

    private StrandCourse() {}

    public static Course<Anchor> of(StrandShape shape, int steps, long seed) {
        StrandLessons lessons = new StrandLessons();
        List<Anchor> heldOut = lessons.batch(VALIDATION_ANCHORS, new SplittableRandom(~seed));
        return new Course<>(
                "the strand GAE",
                StrandShape.PREFIX,
                new Recipe<>(steps, PEAK_RATE, seed, lessons),
                firstWeights(shape, seed),
                StrandNetwork::new,
                checkpoint -> f1(new StrandGae(checkpoint), heldOut));
    }

    /** Only some 40 of the inputs are not zero, so the first layer starts larger than its size would have it. */
    static Tensors firstWeights(StrandShape shape, long seed) {
        return Tensors.random(shape.tensors(), seed, name -> name.equals("strand.input.weight") ? 3 : 1);
    }

    /** Over strands: one is found if it scores highest and every pitch class is decoded right. */
    private static double f1(StrandGae model, List<Anchor> anchors) {
        int found = 0;
        int strands = 0;
        for (Anchor anchor : anchors) {
            List<StrandGae.Encoded> encoded =
                    anchor.candidates().stream().map(model::encode).toList();
            double best =
                    encoded.stream().mapToDouble(StrandGae.Encoded::score).max().orElseThrow();
            strands += (anchor.isStray() ? 0 : 1) + (best > 0 ? 1 : 0);
            if (!anchor.isStray() && best > 0 && encoded.get(0).score() == best) {
                PitchMap map = encoded.get(0).decode(0, StrandShape.MAX_OFFSET);
                found += IntStream.range(0, 12)
                                .allMatch(c -> map.target(c) == anchor.offsets().get(c))
                        ? 1
                        : 0;
            }
        }
        return 2.0 * found / strands;
    }
}
