package likewise.realtime.controls;

import likewise.pattern.Groove;
import likewise.pattern.Rate;

/** Turns the position of a knob, from 0 to 127, into a groove's rate, gate, swing or octaves. */
public final class GrooveKnobs {
    private GrooveKnobs() {}

    /**
     * Returns the groove with one knob turned. A figure plays as it was shown with the gate knob in the middle and the
     * other knobs at the bottom.
     */
    public static Groove turn(Groove groove, Action knob, int value) {
        return new Groove(
                knob == Action.RATE ? Rate.ALL.get(between(0, Rate.ALL.size() - 1, value)) : groove.rate(),
                knob == Action.GATE
                        ? 5 * Math.max(Groove.MIN_GATE / 5, between(0, Groove.MAX_GATE / 5, value))
                        : groove.gatePercent(),
                knob == Action.SWING ? between(Groove.STRAIGHT, Groove.MAX_SWING, value) : groove.swingPercent(),
                knob == Action.OCTAVES ? between(1, Groove.MAX_OCTAVES, value) : groove.octaves(),
                groove.byPressure());
    }

    private static int between(int least, int most, int value) {
        return least + value * (most - least + 1) / 128;
    }
}
