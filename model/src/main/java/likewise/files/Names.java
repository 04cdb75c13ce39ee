package likewise.files;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import likewise.LikewiseException;

/** Checks and compares the names that players give to presets and scenes, and makes file names from them. */
public final class Names {
    public static final int MAX_LENGTH = 80;

    private Names() {}

    /**
     * Returns a name trimmed and on one line, and throws if it is empty or too long.
     *
     * @param kind what is being named, such as "preset", for the error message
     */
    public static String checked(String name, String kind) {
        String line = name.replaceAll("[\\p{Cc}\\u2028\\u2029]", " ").strip();
        if (line.isEmpty() || line.length() > MAX_LENGTH) {
            throw new LikewiseException(
                    "A " + kind + "'s name needs 1 to " + MAX_LENGTH + " characters. Choose another.");
        }
        return line;
    }

    /** Returns the form in which names are compared, so that "Third Up", "third_up" and "third-up" are one name. */
    public static String normalised(String name) {
        return name.strip().toLowerCase(Locale.ROOT).replace(' ', '-').replace('_', '-');
    }

    /** Returns the name if it is free, and otherwise the first free one of "name 2", "name 3" and so on. */
    public static String firstUnused(String name, Predicate<String> isTaken) {
        String candidate = name;
        for (int n = 2; isTaken.test(candidate); n++) {
            candidate = name.substring(0, Math.min(name.length(), MAX_LENGTH - 5)) + " " + n;
        }
        return candidate;
    }

    /**
     * Returns the JSON file in a folder for a name. Only the name's letters and digits are kept, with hyphens between
     * words.
     *
     * @param kind a word such as "preset", used if nothing is left of the name, or added if Windows reserves the name
     *     for a device
     */
    public static Path fileFor(Path folder, String name, String kind) {
        String words = name.replaceAll("[^\\p{L}\\p{N}]+", "-").replaceAll("^-|-$", "");
        String stem =
                words.isEmpty() ? kind : words.matches("(?i)con|prn|aux|nul|(com|lpt)\\d") ? words + "-" + kind : words;
        try {
            return folder.resolve(
                    stem.codePoints().limit(60).mapToObj(Character::toString).collect(Collectors.joining()) + ".json");
        } catch (InvalidPathException e) {
            return folder.resolve(kind + ".json");
        }
    }

    /** Returns whether some text, which is the name of nothing stored, was probably meant as a path. */
    public static boolean looksLikeFile(String text) {
        return text.matches("(?is).*(\\.json|[/\\\\].*)") || new File(text).isFile();
    }
}
