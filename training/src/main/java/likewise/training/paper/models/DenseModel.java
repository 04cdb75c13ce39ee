package likewise.training.paper.models;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import likewise.gae.DenseGae;
import likewise.gae.Tensor;
import likewise.music.RollPair;
import likewise.training.matrices.Rows;
import likewise.training.paper.data.Pairs;
import likewise.training.paper.descent.Descent;
import likewise.training.paper.descent.Optimiser;
import likewise.training.paper.descent.Size;
import likewise.training.paper.descent.Weights;
import likewise.training.paper.models.DenseNetwork.Parameters;
import likewise.training.paper.models.DenseSide.Roles;

/** The paper's gated autoencoder, learning by a recipe. */
public final class DenseModel implements Model.Gated {
    private final DenseRecipe recipe;
    private final SplittableRandom random;
    private final Parameters parameters;
    private final Optimiser optimiser;
    private final DenseNetwork training;
    private final DenseNetwork inference;

    public DenseModel(Size size, DenseRecipe recipe, Descent descent, SplittableRandom random) {
        this.recipe = recipe;
        this.random = random;
        parameters = new Parameters(size, random);
        optimiser = new Optimiser(descent, parameters.all());
        training = new DenseNetwork(parameters, descent.batch(), (float) (1 / (1 - recipe.corruption())));
        inference = new DenseNetwork(parameters, BATCH, 1);
    }

    @Override
    public void learn(Pairs pairs, int[] batch, double progress) {
        for (int i = 0; i < batch.length; i++) {
            int template = batch[i];
            int probe = random.nextDouble() < recipe.crossShare() ? pairs.relative(template, random) : template;
            training.set(
                    i,
                    roles(pairs.cellsOfX(template), pairs.cellsOfX(probe), recipe.corruption()),
                    roles(pairs.cellsOfY(template), pairs.cellsOfY(probe), recipe.corruption()));
        }
        training.forward();
        training.backward(recipe);
        optimiser.step(progress);
        if (progress < recipe.rescaledShare()) {
            rescale(parameters.u().values);
            rescale(parameters.v().values);
        }
    }

    @Override
    public float[][] codes(List<RollPair> pairs) {
        show(pairs, pairs);
        return inference.encode();
    }

    @Override
    public double crossEntropy(List<RollPair> pairs) {
        show(pairs, pairs);
        inference.forward();
        return inference.crossEntropy() / (2 * DenseGae.CELLS);
    }

    @Override
    public float[][] answers(List<RollPair> templates, List<RollPair> probes) {
        show(templates, probes);
        inference.forward();
        return inference.y.logits();
    }

    @Override
    public Map<String, Tensor> tensors() {
        return Weights.tensors(parameters.all());
    }

    private void show(List<RollPair> templates, List<RollPair> probes) {
        for (int i = 0; i < BATCH; i++) {
            RollPair template = templates.get(i);
            inference.set(
                    i,
                    roles(
                            DenseGae.cells(template.x()),
                            DenseGae.cells(probes.get(i).x()),
                            0),
                    roles(
                            DenseGae.cells(template.y()),
                            DenseGae.cells(probes.get(i).y()),
                            0));
        }
    }

    private Roles roles(int[] template, int[] probe, double corruption) {
        int[] input = corrupted(probe, corruption, random);
        return new Roles(
                Arrays.equals(template, probe) ? input : corrupted(template, corruption, random), input, probe);
    }

    /** Turns each cell off with some probability. */
    static int[] corrupted(int[] cells, double probability, SplittableRandom random) {
        if (probability == 0) {
            return cells;
        }
        int[] kept = new int[cells.length];
        int count = 0;
        for (int cell : cells) {
            kept[count] = cell;
            count += random.nextDouble() < probability ? 0 : 1;
        }
        return Arrays.copyOf(kept, count);
    }

    /** Gives each filter, a column, the mean norm of them all. */
    private static void rescale(float[][] filters) {
        float[] scales = new float[filters[0].length];
        for (float[] row : filters) {
            Rows.addProduct(scales, row, row);
        }
        double mean = IntStream.range(0, scales.length)
                        .mapToDouble(f -> Math.sqrt(scales[f]))
                        .sum()
                / scales.length;
        for (int f = 0; f < scales.length; f++) {
            scales[f] = (float) (mean / Math.sqrt(scales[f]));
        }
        for (float[] row : filters) {
            Rows.multiply(row, row, scales);
        }
    }
}
