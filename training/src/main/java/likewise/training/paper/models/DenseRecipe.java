package likewise.training.paper.models;

import likewise.training.paper.descent.Sparsity;

/**
 * What a dense GAE is asked to minimise.
 *
 * @param squaredError whether the loss is the paper's squared error, else cross-entropy
 * @param corruption the share of input cells that are turned off
 * @param crossShare the share of pairs whose code must rebuild another pair of the same class, not the pair itself
 * @param rescaledShare the share of training, from its start, in which all filters are kept at their mean norm
 */
public record DenseRecipe(
        boolean squaredError,
        double corruption,
        double crossShare,
        double rescaledShare,
        float l1,
        float l2,
        Sparsity mappings,
        Sparsity factors) {
    public static final DenseRecipe PAPER =
            new DenseRecipe(true, 0.35, 0, 0.1, 1e-7f, 1e-6f, new Sparsity(0.1f, 0.3f), new Sparsity(0, 0.001f));
    public static final DenseRecipe CROSS = new DenseRecipe(false, 0, 0.25, 0, 0, 0, Sparsity.NONE, Sparsity.NONE);
}
