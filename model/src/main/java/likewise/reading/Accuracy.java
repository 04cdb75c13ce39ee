package likewise.reading;

import java.util.List;

/**
 * How well a reading gives phrase B back when phrase A is played through it.
 *
 * @param rebuildF1 the F1 score over B's notes, or the lowest such score of several pairs
 * @param slips how many notes of B were taken for slips of the hand. Notes that differ in a pattern are no slips.
 * @param differences what B does and the reading does not copy, each in the words that follow "B", such as "grows louder"
 */
public record Accuracy(double rebuildF1, int slips, List<String> differences) {
    public Accuracy {
        differences = List.copyOf(differences);
    }

    /** Whether the reading gives every note of B, and leaves nothing but the player's own looseness. */
    public boolean isFlawless() {
        return slips == 0 && differences.isEmpty();
    }
}
