package likewise.training.paper.models;

import static likewise.gae.DenseGae.CELLS;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import likewise.training.matrices.Matrix;
import likewise.training.matrices.Rows;
import likewise.training.matrices.Scratch;
import likewise.training.paper.descent.Size;
import likewise.training.paper.descent.Weights;
import likewise.training.paper.models.DenseSide.Roles;

/**
 * The dense GAE over batches of a fixed size, forward and backward. What a product reads or writes stays in ND4J's
 * memory, and is worked on a row at a time.
 */
final class DenseNetwork {
    private static final double DEVIATION = 0.05;

    /** The weights, under the names that {@link likewise.gae.DenseGae} reads. */
    record Parameters(Weights u, Weights v, Weights w, Weights mappingBias, Weights xBias, Weights yBias) {
        Parameters(Size size, SplittableRandom random) {
            this(
                    Weights.gaussian("U", CELLS, size.first(), DEVIATION, random),
                    Weights.gaussian("V", CELLS, size.first(), DEVIATION, random),
                    Weights.gaussian("W", size.first(), size.second(), DEVIATION, random),
                    Weights.bias("mapping.bias", size.second(), -2f),
                    Weights.bias("x.bias", CELLS, -3),
                    Weights.bias("y.bias", CELLS, -3));
        }

        List<Weights> all() {
            return List.of(u, v, w, mappingBias, xBias, yBias);
        }
    }

    final DenseSide x;
    final DenseSide y;

    private final Parameters parameters;
    private final int batch;
    private final Matrix w;
    private final Matrix wGradient;
    /** [batch, factors]. In the backward pass, the factors' place is taken by their gradient. */
    private final Matrix factors;

    private final Matrix gates;
    private final Matrix gatesGradient;
    /** [batch, mappings]. */
    private final Matrix mappings;

    private final Matrix mappingsGradient;
    private final float[][] codes;
    private final float[][] codesGradient;
    private final float[] factorSums;
    private final float[] shared;
    private final float[] ofX;
    private final float[] ofY;
    private final float[] throughX;
    private final float[] throughY;

    /** For {@code gain}, see {@link DenseSide}. */
    DenseNetwork(Parameters parameters, int batch, float gain) {
        this.parameters = parameters;
        this.batch = batch;
        Scratch scratch = new Scratch();
        x = new DenseSide(parameters.u(), parameters.xBias(), batch, gain, scratch);
        y = new DenseSide(parameters.v(), parameters.yBias(), batch, gain, scratch);
        int factorCount = parameters.w().values.length;
        int mappingCount = parameters.w().values[0].length;
        w = Matrix.spaced(factorCount, mappingCount);
        wGradient = Matrix.spaced(factorCount, mappingCount);
        factors = Matrix.spaced(batch, factorCount);
        gates = Matrix.spaced(batch, factorCount);
        gatesGradient = Matrix.spaced(batch, factorCount);
        mappings = Matrix.spaced(batch, mappingCount);
        mappingsGradient = Matrix.spaced(batch, mappingCount);
        codes = new float[batch][mappingCount];
        codesGradient = new float[batch][mappingCount];
        factorSums = new float[factorCount];
        shared = new float[factorCount];
        ofX = new float[factorCount];
        ofY = new float[factorCount];
        throughX = new float[factorCount];
        throughY = new float[factorCount];
    }

    void set(int index, Roles rolesOfX, Roles rolesOfY) {
        x.set(index, rolesOfX);
        y.set(index, rolesOfY);
    }

    /** m = sigmoid((x U * y V) W + b), as [batch, mappings]. */
    float[][] encode() {
        x.filter();
        y.filter();
        Arrays.fill(factorSums, 0);
        for (int i = 0; i < batch; i++) {
            Rows.multiply(shared, x.template(i), y.template(i));
            Rows.add(factorSums, shared);
            factors.put(i, shared);
        }
        w.put(parameters.w().values);
        mappings.times(factors, w);
        for (int i = 0; i < batch; i++) {
            mappings.get(i, codes[i]);
            Rows.add(codes[i], parameters.mappingBias().values[0]);
            Rows.sigmoid(codes[i]);
            mappings.put(i, codes[i]);
        }
        return codes;
    }

    /** Encodes, and gives each side what it rebuilds its probe from: for y, m transpose(W) * x' U. */
    void forward() {
        encode();
        gates.timesTransposed(mappings, w);
        for (int i = 0; i < batch; i++) {
            gates.get(i, shared);
            Rows.multiply(ofX, shared, y.probe(i));
            x.gated.put(i, ofX);
            Rows.multiply(ofY, shared, x.probe(i));
            y.gated.put(i, ofY);
        }
    }

    /** The last forward pass's cross-entropy, summed over the cells of both sides and averaged over the batch. */
    double crossEntropy() {
        return (x.crossEntropy() + y.crossEntropy()) / batch;
    }

    /**
     * Sets the gradients to those of the last forward pass, which it uses up: of its loss, summed over cells and
     * averaged over the batch, and of the recipe's penalties. Returns the penalties for sparsity.
     */
    double backward(DenseRecipe recipe) {
        x.backToGated(recipe.squaredError());
        y.backToGated(recipe.squaredError());
        for (int i = 0; i < batch; i++) {
            x.gated.get(i, ofX);
            y.gated.get(i, ofY);
            Rows.multiply(shared, ofY, x.probe(i));
            Rows.addProduct(shared, ofX, y.probe(i));
            gatesGradient.put(i, shared);
        }
        double penalty = backToFactors(recipe) + recipe.factors().sumsToSlopes(factorSums, batch);
        for (int i = 0; i < batch; i++) {
            backToResponses(i);
        }
        x.backToFilters(recipe);
        y.backToFilters(recipe);
        return penalty;
    }

    private double backToFactors(DenseRecipe recipe) {
        wGradient.transposedTimes(gatesGradient, mappings);
        mappingsGradient.times(gatesGradient, w);
        mappingsGradient.get(codesGradient);
        double penalty = recipe.mappings().apply(codes, codesGradient);
        for (int i = 0; i < batch; i++) {
            Rows.throughSigmoid(codesGradient[i], codes[i]);
            mappingsGradient.put(i, codesGradient[i]);
        }
        Rows.sum(parameters.mappingBias().gradient[0], codesGradient);
        wGradient.addTransposedTimes(factors, mappingsGradient);
        wGradient.get(parameters.w().gradient);
        parameters.w().penalise(recipe.l1(), recipe.l2());
        factors.timesTransposed(mappingsGradient, w);
        return penalty;
    }

    /** Replaces one sample's responses by their gradients. */
    private void backToResponses(int i) {
        factors.get(i, shared);
        Rows.add(shared, factorSums);
        Rows.multiply(throughX, shared, y.template(i));
        Rows.multiply(throughY, shared, x.template(i));
        gates.get(i, shared);
        x.gated.get(i, ofX);
        y.gated.get(i, ofY);
        backToResponses(x, i, throughX, ofY);
        backToResponses(y, i, throughY, ofX);
    }

    /** The template's gradient comes through the factors, and the probe's through what it gated for the other side. */
    private void backToResponses(DenseSide side, int i, float[] throughFactors, float[] otherGated) {
        Rows.multiply(side.probe(i), otherGated, shared);
        if (side.rebuildsItself(i)) {
            Rows.add(side.template(i), throughFactors);
        } else {
            System.arraycopy(throughFactors, 0, side.template(i), 0, throughFactors.length);
        }
    }
}
