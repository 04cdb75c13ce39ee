package likewise.gae;

import java.util.List;
import likewise.LikewiseException;
import likewise.music.RollPair;

/** A trained gated autoencoder that infers the change from one window to another. Rolls are in C major. Thread-safe. */
public interface WindowGae {
    static WindowGae of(Checkpoint checkpoint) {
        if (checkpoint.model().equals(TiedShape.MODEL)) {
            return new TiedGae(checkpoint);
        }
        if (checkpoint.model().equals(DenseGae.MODEL)) {
            return new DenseGae(checkpoint);
        }
        throw new LikewiseException(
                "The checkpoint holds a model of the unknown kind \"" + checkpoint.model() + "\". Update Likewise.");
    }

    /** Infers one code from all the pairs together, and compiles it to routes. */
    Routes infer(List<RollPair> pairs);

    /** Returns how many steps of an answer the network sees and gives. */
    int answerSteps();

    /**
     * Returns whether the network was trained only on changes that have a name in music theory. If so, routes that have
     * no name are a blend of several changes, and must not be played.
     */
    boolean givesOnlyNamedChanges();
}
