package likewise.gae;

import java.util.List;
import likewise.LikewiseException;
import likewise.music.RollPair;

/** A trained gated autoencoder. Rolls are in C major. Thread-safe. */
public interface Gae {
    static Gae of(Checkpoint checkpoint) {
        if (checkpoint.model().equals(TiedShape.MODEL)) {
            return new TiedGae(checkpoint);
        }
        if (checkpoint.model().equals(DenseGae.MODEL)) {
            return new DenseGae(checkpoint);
        }
        throw new LikewiseException(
                "The checkpoint holds a model of the unknown kind \"" + checkpoint.model() + "\". Update Likewise.");
    }

    /** Infers one code from all the pairs together, and compiles it. */
    Routes infer(List<RollPair> pairs);

    /** How many steps of an answer the model sees and gives. */
    int span();

    /**
     * Whether every code that it should give has a name in music theory. If so, one without a name is a blend of
     * readings, and must not be played.
     */
    boolean givesOnlyNamedChanges();
}
