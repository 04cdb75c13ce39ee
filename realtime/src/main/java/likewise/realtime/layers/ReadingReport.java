package likewise.realtime.layers;

import java.util.List;
import likewise.analogy.Analogy;
import likewise.music.Tonality;
import org.jspecify.annotations.Nullable;

/** Words what a player is told about a reading besides its description, so that the terminal and the page say the same. */
public final class ReadingReport {
    private ReadingReport() {}

    /**
     * Returns the words that follow a verb such as "Playing". They are ": a third up" for an exact reading, and otherwise
     * " roughly: a third up. B grows louder, which is not copied."
     */
    public static String outcome(Analogy analogy, String description) {
        return analogy.isExact()
                ? ": " + description + slips(analogy.slips())
                : " roughly: " + description + slips(analogy.slips()) + ". " + notCopied(analogy);
    }

    /** Returns a sentence on what the reading does not copy, or an empty string if the reading is exact. */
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

    /** Returns a sentence for each other reading, with what to play to settle it. {@code given} is the scale that was set. */
    public static List<String> otherReadings(Analogy analogy, @Nullable Tonality given) {
        return analogy.otherReadings().stream()
                .map(other -> "It could also be " + respelled(other.description(), analogy, given)
                        + "; to settle it, add " + respelled(other.settledBy(), analogy, given) + ".")
                .toList();
    }

    /** Rewrites text about an analogy with the name and the notes of the scale that was set, such as D dorian for C major. */
    public static String respelled(String text, Analogy analogy, @Nullable Tonality given) {
        return given != null && given.frameKey().equals(analogy.key()) ? given.respell(text, analogy.key()) : text;
    }
}
