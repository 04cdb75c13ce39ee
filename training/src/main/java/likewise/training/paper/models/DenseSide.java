package likewise.training.paper.models;

import static likewise.gae.DenseGae.CELLS;

import java.util.Arrays;
import java.util.stream.IntStream;
import likewise.training.matrices.Matrix;
import likewise.training.matrices.Rows;
import likewise.training.matrices.Scratch;
import likewise.training.paper.descent.Weights;

/**
 * One side of the dense GAE, x or y: its filters, which read the cells that are on and also rebuild every cell. Rows
 * of responses are [factors].
 */
final class DenseSide {
    /**
     * One sample, as the cells that are on. The code is read from the template, and applied to the probe, which is the
     * very same array where a pair rebuilds itself. The target is the probe before it was corrupted.
     */
    @SuppressWarnings("ArrayRecordComponent") // Only the arrays' identity is ever compared.
    record Roles(int[] template, int[] probe, int[] target) {}

    /** The gates times the other side's probe, [batch, factors]. {@link #backToGated} leaves its gradient here. */
    final Matrix gated;

    private final Weights filters;
    private final Weights bias;
    private final float gain;
    private final int batch;
    private final Roles[] roles;
    /** The templates' responses and then the probes', and in the end their gradients. */
    private final float[][] responses;

    private final Matrix weights;
    private final Matrix weightsGradient;
    /** The logits less their bias, and then their gradient. */
    private final Matrix outputs;

    private final float[][] logits;
    private final float[] probabilities = new float[CELLS];
    private final float[] error = new float[CELLS];
    /** For each cell, the responses that it is part of. */
    private final int[][] readers;

    private final int[] readerCounts = new int[CELLS];

    /** Each input cell that is on counts as {@code gain}, which makes up for those lost to corruption. */
    DenseSide(Weights filters, Weights bias, int batch, float gain, Scratch scratch) {
        this.filters = filters;
        this.bias = bias;
        this.batch = batch;
        this.gain = gain;
        int factors = filters.values[0].length;
        roles = new Roles[batch];
        responses = new float[2 * batch][factors];
        gated = Matrix.spaced(batch, factors);
        weights = scratch.spacedMatrix("filters", CELLS, factors);
        weightsGradient = Matrix.spaced(CELLS, factors);
        outputs = scratch.spacedMatrix("outputs", batch, CELLS);
        logits = new float[batch][CELLS];
        readers = new int[CELLS][2 * batch];
    }

    void set(int index, Roles sample) {
        roles[index] = sample;
    }

    boolean rebuildsItself(int i) {
        return roles[i].probe() == roles[i].template();
    }

    float[] template(int i) {
        return responses[i];
    }

    float[] probe(int i) {
        return responses[probeRow(i)];
    }

    /** Sets the responses, x U, of every template and probe. */
    void filter() {
        for (int i = 0; i < batch; i++) {
            filter(roles[i].template(), template(i));
            if (!rebuildsItself(i)) {
                filter(roles[i].probe(), probe(i));
            }
        }
    }

    /** gated transpose(U) + b, as [batch, cells]. */
    float[][] logits() {
        decode();
        outputs.get(logits);
        bias.addTo(logits);
        return logits;
    }

    /** The cross-entropy of the logits, summed over the cells and the batch. */
    double crossEntropy() {
        float[][] all = logits();
        return IntStream.range(0, batch)
                .mapToDouble(i -> Rows.crossEntropy(all[i], roles[i].target()))
                .sum();
    }

    /** Rebuilds the targets, and takes the gradient of the batch's mean loss back as far as {@link #gated}. */
    void backToGated(boolean squaredError) {
        decode();
        Rows.clear(bias.gradient);
        for (int i = 0; i < batch; i++) {
            outputs.get(i, probabilities);
            Rows.add(probabilities, bias.values[0]);
            Rows.sigmoid(probabilities);
            System.arraycopy(probabilities, 0, error, 0, CELLS);
            for (int cell : roles[i].target()) {
                error[cell] -= 1;
            }
            if (squaredError) {
                Rows.throughSigmoid(error, probabilities);
            }
            Rows.scale(error, (squaredError ? 2f : 1f) / batch);
            Rows.add(bias.gradient[0], error);
            outputs.put(i, error);
        }
        weightsGradient.transposedTimes(outputs, gated);
        gated.times(outputs, weights);
    }

    /** Completes the filters' gradient, once each response has been replaced by its own. */
    void backToFilters(DenseRecipe recipe) {
        Arrays.fill(readerCounts, 0);
        for (int i = 0; i < batch; i++) {
            noteReader(i, roles[i].template());
            if (!rebuildsItself(i)) {
                noteReader(probeRow(i), roles[i].probe());
            }
        }
        for (int cell = 0; cell < CELLS; cell++) {
            weightsGradient.get(cell, filters.gradient[cell]);
            Rows.addRows(filters.gradient[cell], readers[cell], readerCounts[cell], responses);
            filters.penalise(cell, recipe.l1(), recipe.l2());
        }
    }

    private void decode() {
        weights.put(filters.values);
        outputs.timesTransposed(gated, weights);
    }

    private void filter(int[] cells, float[] out) {
        Rows.gather(out, cells, filters.values);
        applyGain(out);
    }

    private void noteReader(int row, int[] cells) {
        applyGain(responses[row]);
        for (int cell : cells) {
            readers[cell][readerCounts[cell]++] = row;
        }
    }

    private void applyGain(float[] row) {
        if (gain != 1) {
            Rows.scale(row, gain);
        }
    }

    private int probeRow(int i) {
        return rebuildsItself(i) ? i : batch + i;
    }
}
