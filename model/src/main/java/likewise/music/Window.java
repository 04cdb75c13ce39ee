package likewise.music;

import java.util.List;
import java.util.Locale;
import likewise.LikewiseException;
import likewise.files.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * The player's choice of the stretch of time that a retrograde, half time or double time rearranges.
 *
 * @param steps the window's length in sixteenths, for {@link Kind#BEATS}
 * @param metre the time signature for {@link Kind#BAR}, or null to take the song's
 * @param gapMillis the silence that ends a {@link Kind#PHRASE}
 */
public record Window(Kind kind, int steps, @Nullable Metre metre, int gapMillis) {

    /** How a window is marked off. */
    public enum Kind {
        /** Two beats, with every note on its nearest sixteenth. */
        GRID,
        /** A chosen number of beats. */
        BEATS,
        /** One bar. */
        BAR,
        /** Whatever is played until a silence. */
        PHRASE
    }

    public static final int MAX_BEATS = 16;
    public static final Window DEFAULT = new Window(Kind.GRID, Roll.STEPS, null, 800);

    private static final double MIN_GAP_SECONDS = 0.1;
    private static final double MAX_GAP_SECONDS = 10;

    /** Returns this window with the length that the player typed: a number of beats, "bar", "phrase" or "grid". */
    public Window withLength(String text) {
        String word = text.strip().toLowerCase(Locale.ROOT);
        for (Kind named : List.of(Kind.GRID, Kind.BAR, Kind.PHRASE)) {
            if (word.equalsIgnoreCase(named.name())) {
                return new Window(named, Roll.STEPS, metre, gapMillis);
            }
        }
        double sixteenths = 4 * Numbers.parse(word);
        if (!(sixteenths >= 4 && sixteenths <= 4 * MAX_BEATS && sixteenths == Math.rint(sixteenths))) {
            throw new LikewiseException("Unknown window \"" + text + "\". Give 1 to " + MAX_BEATS
                    + " beats in whole sixteenths (such as 3 or 1.5), or bar, phrase or grid.");
        }
        return new Window(Kind.BEATS, (int) sixteenths, metre, gapMillis);
    }

    public Window withMetre(@Nullable Metre newMetre) {
        return new Window(kind, steps, newMetre, gapMillis);
    }

    /** Returns this window with the silence that ends a phrase set to what the player typed, in seconds. */
    public Window withGap(String seconds) {
        double gap = Numbers.parse(seconds);
        if (!(gap >= MIN_GAP_SECONDS && gap <= MAX_GAP_SECONDS)) {
            throw new LikewiseException("The silence that ends a phrase takes a number of seconds from "
                    + Numbers.format(MIN_GAP_SECONDS) + " to " + Numbers.format(MAX_GAP_SECONDS) + ".");
        }
        return new Window(kind, steps, metre, (int) Math.round(1000 * gap));
    }

    /**
     * Returns whether the window is a number of beats or a bar. Such a window follows the clock, and the notes in it
     * keep their own timing instead of moving to the nearest sixteenth.
     */
    public boolean isMeasured() {
        return kind == Kind.BEATS || kind == Kind.BAR;
    }

    /** Returns the window's length as the text that {@link #withLength} takes. */
    public String lengthText() {
        return kind == Kind.BEATS ? Numbers.format(steps / 4.0) : kind.name().toLowerCase(Locale.ROOT);
    }
}
