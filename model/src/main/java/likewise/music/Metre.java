package likewise.music;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import likewise.LikewiseException;

/** A time signature. In 6/8 the count is 6 and the unit is 8. */
public record Metre(int count, int unit) {

    public static final Metre COMMON = new Metre(4, 4);

    private static final Pattern SYNTAX = Pattern.compile("(\\d{1,2}) ?/ ?(1|2|4|8|16)");

    /** Reads a time signature such as 3/4 or 6/8. Its bar must fit in the longest {@link Window}. */
    public static Metre parse(String text) {
        Matcher match = SYNTAX.matcher(text.strip());
        if (match.matches()) {
            Metre metre = new Metre(Integer.parseInt(match.group(1)), Integer.parseInt(match.group(2)));
            if (metre.count > 0 && 4 * metre.count <= Window.MAX_BEATS * metre.unit) {
                return metre;
            }
        }
        throw new LikewiseException("Unknown metre \"" + text
                + "\". Write it like 3/4, 6/8 or 2/2, with a bar of up to " + Window.MAX_BEATS + " quarter notes.");
    }

    /**
     * Returns the length of a bar in sixteenth steps, rounded to a whole number. A bar that is too long for a window is
     * halved until it fits.
     */
    public static int barSteps(double count, double unit) {
        double steps = 16 * count / unit;
        while (steps > 4 * Window.MAX_BEATS && steps < Double.POSITIVE_INFINITY) {
            steps /= 2;
        }
        return (int) Math.max(1, Math.min(4 * Window.MAX_BEATS, Math.round(steps)));
    }

    /**
     * Returns the steps between a metronome's clicks: a dotted quarter in 6/8, 9/8 and the like, and otherwise a
     * quarter.
     */
    public static int clickSteps(double count, double unit) {
        return unit == 8 && count % 3 == 0 && count > 3 ? 6 : 4;
    }

    @Override
    public String toString() {
        return count + "/" + unit;
    }
}
