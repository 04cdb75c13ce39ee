package likewise.realtime.settings;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import likewise.LikewiseException;
import likewise.music.Pitch;

/** A range of keys that includes both of its ends. */
public record NoteRange(int lowest, int highest) {
    private static final String KEY = "(\\d{1,3}|[A-Za-z][#b♯♭]?-?\\d)";
    private static final Pattern SPELLING =
            Pattern.compile(KEY + "(?:\\s*(?:-|–|\\.\\.|:|to)\\s*" + KEY + ")?", Pattern.CASE_INSENSITIVE);

    /** Reads a range such as C0-B1, 24-35 or C-1..B0, or a single key such as A0. */
    public static NoteRange parse(String text) {
        Matcher match = SPELLING.matcher(text.strip());
        if (!match.matches()) {
            throw new LikewiseException("Unknown range of keys \"" + text
                    + "\". Write it like C1-B1 or 24-35, where middle C is C4 or 60.");
        }
        int one = Pitch.parse(match.group(1));
        int other = match.group(2) == null ? one : Pitch.parse(match.group(2));
        return new NoteRange(Math.min(one, other), Math.max(one, other));
    }

    @Override
    public String toString() {
        return Pitch.name(lowest) + "-" + Pitch.name(highest);
    }
}
