package likewise.infer.pulse;

import java.util.Optional;
import likewise.music.NoteValue;

/**
 * The unit that some times are whole multiples of. Rounding to it takes out the hand's unevenness.
 *
 * @param millis the length of the unit, or 0 where there are no times to round
 * @param swing how late every second pulse comes, as a share of one pulse
 */
public record Pulse(double millis, double swing) {
    /** This leaves every time as it is. */
    public static final Pulse NONE = new Pulse(0);

    /** Makes a pulse with no swing. */
    public Pulse(double millis) {
        this(millis, 0);
    }

    /** How many pulses a time lasts. That is at least one. */
    public long countIn(double timeMillis) {
        return Math.max(1, Math.round(timeMillis / millis));
    }

    /** Rounds a time to whole pulses. A time of 0 stays 0. */
    public double round(double timeMillis) {
        return timeMillis == 0 || millis == 0 ? timeMillis : millis * countIn(timeMillis);
    }

    /** How many pulses after the first one a numbered pulse comes, with its swing. */
    public double position(int number) {
        return number + number % 2 * swing;
    }

    /** Whether this pulse is near enough to a note value of the clock to have been meant as that value. */
    public boolean isNear(NoteValue value, double stepMillis) {
        return Math.abs(millis / value.steps() / stepMillis - 1) <= PulseTuning.LOCK_SHARE;
    }

    /** Returns the note value that this pulse was meant as, or nothing if it was played at a speed of its own. */
    public Optional<NoteValue> noteValue(NoteValue.Use use, double stepMillis) {
        return NoteValue.fitFor(use).filter(value -> isNear(value, stepMillis)).findFirst();
    }
}
