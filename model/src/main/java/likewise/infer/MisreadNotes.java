package likewise.infer;

import java.util.Arrays;
import java.util.List;
import likewise.LikewiseException;

/** The cause of a refusal, which holds the notes of phrase B that were not understood. This is no part of the library's promise. */
public final class MisreadNotes extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int[] notes;

    MisreadNotes(int[] notes) {
        this.notes = notes;
    }

    /** Returns the indices of those notes in phrase B, or none if a refusal has another cause. */
    public static List<Integer> notesOf(LikewiseException refusal) {
        return refusal.getCause() instanceof MisreadNotes misread
                ? Arrays.stream(misread.notes).boxed().toList()
                : List.of();
    }
}
