package likewise.realtime.ports.jack;

/**
 * Turns a timebase master's beat and tick into a position in the bar, in quarter notes. Ardour counts its ticks to the
 * quarter note whatever the beat is, and may state the beat unit of an earlier metre. So the length of a beat is learnt
 * from the tick at which the beat ends.
 */
final class BeatCounter {
    private double statedUnit;

    /** Whether the master has been seen to count its ticks to the quarter note instead of to the beat. */
    private boolean ticksInQuarters;

    private double beatQuarters;
    private double tickQuarters;

    /**
     * Whether the stated beat has not truly begun yet. Ardour names a half-note beat a quarter note early, and starts
     * its ticks again where the beat really begins.
     */
    private boolean namedEarly;

    private int statedBar;
    private int statedBeat;
    private int tick;
    private int bar;
    private double quartersIntoBar;
    private int beat;

    /** Forgets how the master counts, since the next master may count in another way. */
    void forgetMaster() {
        ticksInQuarters = false;
        statedUnit = 0;
    }

    /**
     * Takes the transport's position at the start of a period.
     *
     * @param expectedQuarters how many quarter notes should have passed since the last position, or NaN after a jump
     */
    void read(JackPosition position, double expectedQuarters) {
        double expectedTicks = expectedQuarters / tickQuarters;
        double endTick = tick + expectedTicks - position.tick;
        double share = Math.pow(2, Math.rint(Math.log(endTick / position.ticksPerBeat) / Math.log(2)));
        if (position.beatUnit != statedUnit || Double.isNaN(expectedQuarters)) {
            namedEarly = false;
            beatQuarters = position.beatUnit == statedUnit ? beatQuarters : 4 / position.beatUnit;
            statedUnit = position.beatUnit;
        } else if (position.tick < tick && Math.abs(endTick - share * position.ticksPerBeat) < expectedTicks + 2) {
            endBeat(position, share);
        }
        statedBar = position.bar;
        statedBeat = position.beat;
        tick = position.tick;
        if (!namedEarly) {
            bar = position.bar;
            beat = position.beat;
        }
        tickQuarters = (ticksInQuarters ? 1 : 4 / position.beatUnit) / position.ticksPerBeat;
        quartersIntoBar = (beat - 1) * beatQuarters + (namedEarly ? 1 : 0) + tick * tickQuarters;
    }

    /**
     * Learns from the tick count having started again.
     *
     * @param share the tick that the count had reached, as a share of the stated ticks in a beat and rounded to a power
     *     of two; 0.5 for Ardour's eighth-note beats
     */
    private void endBeat(JackPosition position, double share) {
        boolean sameBeat = position.bar == statedBar && position.beat == statedBeat;
        boolean nextBeat = position.bar == statedBar && position.beat == statedBeat + 1;
        namedEarly = !namedEarly && !sameBeat && share == 1 && ticksInQuarters && beatQuarters == 2;
        if (sameBeat && share == 1) {
            ticksInQuarters = true;
            beatQuarters = 2;
        } else if (nextBeat && !namedEarly && (ticksInQuarters || share != 1)) {
            ticksInQuarters = true;
            beatQuarters = share;
        }
    }

    int bar() {
        return bar;
    }

    /** Returns how many quarter notes have passed since the bar began. */
    double quartersIntoBar() {
        return quartersIntoBar;
    }

    /** Returns the length of a beat in quarter notes, such as 0.5 in 6/8. */
    double beatQuarters() {
        return beatQuarters;
    }

    /** Returns the length of a tick in quarter notes. */
    double tickQuarters() {
        return tickQuarters;
    }
}
