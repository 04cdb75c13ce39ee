package likewise.pattern;

import likewise.music.NoteValue;

/** Names times as a player would. Times are sixteenth steps. */
final class TimeWords {
    /** A time is exactly a note value if it is within this many steps of it. */
    private static final double EXACT_STEPS = 0.01;

    private TimeWords() {}

    /** Returns words such as "a dotted eighth" or "5 sixteenths". A time that is not the clock's own is "about an eighth". */
    static String time(double steps, boolean exact) {
        if (exact && Math.abs(nearestValue(steps).steps() - steps) < EXACT_STEPS) {
            return nearest(steps);
        }
        return exact && Math.abs(steps - Math.rint(steps)) < EXACT_STEPS
                ? Math.round(steps) + " sixteenths"
                : "about " + nearest(steps);
    }

    /** Returns words such as ", every half note", or nothing for a period of 0. */
    static String every(double steps, boolean exact) {
        return steps > 0 ? ", every " + time(steps, exact).replaceFirst("^(about )?an? ", "") : "";
    }

    /** Names the nearest note value with its article, such as "an eighth". */
    static String nearest(double steps) {
        return (name(steps).startsWith("e") ? "an " : "a ") + name(steps);
    }

    /** Names the nearest note value, such as "eighth". */
    static String name(double steps) {
        return nearestValue(steps).words();
    }

    private static NoteValue nearestValue(double steps) {
        return NoteValue.nearest(steps, NoteValue.named());
    }
}
