package likewise.pattern;

import likewise.gae.PitchMap;

/**
 * One line of an answer. Times are in steps in a {@link Code}, and in milliseconds while a template is being read.
 *
 * @param delay from the key's onset
 * @param period the time between repeats while the key is held, or 0 to sound once
 * @param length how long a note lasts if its ending is {@link Ending#FIXED}, and otherwise 0
 * @param level a factor on the key's velocity, or 0 for a strand that keeps its place in the figure and is not heard
 */
public record Strand(
        Selector selector, PitchMap pitch, double delay, double period, Ending ending, double length, double level) {

    /** When a note ends. */
    public enum Ending {
        /** It lasts as long as the key was held. */
        AS_HELD,
        AT_RELEASE,
        FIXED
    }

    public boolean repeats() {
        return period > 0;
    }

    /** Whether it sounds with the key and only then. */
    public boolean isAtOnce() {
        return delay == 0 && !repeats();
    }

    /** Whether it changes nothing but the pitch, once the whole answer has about this level. */
    public boolean isPlain(double wholeLevel) {
        return selector == Selector.EVERY
                && isAtOnce()
                && ending == Ending.AS_HELD
                && Math.abs(level / wholeLevel - 1) < 0.1;
    }

    public Strand timed(double newDelay, double newPeriod) {
        return new Strand(selector, pitch, newDelay, newPeriod, ending, length, level);
    }

    /** With every time multiplied by a factor. */
    public Strand scaled(double factor) {
        return new Strand(selector, pitch, delay * factor, period * factor, ending, length * factor, level);
    }

    /** The same strand in a key that lies so many semitones higher. */
    public Strand shifted(int semitones) {
        return with(pitch.shifted(semitones));
    }

    public Strand with(PitchMap newPitch) {
        return new Strand(selector, newPitch, delay, period, ending, length, level);
    }
}
