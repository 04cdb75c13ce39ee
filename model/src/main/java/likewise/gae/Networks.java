package likewise.gae;

import org.jspecify.annotations.Nullable;

/**
 * The networks of one checkpoint, ready for inference. Thread-safe.
 *
 * @param windows the network that reads windows: the tied GAE, or the paper's dense one
 * @param strands null for a checkpoint that has no strand GAE
 * @param voicing null for a checkpoint that has no voicing GAE
 */
public record Networks(
        WindowGae windows,
        @Nullable StrandGae strands,
        @Nullable VoicingGae voicing) {
    public static Networks of(Checkpoint checkpoint) {
        return new Networks(
                WindowGae.of(checkpoint),
                StrandShape.isIn(checkpoint) ? new StrandGae(checkpoint) : null,
                VoicingShape.isIn(checkpoint) ? new VoicingGae(checkpoint) : null);
    }
}
