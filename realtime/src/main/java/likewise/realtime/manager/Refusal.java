package likewise.realtime.manager;

import java.util.List;
import likewise.analogy.Example;
import org.jspecify.annotations.Nullable;

/**
 * Why a capture was refused.
 *
 * @param pair null if it never became one
 * @param misread the indices of the notes of B that were not understood
 */
public record Refusal(String reason, @Nullable Example pair, List<Integer> misread) {}
