package likewise.training.paper.measures;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import likewise.training.matrices.Products;
import likewise.training.matrices.Rows;
import likewise.training.paper.descent.Size;
import likewise.training.paper.descent.Sparsity;
import likewise.training.paper.descent.Weights;

/** The feed-forward network that names a code's class: two hidden layers and a softmax, over batches of one size. */
public final class Classifier {
    public static final Size PAPER = new Size(512, 256);
    static final float L2 = 1e-5f;
    private static final Sparsity SPARSITY = new Sparsity(0.2f, 1e-4f);

    private final Products products = new Products();
    private final HiddenLayer first;
    private final HiddenLayer second;
    private final Weights weights;
    private final Weights bias;
    private final float[][] logits;
    private final float[][] firstGradient;
    private final float[][] secondGradient;

    public Classifier(int inputs, Size size, int classes, int batch, SplittableRandom random) {
        first = new HiddenLayer(inputs, size.first(), batch, products, random);
        second = new HiddenLayer(size.first(), size.second(), batch, products, random);
        weights = Weights.gaussian("weight", size.second(), classes, Math.sqrt(0.1 / size.second()), random);
        bias = Weights.bias("bias", classes, 0);
        logits = new float[batch][classes];
        firstGradient = new float[batch][size.first()];
        secondGradient = new float[batch][size.second()];
    }

    public List<Weights> all() {
        return Stream.of(first.all(), second.all(), List.of(weights, bias))
                .flatMap(List::stream)
                .toList();
    }

    /** Returns the mean cross-entropy plus the penalty for sparsity. The gradients include the L2 penalty as well. */
    public double lossAndGradient(float[][] codes, int[] labels, SplittableRandom random) {
        float[][] low = first.train(codes, random);
        float[][] high = second.train(low, random);
        score(high);
        double loss = 0;
        for (int i = 0; i < labels.length; i++) {
            loss += toGradient(logits[i], labels[i]) / labels.length;
            Rows.scale(logits[i], 1f / labels.length);
        }
        Rows.sum(bias.gradient[0], logits);
        products.transposedTimes(high, logits, weights.gradient);
        products.timesTransposed(logits, weights.values, secondGradient);
        loss += SPARSITY.apply(high, secondGradient);
        second.backward(low, secondGradient);
        products.timesTransposed(secondGradient, second.weights.values, firstGradient);
        loss += SPARSITY.apply(low, firstGradient);
        first.backward(codes, firstGradient);
        Stream.of(first.weights, second.weights, weights).forEach(each -> each.penalise(0, L2));
        return loss;
    }

    /** Shows a batch of training codes to batch normalisation, after training and before {@link #classify}. */
    public void calibrate(float[][] codes) {
        second.calibrate(first.calibrate(codes));
    }

    public int[] classify(float[][] codes) {
        score(second.apply(first.apply(codes)));
        return Stream.of(logits).mapToInt(Classifier::greatest).toArray();
    }

    private void score(float[][] high) {
        products.times(high, weights.values, logits);
        bias.addTo(logits);
    }

    /** Turns logits into softmax - label, and returns their cross-entropy. */
    private static double toGradient(float[] row, int label) {
        float top = row[greatest(row)];
        double right = row[label] - top;
        float sum = 0;
        for (int c = 0; c < row.length; c++) {
            row[c] = (float) Math.exp(row[c] - top);
            sum += row[c];
        }
        Rows.scale(row, 1 / sum);
        row[label] -= 1;
        return Math.log(sum) - right;
    }

    private static int greatest(float[] row) {
        int best = 0;
        for (int c = 1; c < row.length; c++) {
            best = row[c] > row[best] ? c : best;
        }
        return best;
    }
}
