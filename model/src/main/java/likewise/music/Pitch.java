package likewise.music;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import likewise.LikewiseException;

/** Names of MIDI pitches. Middle C is 60 and is called C4. */
public final class Pitch {
    public static final int COUNT = 128;

    private static final Pattern SYNTAX = Pattern.compile("([a-g])([#♯b♭]?)(-1|\\d)|(\\d{1,3})");

    private Pitch() {}

    /** Reads a name such as F#3, or a MIDI note number. */
    public static int parse(String text) {
        Matcher match = SYNTAX.matcher(text.strip().toLowerCase(Locale.ROOT));
        int pitch = -1;
        if (match.matches()) {
            if (match.group(4) != null) {
                pitch = Integer.parseInt(match.group(4));
            } else {
                int accidental = match.group(2).isEmpty() ? 0 : "#♯".contains(match.group(2)) ? 1 : -1;
                pitch = 12 * (Integer.parseInt(match.group(3)) + 1)
                        + PitchClasses.ofLetter(match.group(1).charAt(0))
                        + accidental;
            }
        }
        if (!exists(pitch)) {
            throw new LikewiseException(
                    "Unknown note \"" + text + "\". Write it like C4 (middle C) or F#3, or as a number from 0 to 127.");
        }
        return pitch;
    }

    /** Returns whether a number is a MIDI pitch, from 0 to 127. */
    public static boolean exists(int pitch) {
        return pitch >= 0 && pitch < COUNT;
    }

    /** Names a pitch with its octave, such as "F#3". Black keys are always spelled with sharps. */
    public static String name(int pitch) {
        return PitchClasses.name(pitch, false) + (pitch / 12 - 1);
    }
}
