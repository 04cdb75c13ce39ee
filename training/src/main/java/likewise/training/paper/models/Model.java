package likewise.training.paper.models;

import java.util.List;
import java.util.Map;
import likewise.gae.Tensor;
import likewise.music.RollPair;
import likewise.training.paper.data.Pairs;

/** A learner of pairs, with no labels. One thread may use it at a time. */
public interface Model {
    /** How many pairs every method but {@link #learn} takes. */
    int BATCH = Pairs.BATCH;

    /** Takes one step on some of the pairs, when a share of all the steps is done. */
    void learn(Pairs pairs, int[] batch, double progress);

    /** [pair, unit]. The next call may reuse the array. */
    float[][] codes(List<RollPair> pairs);

    /** The cross-entropy of rebuilding both sides of a pair, in nats for each unit, averaged over the pairs. */
    double crossEntropy(List<RollPair> pairs);

    Map<String, Tensor> tensors();

    /** A model that can apply one pair's code to other music. */
    interface Gated extends Model {
        /** [pair, cell]: the logits of the answer to each probe's x, under its template's code. */
        float[][] answers(List<RollPair> templates, List<RollPair> probes);
    }
}
