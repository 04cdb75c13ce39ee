package likewise.training.paper;

import static likewise.gae.DenseGae.CELLS;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import likewise.training.Products;

/** The dense GAE over batches of a fixed size, forward and backward. Rolls come as the cells that are on. */
final class DenseNetwork {
    private static final double DEVIATION = 0.05;

    /** The weights, under the names that {@link DenseGae} reads. */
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

    /**
     * One side of one sample. The code is read from the template, and applied to the probe, which is the very same
     * array where a pair rebuilds itself. The target is the probe before it was corrupted.
     */
    @SuppressWarnings("ArrayRecordComponent") // Only the arrays' identity is ever compared.
    record Roles(int[] template, int[] probe, int[] target) {}

    /** The arrays of x or of y, each [batch, factors] but for the last two, which are [batch, cells]. */
    private final class Side {
        final Weights filters;
        final Weights bias;
        final Roles[] roles;
        final float[][] template;
        final float[][] probe;
        /** The gates times the other side's probe. */
        final float[][] gated;

        final float[][] gatedGradient;
        final float[][] logits;
        final float[][] errors;

        Side(Weights filters, Weights bias, int batch) {
            this.filters = filters;
            this.bias = bias;
            int factors = filters.values[0].length;
            roles = new Roles[batch];
            template = new float[batch][factors];
            probe = new float[batch][factors];
            gated = new float[batch][factors];
            gatedGradient = new float[batch][factors];
            logits = new float[batch][CELLS];
            errors = new float[batch][CELLS];
        }

        boolean rebuildsItself(int i) {
            return roles[i].probe() == roles[i].template();
        }

        float[] probe(int i) {
            return rebuildsItself(i) ? template[i] : probe[i];
        }

        void filter(int[] cells, float[] responses) {
            Rows.gather(responses, cells, filters.values);
            if (gain != 1) {
                Rows.scale(responses, gain);
            }
        }
    }

    private final Products products = new Products();
    private final Parameters parameters;
    private final int batch;
    private final float gain;
    private final Side x;
    private final Side y;
    private final float[][] factors;
    private final float[][] factorsGradient;
    private final float[][] mappings;
    private final float[][] mappingsGradient;
    private final float[][] gates;
    private final float[][] gatesGradient;
    private final float[][] moreOfW;
    private final float[] scratch;
    private final float[] probabilities = new float[CELLS];

    /** Each input cell that is on counts as {@code gain}, which makes up for those lost to corruption. */
    DenseNetwork(Parameters parameters, int batch, float gain) {
        this.parameters = parameters;
        this.batch = batch;
        this.gain = gain;
        x = new Side(parameters.u(), parameters.xBias(), batch);
        y = new Side(parameters.v(), parameters.yBias(), batch);
        int factorCount = parameters.w().values.length;
        int mappingCount = parameters.w().values[0].length;
        factors = new float[batch][factorCount];
        factorsGradient = new float[batch][factorCount];
        mappings = new float[batch][mappingCount];
        mappingsGradient = new float[batch][mappingCount];
        gates = new float[batch][factorCount];
        gatesGradient = new float[batch][factorCount];
        moreOfW = new float[factorCount][mappingCount];
        scratch = new float[factorCount];
    }

    void set(int index, Roles ofX, Roles ofY) {
        x.roles[index] = ofX;
        y.roles[index] = ofY;
    }

    /** m = sigmoid((x U * y V) W + b), as [batch, mappings]. */
    float[][] encode() {
        for (int i = 0; i < batch; i++) {
            x.filter(x.roles[i].template(), x.template[i]);
            y.filter(y.roles[i].template(), y.template[i]);
            Rows.multiply(factors[i], x.template[i], y.template[i]);
        }
        products.times(factors, parameters.w().values, mappings);
        parameters.mappingBias().addTo(mappings);
        Stream.of(mappings).forEach(Rows::sigmoid);
        return mappings;
    }

    /** Encodes, and rebuilds both sides of each probe. Returns the logits of y, as [batch, cells]. */
    float[][] forward() {
        products.timesTransposed(encode(), parameters.w().values, gates);
        decode(y, x);
        decode(x, y);
        return y.logits;
    }

    /** logits of y' = (m transpose(W) * x' U) transpose(V) + b, and likewise for x'. */
    private void decode(Side to, Side from) {
        for (int i = 0; i < batch; i++) {
            if (!from.rebuildsItself(i)) {
                from.filter(from.roles[i].probe(), from.probe[i]);
            }
            Rows.multiply(to.gated[i], gates[i], from.probe(i));
        }
        products.timesTransposed(to.gated, to.filters.values, to.logits);
        to.bias.addTo(to.logits);
    }

    /** The last forward pass's cross-entropy, summed over the cells of both sides and averaged over the batch. */
    double crossEntropy() {
        double sum = 0;
        for (int i = 0; i < batch; i++) {
            sum += Rows.crossEntropy(x.logits[i], x.roles[i].target())
                    + Rows.crossEntropy(y.logits[i], y.roles[i].target());
        }
        return sum / batch;
    }

    /** The logits of x in the last forward pass. */
    float[][] logitsOfX() {
        return x.logits;
    }

    /**
     * Sets the gradients to those of the last forward pass: of its loss, summed over cells and averaged over the batch,
     * and of the recipe's penalties. Returns the penalties for sparsity.
     */
    double backward(DenseRecipe recipe) {
        backToGated(x, recipe.squaredError());
        backToGated(y, recipe.squaredError());
        for (int i = 0; i < batch; i++) {
            Rows.multiply(gatesGradient[i], y.gatedGradient[i], x.probe(i));
            Rows.addProduct(gatesGradient[i], x.gatedGradient[i], y.probe(i));
        }
        Weights w = parameters.w();
        products.transposedTimes(gatesGradient, mappings, w.gradient);
        products.times(gatesGradient, w.values, mappingsGradient);
        double penalty = recipe.mappings().apply(mappings, mappingsGradient);
        for (int i = 0; i < batch; i++) {
            Rows.throughSigmoid(mappingsGradient[i], mappings[i]);
        }
        Rows.sum(parameters.mappingBias().gradient[0], mappingsGradient);
        products.transposedTimes(factors, mappingsGradient, moreOfW);
        for (int factor = 0; factor < moreOfW.length; factor++) {
            Rows.add(w.gradient[factor], moreOfW[factor]);
        }
        products.timesTransposed(mappingsGradient, w.values, factorsGradient);
        penalty += recipe.factors().apply(factors, factorsGradient);
        backToFilters(x, y);
        backToFilters(y, x);
        if (recipe.l1() + recipe.l2() > 0) {
            Stream.of(x.filters, y.filters, w).forEach(weights -> weights.penalise(recipe.l1(), recipe.l2()));
        }
        return penalty;
    }

    private void backToGated(Side side, boolean squaredError) {
        for (int i = 0; i < batch; i++) {
            float[] error = side.errors[i];
            System.arraycopy(side.logits[i], 0, probabilities, 0, CELLS);
            Rows.sigmoid(probabilities);
            System.arraycopy(probabilities, 0, error, 0, CELLS);
            for (int cell : side.roles[i].target()) {
                error[cell] -= 1;
            }
            if (squaredError) {
                Rows.throughSigmoid(error, probabilities);
            }
            Rows.scale(error, (squaredError ? 2f : 1f) / batch);
        }
        Rows.sum(side.bias.gradient[0], side.errors);
        products.transposedTimes(side.errors, side.gated, side.filters.gradient);
        products.times(side.errors, side.filters.values, side.gatedGradient);
    }

    private void backToFilters(Side side, Side other) {
        for (int i = 0; i < batch; i++) {
            Rows.multiply(scratch, factorsGradient[i], other.template[i]);
            if (!side.rebuildsItself(i)) {
                scatter(side, side.roles[i].template());
                Arrays.fill(scratch, 0);
            }
            Rows.addProduct(scratch, other.gatedGradient[i], gates[i]);
            scatter(side, side.roles[i].probe());
        }
    }

    private void scatter(Side side, int[] cells) {
        if (gain != 1) {
            Rows.scale(scratch, gain);
        }
        Rows.scatter(side.filters.gradient, cells, scratch);
    }
}
