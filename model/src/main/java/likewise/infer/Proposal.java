package likewise.infer;

import java.util.List;
import java.util.Optional;
import likewise.reading.Accuracy;
import likewise.reading.Alternative;
import likewise.reading.Reading;
import org.jspecify.annotations.Nullable;

/** A reading that a reader offers for some pairs, with the judge's verdict on it and its cost. One thread uses it. */
public abstract class Proposal {
    private final double stepMillis;
    private final double cost;
    private @Nullable Accuracy accuracy;

    Proposal(double stepMillis, double cost) {
        this.stepMillis = stepMillis;
        this.cost = cost;
    }

    public abstract Reading reading();

    /** Whether the reading explains enough of phrase B to be played. If no proposal does, the pair is refused. */
    abstract boolean isPlayable();

    /** The judge's part of the cost: how badly the reading fits phrase B. */
    abstract double misfit();

    /** How many notes of phrase B the reading gets wrong. */
    public abstract int slips();

    /** Looks for what the reading does not copy. This is called at most once. */
    abstract Accuracy measureAccuracy();

    /** How long a step was in the pairs. */
    final double stepMillis() {
        return stepMillis;
    }

    /** What it costs to say the reading, plus how badly it fits phrase B, in nats. Lower is better. */
    final double cost() {
        return cost;
    }

    /** How well the reading gives phrase B back. Finding that takes a while, so ask only about a proposal that may win. */
    final Accuracy accuracy() {
        if (accuracy == null) {
            accuracy = measureAccuracy();
        }
        return accuracy;
    }

    /** Whether the ranking spares this proposal the cost of being inexact. */
    boolean countsAsExact() {
        return accuracy().isFlawless();
    }

    /** Whether the reading stores phrase B note for note, with its touch, instead of giving a rule for it. */
    boolean isTranscription() {
        return false;
    }

    /** Whether the reading is strands with no step rhythm, origin, condition or velocity curve. */
    boolean isPlainStrands() {
        return false;
    }

    /** How many different chords it takes to fix the reading. Only the chords beyond these can confirm it. */
    int chordsToFix() {
        return 1;
    }

    /** Further readings that theory finds for the pairs, and that no network has decoded yet. */
    List<Alternative> untried() {
        return List.of();
    }

    /** Has the network decode one of the {@link #untried} readings. Returns nothing if it does not arrive at that reading. */
    Optional<Proposal> tryOut(String description) {
        return Optional.empty();
    }
}
