package likewise.infer.accompaniment;

import likewise.infer.judge.Verdict;
import likewise.reading.AccompanimentReading;
import org.jspecify.annotations.Nullable;

/**
 * An accompaniment that was measured from some pairs, and judged.
 *
 * @param verdict the verdict on the pair that it fits worst
 * @param fault a sentence without its full stop that says why the accompaniment may not be played, or null if it may
 */
public record AccompanimentFit(
        AccompanimentReading reading,
        Verdict verdict,
        @Nullable String fault) {
    /** Returns how many different chords were shown. Inversions count as different, and octaves do not. */
    public long differentChordCount() {
        return reading.accompaniment().shownChords().stream()
                .map(chord -> chord.figure().chord().id())
                .distinct()
                .count();
    }
}
