package likewise.pattern;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Names lengths of time as a musician would. Times are sixteenth steps. */
final class TimeWords {
    private static final double[] STEPS = {
        0.25, 1 / 3.0, 0.5, 2 / 3.0, 1, 4 / 3.0, 1.5, 2, 8 / 3.0, 3, 4, 16 / 3.0, 6, 8, 12, 16
    };
    private static final List<String> NAMES =
            List.of(("sixty-fourth,triplet thirty-second,thirty-second,triplet sixteenth,"
                            + "sixteenth,triplet eighth,dotted sixteenth,eighth,triplet quarter,dotted eighth,quarter note,triplet half,"
                            + "dotted quarter,half note,dotted half note,whole note")
                    .split(","));

    private TimeWords() {}

    /**
     * Returns words such as "a dotted eighth" or "5 sixteenths", or unless the time is {@code exact}, "about an
     * eighth".
     */
    static String time(double steps, boolean exact) {
        if (exact && Math.abs(STEPS[index(steps)] - steps) < 0.01) {
            return nearest(steps);
        }
        return exact && Math.abs(steps - Math.rint(steps)) < 0.01
                ? Math.round(steps) + " sixteenths"
                : "about " + nearest(steps);
    }

    /** Returns words such as ", every half note", or an empty string for a time of 0. */
    static String every(double steps, boolean exact) {
        return steps > 0 ? ", every " + time(steps, exact).replaceFirst("^(about )?an? ", "") : "";
    }

    /** Returns the nearest note value with its article, such as "an eighth". */
    static String nearest(double steps) {
        return (name(steps).startsWith("e") ? "an " : "a ") + name(steps);
    }

    /** Returns the name of the nearest note value, such as "eighth". */
    static String name(double steps) {
        return NAMES.get(index(steps));
    }

    private static int index(double steps) {
        return IntStream.range(0, STEPS.length)
                .boxed()
                .min(Comparator.comparingDouble(i -> Math.abs(Math.log(STEPS[i] / steps))))
                .orElseThrow();
    }
}
