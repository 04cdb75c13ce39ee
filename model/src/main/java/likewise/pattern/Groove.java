package likewise.pattern;

import com.fasterxml.jackson.databind.node.ObjectNode;
import likewise.files.Json;

/**
 * The rate, gate, swing and octaves that are laid over a figure that repeats. They are applied while it plays and not
 * when it is compiled, so they can change under held keys.
 *
 * @param gatePercent each note's length, as a percentage of the length that was shown
 * @param swingPercent how far into each pair of notes the second one comes; 50 is straight
 * @param octaves the figure climbs an octave with each round, through this many
 * @param byPressure whether aftertouch makes the figure louder
 */
public record Groove(Rate rate, int gatePercent, int swingPercent, int octaves, boolean byPressure) {

    public static final int MIN_GATE = 10;
    public static final int MAX_GATE = 200;
    public static final int STRAIGHT = 50;
    public static final int MAX_SWING = 75;
    public static final int MAX_OCTAVES = 4;
    public static final Groove NONE = new Groove(Rate.ALL.get(0), 100, STRAIGHT, 1, false);

    /** Reads a groove from a JSON object. A field that is absent leaves the figure as it was shown. */
    public static Groove parse(Json json) {
        return new Groove(
                json.get("rate").optional(Rate::named).orElse(NONE.rate),
                json.get("gate").integer(MIN_GATE, MAX_GATE, NONE.gatePercent),
                json.get("swing").integer(STRAIGHT, MAX_SWING, STRAIGHT),
                json.get("octaves").integer(1, MAX_OCTAVES, 1),
                json.flag("aftertouch"));
    }

    public Groove withRate(Rate newRate) {
        return new Groove(newRate, gatePercent, swingPercent, octaves, byPressure);
    }

    public Groove withGate(int percent) {
        return new Groove(rate, percent, swingPercent, octaves, byPressure);
    }

    public void put(ObjectNode json) {
        json.put("rate", rate.label())
                .put("gate", gatePercent)
                .put("swing", swingPercent)
                .put("octaves", octaves)
                .put("aftertouch", byPressure);
    }

    /** Returns where a time in a figure is played under the swing, given the time from one of its notes to the next. */
    public double swung(double time, double unit) {
        return bent(time, unit, 1, swingPercent / (double) STRAIGHT);
    }

    /** Returns the time in a figure that is played at some time under the swing. This undoes {@link #swung}. */
    public double straightened(double time, double unit) {
        return bent(time, unit, swingPercent / (double) STRAIGHT, 1);
    }

    /**
     * Bends time so that, within each two units, the point {@code from} goes to the point {@code to} and the rest
     * follows evenly.
     */
    private static double bent(double time, double unit, double from, double to) {
        if (from == to || !Double.isFinite(time)) {
            return time;
        }
        double pair = 2 * Math.floor(time / unit / 2);
        double within = time / unit - pair;
        return unit * (pair + (within <= from ? within * to / from : 2 - (2 - within) * (2 - to) / (2 - from)));
    }
}
