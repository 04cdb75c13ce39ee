package likewise.realtime.ports.jack;

/**
 * Turns a timebase master's beat and tick into a place in the bar, in quarter notes. Ardour counts its ticks to the quarter
 * note whatever the beat, and may state the unit of an earlier metre. So a beat's length is taken from the tick at which it ends.
 */
final class BeatCounter {
    private double statedUnit;
    private boolean ticksInQuarters;
    private double beatQuarters;
    private double tickQuarters;

    /** Ardour names a half-note beat a quarter note early, and starts its ticks again where the beat truly begins. */
    private boolean namedEarly;

    private int statedBar;
    private int statedBeat;
    private int tick;
    private int bar;
    private double quartersIntoBar;
    private int beat;

    /** The next master may count otherwise. */
    void forgetMaster() {
        ticksInQuarters = false;
        statedUnit = 0;
    }

    /** @param due how many quarter notes should have passed since the last position, or NaN after a jump */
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

    /** The ticks have started again, after this share of the stated ticks of a beat. */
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

    /** Since the bar began. */
    double quartersIntoBar() {
        return quartersIntoBar;
    }

    double beatQuarters() {
        return beatQuarters;
    }

    double tickQuarters() {
        return tickQuarters;
    }
}
