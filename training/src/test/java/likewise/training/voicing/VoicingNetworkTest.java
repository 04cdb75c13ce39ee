package likewise.training.voicing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import likewise.gae.Checkpoint;
import likewise.gae.TiedShape;
import likewise.gae.VoicingGae;
import likewise.gae.VoicingShape;
import likewise.gae.VoicingTerms;
import likewise.training.layers.Differentiable;
import likewise.training.layers.Slopes;
import likewise.training.layers.Tensors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VoicingNetworkTest {
    /** The loss comes from the instrument's own inference, so this also holds the two forward passes equal. */
    @Test
    void gradientsAgreeWithFiniteDifferencesOfPlainJavaInference(@TempDir Path folder) throws IOException {
        Tensors weights = VoicingCourse.firstWeights(new VoicingShape(12, 4), 3);
        List<Song> songs = new Pop909(MadeUpSongs.write(folder, 4), text -> {}).read(Pop909.Use.TRAINING);
        List<Revoicing> batch = new VoicingLessons(songs).batch(Differentiable.SAMPLES + 3, new SplittableRandom(5));
        assertThat(batch).anyMatch(lesson -> lesson.shown().size() > 1);
        VoicingNetwork network = new VoicingNetwork(weights);
        assertThat(network.lossAndGradient(batch)).isCloseTo(loss(weights, batch), withinPercentage(0.01));
        Slopes.check(weights, network.gradients(), () -> loss(weights, batch));
    }

    private static double loss(Tensors weights, List<Revoicing> batch) {
        VoicingGae model = new VoicingGae(new Checkpoint(TiedShape.MODEL, Map.of(), weights.tensors("")));
        VoicingGae.Scratch scratch = new VoicingGae.Scratch();
        double loss = 0;
        for (Revoicing lesson : batch) {
            VoicingGae.Encoded encoded = model.encode(lesson.from(), lesson.shown());
            encoded.prepareChord(lesson.target().chord(), scratch);
            int tones = lesson.from().tones().size();
            for (int j = 0; j < tones; j++) {
                float[] logits = encoded.logits(j, lesson.target().chord(), scratch);
                double all = IntStream.range(0, logits.length)
                        .mapToDouble(q -> Math.exp(logits[q]))
                        .sum();
                loss += (Math.log(all) - logits[lesson.target().pitch(j) - VoicingTerms.LOWEST]) / tones;
            }
        }
        return loss;
    }
}
