package likewise.training.tied;

import static likewise.training.layers.Differentiable.SAMPLES;

import java.util.Arrays;
import java.util.List;
import likewise.gae.Coincidences;
import likewise.gae.TiedShape;
import likewise.music.RollPair;
import likewise.training.lessons.Sample;

/** The templates of a piece, as one list of their {@link Coincidences}. */
final class Templates {
    private final float[] gains = new float[SAMPLES];
    /** A byte each for the sample, the move, the pitch class and the index of (t, u) in a filter. */
    private int[] coincidences = new int[1024];

    private int size;

    void read(List<Sample> piece) {
        size = 0;
        for (int i = 0; i < piece.size(); i++) {
            int sample = i;
            List<RollPair> template = piece.get(sample).template();
            gains[sample] = TiedShape.gain(template);
            Coincidences.visit(
                    template, piece.get(sample).axis(), (j, c, tu) -> add(sample << 24 | j << 16 | c << 8 | tu));
        }
    }

    int size() {
        return size;
    }

    int sample(int index) {
        return coincidences[index] >> 24;
    }

    int position(int index) {
        return coincidences[index] >> 16 & 0xFF;
    }

    int pitchClass(int index) {
        return coincidences[index] >> 8 & 0xFF;
    }

    int steps(int index) {
        return coincidences[index] & 0xFF;
    }

    /** What each of a sample's coincidences counts for. */
    float gainOf(int sample) {
        return gains[sample];
    }

    private void add(int coincidence) {
        if (size == coincidences.length) {
            coincidences = Arrays.copyOf(coincidences, 2 * size);
        }
        coincidences[size++] = coincidence;
    }
}
