package likewise.infer;

import java.util.List;
import java.util.Optional;
import likewise.reading.Accuracy;
import likewise.reading.Alternative;
import likewise.reading.Reading;

/** A reading that a reader offers for some pairs, with the judge's verdict on it and its cost. */
public interface Proposal {
    Reading reading();

    /** How long a step was in the pairs. */
    double stepMillis();

    /** What it costs to say the reading, plus how badly it fits phrase B, in nats. Lower is better. */
    double cost();

    /** The judge's part of the cost: how badly the reading fits phrase B. */
    double misfit();

    /** Whether the reading stores phrase B note for note, with its touch, instead of giving a rule for it. */
    default boolean isTranscription() {
        return false;
    }

    /** How many different chords it takes to fix the reading. Only the chords beyond these can confirm it. */
    default int chordsToFix() {
        return 1;
    }

    /** Whether the reading is strands with no step rhythm, origin, condition or velocity curve. */
    default boolean isPlainStrands() {
        return false;
    }

    /** Whether the reading explains enough of phrase B to be played. If no proposal does, the pair is refused. */
    boolean isPlayable();

    /** How many notes of phrase B the reading gets wrong. */
    int slips();

    /** Looks for what the reading does not copy. That takes a while, so ask only about a proposal that may win. */
    Accuracy accuracy();

    /** Whether the ranking spares this proposal the cost of being inexact. */
    default boolean countsAsExact() {
        return accuracy().isFlawless();
    }

    /** Further readings that give the very same notes for the pairs, and other notes for other playing. */
    default List<Proposal> variants() {
        return List.of();
    }

    /** Further readings that theory finds for the pairs, and that no network has decoded yet. */
    default List<Alternative> untried() {
        return List.of();
    }

    /** Has the network decode one of the {@link #untried} readings. Returns nothing if it does not arrive at that reading. */
    default Optional<Proposal> tryOut(String description) {
        return Optional.empty();
    }
}
