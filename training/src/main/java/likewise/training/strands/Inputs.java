package likewise.training.strands;

import java.util.Arrays;
import java.util.List;
import likewise.gae.StrandInput;
import likewise.training.layers.Differentiable;
import likewise.training.layers.Trainable;
import likewise.training.matrices.Rows;

/** The first layer: out = input * weight + bias. Few inputs are not zero, so it adds up rows of the weight. */
final class Inputs implements Trainable {
    private final Parts parts;
    private final float[][] rows;
    private final float[][] rowGradients;
    private final float[] row;
    private final float[][] out;

    Inputs(Parts parts) {
        this.parts = parts;
        rows = new float[parts.inputs()][parts.outputs()];
        rowGradients = new float[parts.inputs()][parts.outputs()];
        row = new float[parts.outputs()];
        out = new float[Anchor.CANDIDATES][Differentiable.SAMPLES * parts.outputs()];
    }

    @Override
    public void load() {
        for (int i = 0; i < rows.length; i++) {
            System.arraycopy(parts.weight(), i * row.length, rows[i], 0, row.length);
        }
        Rows.clear(rowGradients);
        parts.bias().load();
    }

    /** A candidate is a position. */
    float[][] forward(List<Anchor> piece) {
        Rows.clear(out);
        for (int sample = 0; sample < piece.size(); sample++) {
            List<StrandInput> candidates = piece.get(sample).candidates();
            for (int j = 0; j < candidates.size(); j++) {
                StrandInput input = candidates.get(j);
                Arrays.fill(row, 0);
                for (int entry = 0; entry < input.size(); entry++) {
                    Rows.add(row, input.value(entry), rows[input.index(entry)]);
                }
                System.arraycopy(row, 0, out[j], sample * row.length, row.length);
            }
        }
        for (int j = 0; j < out.length; j++) {
            parts.bias().addTo(j, out[j]);
        }
        return out;
    }

    void backward(List<Anchor> piece, float[][] gradient) {
        for (int sample = 0; sample < piece.size(); sample++) {
            List<StrandInput> candidates = piece.get(sample).candidates();
            for (int j = 0; j < candidates.size(); j++) {
                StrandInput input = candidates.get(j);
                System.arraycopy(gradient[j], sample * row.length, row, 0, row.length);
                for (int entry = 0; entry < input.size(); entry++) {
                    Rows.add(rowGradients[input.index(entry)], input.value(entry), row);
                }
            }
        }
        for (int j = 0; j < gradient.length; j++) {
            parts.bias().backward(j, gradient[j]);
        }
    }

    @Override
    public void collect() {
        for (int i = 0; i < rows.length; i++) {
            System.arraycopy(rowGradients[i], 0, parts.weightGradient(), i * row.length, row.length);
        }
        parts.bias().collect();
    }
}
