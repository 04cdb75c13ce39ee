package likewise.training.paper.experiment;

import java.util.List;
import java.util.SplittableRandom;
import likewise.gae.DenseGae;
import likewise.gae.TiedShape;
import likewise.training.paper.descent.Descent;
import likewise.training.paper.descent.Size;
import likewise.training.paper.models.DenseModel;
import likewise.training.paper.models.DenseRecipe;
import likewise.training.paper.models.Model;
import likewise.training.paper.models.RbmStack;
import likewise.training.paper.models.TiedLearner;
import likewise.training.paper.models.TiedModel;

/** A model with a way to train it: one block of rows in the tables. */
public enum Method {
    RBM("rbm", "paper", "RBM"),
    GAE(DenseGae.MODEL, "paper", "GAE"),
    CROSS(DenseGae.MODEL, "cross", "GAE, cross"),
    TIED(TiedShape.MODEL, "cross", "Tied GAE, cross");

    public final String model;
    public final String recipe;
    final String title;

    Method(String model, String recipe, String title) {
        this.model = model;
        this.recipe = recipe;
        this.title = title;
    }

    /** The tied GAE has one size, given as its width and its code units for each position. */
    public List<Size> sizes() {
        return this == TIED ? List.of(new Size(TiedLearner.SHAPE.width(), TiedLearner.SHAPE.code())) : Size.PAPER;
    }

    Model create(Size size, Descent descent, SplittableRandom random) {
        return switch (this) {
            case RBM -> new RbmStack(size, descent, random);
            case GAE -> new DenseModel(size, DenseRecipe.PAPER, descent, random);
            case CROSS -> new DenseModel(size, DenseRecipe.CROSS, descent, random);
            case TIED -> new TiedModel(descent, random);
        };
    }
}
