package likewise.theory;

import java.util.Locale;

/** The kinds of change in pitch, simplest first. */
public enum Family {
    CHROMATIC,
    DIATONIC,
    MODE,
    INVERSION,
    DIATONIC_INVERSION,
    TWO_VOICES,
    THREE_VOICES;

    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
