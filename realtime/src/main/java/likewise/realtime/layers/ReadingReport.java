package likewise.realtime.layers;

import java.util.List;
import likewise.analogy.Analogy;
import likewise.music.Tonality;
import org.jspecify.annotations.Nullable;

/** What a player is told of an analogy besides its name, in the same words wherever it is shown. */
public final class ReadingReport {
    private ReadingReport() {}

    /** Such as " roughly: a third up. B grows louder, which is not copied.", or ": a third up". It follows a verb. */
    public static String outcome(Analogy analogy, String description) {
        return analogy.isExact()
                ? ": " + description + slips(analogy.slips())
                : " roughly: " + description + slips(analogy.slips()) + ". " + notCopied(analogy);
    }

    /** A sentence, or nothing if it is exact. */
    public static String notCopied(Analogy analogy) {
        return analogy.isExact() ? "" : String.join(", and ", analogy.differences()) + ", which is not copied.";
    }

    private static String slips(int count) {
        return switch (count) {
            case 0 -> "";
            case 1 -> " (one note of B was taken for a slip)";
            default -> " (" + count + " notes of B were taken for slips)";
        };
    }

    /** A sentence for each other reading, with what to play to settle it. {@code given} is the scale that was set. */
    public static List<String> otherReadings(Analogy analogy, @Nullable Tonality given) {
        return analogy.otherReadings().stream()
                .map(other -> "It could also be " + respelled(other.description(), analogy, given)
                        + "; to settle it, add " + respelled(other.settledBy(), analogy, given) + ".")
                .toList();
    }

    /** Words about an analogy in its own key, with the names of the scale that was set. */
    public static String respelled(String text, Analogy analogy, @Nullable Tonality given) {
        return given != null && given.frame().equals(analogy.key()) ? given.respell(text, analogy.key()) : text;
    }
}
