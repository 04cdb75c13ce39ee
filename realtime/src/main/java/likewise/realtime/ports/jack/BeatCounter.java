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
    private boolean early;

    private int statedBar;
    private int statedBeat;
    private int tick;
    private int bar;
    private double quarters;
    private int beat;

    /** The next master may count otherwise. */
    void forget() {
        ticksInQuarters = false;
        statedUnit = 0;
    }

    /** @param due how many quarter notes should have passed since the last position, or NaN after a jump */
    void read(JackPosition at, double due) {
        double dueTicks = due / tickQuarters;
        double endedAt = tick + dueTicks - at.tick;
        double share = Math.pow(2, Math.rint(Math.log(endedAt / at.ticksPerBeat) / Math.log(2)));
        if (at.unit != statedUnit || Double.isNaN(due)) {
            early = false;
            beatQuarters = at.unit == statedUnit ? beatQuarters : 4 / at.unit;
            statedUnit = at.unit;
        } else if (at.tick < tick && Math.abs(endedAt - share * at.ticksPerBeat) < dueTicks + 2) {
            endBeat(at, share);
        }
        statedBar = at.bar;
        statedBeat = at.beat;
        tick = at.tick;
        if (!early) {
            bar = at.bar;
            beat = at.beat;
        }
        tickQuarters = (ticksInQuarters ? 1 : 4 / at.unit) / at.ticksPerBeat;
        quarters = (beat - 1) * beatQuarters + (early ? 1 : 0) + tick * tickQuarters;
    }

    /** The ticks have started again, after this share of the stated ticks of a beat. */
    private void endBeat(JackPosition at, double share) {
        boolean sameBeat = at.bar == statedBar && at.beat == statedBeat;
        boolean nextBeat = at.bar == statedBar && at.beat == statedBeat + 1;
        early = !early && !sameBeat && share == 1 && ticksInQuarters && beatQuarters == 2;
        if (sameBeat && share == 1) {
            ticksInQuarters = true;
            beatQuarters = 2;
        } else if (nextBeat && !early && (ticksInQuarters || share != 1)) {
            ticksInQuarters = true;
            beatQuarters = share;
        }
    }

    int bar() {
        return bar;
    }

    /** Since the bar began. */
    double quarters() {
        return quarters;
    }

    double beatQuarters() {
        return beatQuarters;
    }

    double tickQuarters() {
        return tickQuarters;
    }
}
