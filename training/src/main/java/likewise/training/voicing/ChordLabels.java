package likewise.training.voicing;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import likewise.harmony.ChordSymbol;
import likewise.music.Key;
import likewise.music.Pitch;
import likewise.music.PitchClasses;

/** Reads POP909's names of chords, such as "Bb:min7/5". */
final class ChordLabels {
    private static final Pattern LABEL = Pattern.compile("([a-g][#b]?):([^/]+)(?:/([#b]?)([1-7]))?");
    private static final int[] DEGREES = {0, 2, 4, 5, 7, 9, 11};

    /** The semitones above the root, in hexadecimal digits. */
    private static final Map<String, String> QUALITIES = Map.ofEntries(
            Map.entry("maj", "047"),
            Map.entry("min", "037"),
            Map.entry("dim", "036"),
            Map.entry("aug", "048"),
            Map.entry("sus2", "027"),
            Map.entry("sus4", "057"),
            Map.entry("sus4(b7)", "057a"),
            Map.entry("7", "047a"),
            Map.entry("maj7", "047b"),
            Map.entry("min7", "037a"),
            Map.entry("maj6", "0479"),
            Map.entry("min6", "0379"),
            Map.entry("hdim7", "036a"),
            Map.entry("dim7", "0369"),
            Map.entry("minmaj7", "037b"));

    private ChordLabels() {}

    /** Nothing for "N", which is no chord, or for a kind that is not known. */
    static Optional<ChordSymbol> parse(String label, Key key) {
        Matcher match = LABEL.matcher(label.toLowerCase(Locale.ROOT));
        String intervals = match.matches() ? QUALITIES.get(match.group(2)) : null;
        if (intervals == null) {
            return Optional.empty();
        }
        int root = Pitch.parse(match.group(1) + "3");
        int bass = match.group(4) == null
                ? root
                : root
                        + DEGREES[Integer.parseInt(match.group(4)) - 1]
                        + (match.group(3).isEmpty() ? 0 : match.group(3).equals("#") ? 1 : -1);
        int classes = intervals
                .chars()
                .map(digit -> PitchClasses.bit(root + Character.digit(digit, 16)))
                .sum();
        return Optional.of(ChordSymbol.of(bass, classes | PitchClasses.bit(bass), PitchClasses.of(key)));
    }
}
