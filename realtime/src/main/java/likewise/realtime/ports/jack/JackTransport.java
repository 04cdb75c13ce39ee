package likewise.realtime.ports.jack;

import likewise.realtime.clock.Grid;
import likewise.realtime.clock.Transport;

/**
 * Makes the engine's transport follow JACK's. It goes by where the timebase master's beats and bars really begin, and
 * trusts the stated metre and tempo only until those contradict them. With no timebase master there are no bars, so a
 * window starts at frame 0 and runs at the tempo that is set in Likewise.
 */
final class JackTransport {
    /** Two positions that are further apart than this, a quarter of a second, have a jump between them. */
    private static final double LONGEST_PERIOD_MINUTES = 0.25 / 60;

    /** A song that advances more than this many times as far as its tempo predicts has jumped. */
    private static final double MAX_SPEED_RATIO = 4;

    private final BeatCounter counter = new BeatCounter();
    private final BarLengths barLengths = new BarLengths();
    private final SongTempo tempo = new SongTempo();

    /** True from a stop until the song rolls again. */
    private boolean stopped = true;

    private boolean wasRolling;
    private boolean hadBars;
    private long lastFrame;
    private double statedBarQuarters;

    /** The length of a bar in the metre that the engine's transport was last given, in quarter notes. */
    private double barQuarters;

    /** The length of a beat in that metre, in quarter notes. */
    private double beatQuarters;

    /** The quarter notes since the present metre began, as counted from the master's ticks. */
    private double countedQuarters;

    /** The count of quarter notes without the rounding to ticks, which would shake the grid. */
    private double smoothedQuarters;

    /**
     * Brings the engine's transport up to date at the start of a period.
     *
     * @param nanos the engine's time at the start of the period
     * @param leadNanos how far ahead of JACK's transport the engine's should run
     */
    void follow(long nanos, int sampleRate, JackPosition position, long leadNanos, Transport transport) {
        double minutes = (position.frame - lastFrame) / 60.0 / sampleRate;
        boolean continuous =
                wasRolling && position.rolling && hadBars && minutes > 0 && minutes < LONGEST_PERIOD_MINUTES;
        if (position.stopped && !stopped) {
            stopped = true;
            transport.stop(0);
        }
        if (position.hasBars) {
            followBars(nanos - leadNanos, position, continuous ? minutes : Double.NaN, transport);
        } else if (position.rolling) {
            double beatNanos = transport.nanosPerBeat();
            locate(transport, nanos - leadNanos, position.frame * 1e9 / sampleRate / beatNanos, beatNanos);
        }
        // A master misses one period when the song is moved, so it counts as gone only after two periods without bars.
        if (!position.hasBars && !hadBars) {
            counter.forgetMaster();
            statedBarQuarters = 0;
        }
        wasRolling = position.rolling;
        hadBars = position.hasBars;
        lastFrame = position.frame;
    }

    /**
     * Follows a position that has bars and beats.
     *
     * @param minutes the time since the last position, or NaN if the song has not rolled from there to here
     */
    private void followBars(long nanos, JackPosition position, double minutes, Transport transport) {
        double expectedQuarters = minutes * tempo.bpm();
        double advance = measureAdvance(position, expectedQuarters);
        double tick = counter.tickQuarters();
        tempo.setStated(position.bpm, tick * position.ticksPerBeat);
        if (Double.isNaN(advance)) {
            tempo.restart();
            takeMetre();
            transport.setMetre(barQuarters / beatQuarters, 4 / beatQuarters);
            countedQuarters = quartersSinceMetreBegan();
            smoothedQuarters = countedQuarters;
        } else {
            tempo.measure(minutes, advance, tick);
            countedQuarters += advance;
            // Some masters round to the nearest tick, and some down. A greater difference is no rounding.
            double ahead = smoothedQuarters + expectedQuarters - countedQuarters;
            smoothedQuarters =
                    countedQuarters + (Math.abs(ahead) > 1.5 * tick ? 0 : Math.max(-tick / 2, Math.min(ahead, tick)));
        }
        double beatNanos = Grid.nanosPerBeat(Math.max(Grid.MIN_BPM / 4.0, Math.min(tempo.bpm(), Grid.MAX_BPM * 4.0)));
        if (!position.rolling) {
            transport.setTempo(beatNanos);
            return;
        }
        locate(transport, nanos, smoothedQuarters, beatNanos);
        if (barLengths.quartersOf(counter.bar()) != barQuarters || counter.beatQuarters() != beatQuarters) {
            takeMetre();
            countedQuarters = quartersSinceMetreBegan();
            smoothedQuarters = countedQuarters;
            transport.restartBars(
                    nanos - Math.round(countedQuarters * beatNanos), barQuarters / beatQuarters, 4 / beatQuarters);
        }
    }

    /**
     * Reads a position, and learns from it how long the bars are. Returns how many quarter notes the song has advanced
     * since the last position, or NaN if it has jumped.
     */
    private double measureAdvance(JackPosition position, double expectedQuarters) {
        int lastBar = counter.bar();
        double lastQuarters = counter.quartersIntoBar();
        double lastBeat = counter.beatQuarters();
        double lastTick = counter.tickQuarters();
        counter.read(position, expectedQuarters);
        double advance = counter.quartersIntoBar() - lastQuarters;
        double endedBarQuarters = barLengths.quartersOf(lastBar);
        boolean crossedBarLine = counter.bar() == lastBar + 1;
        if (crossedBarLine) {
            double found = expectedQuarters - advance;
            endedBarQuarters = Math.abs(found - endedBarQuarters) <= expectedQuarters + lastTick
                    ? endedBarQuarters
                    : lastBeat * Math.rint(found / lastBeat);
            advance += endedBarQuarters;
        }
        double maxAdvance = MAX_SPEED_RATIO * expectedQuarters + 2 * lastTick;
        boolean continuous = crossedBarLine
                ? endedBarQuarters > 0
                        && counter.quartersIntoBar() <= maxAdvance
                        && advance >= 0
                        && advance <= maxAdvance
                : counter.bar() == lastBar && advance >= 0 && advance <= maxAdvance;
        double stated = 4 * position.beatsPerBar / position.beatUnit;
        if (stated != statedBarQuarters) {
            statedBarQuarters = stated;
            barLengths.reset(continuous && crossedBarLine ? endedBarQuarters : stated);
            barLengths.set(counter.bar(), stated);
        }
        if (continuous && crossedBarLine) {
            barLengths.set(lastBar, endedBarQuarters);
        }
        if (position.rolling && counter.quartersIntoBar() > barLengths.quartersOf(counter.bar()) + lastTick) {
            double beat = counter.beatQuarters();
            double least = beat * Math.ceil(counter.quartersIntoBar() / beat);
            barLengths.set(counter.bar(), Math.max(least, stated));
        }
        return continuous ? advance : Double.NaN;
    }

    private void locate(Transport transport, long nanos, double quarters, double beatNanos) {
        if (stopped) {
            transport.start(nanos, quarters, beatNanos);
        } else {
            transport.locate(nanos, quarters, beatNanos);
        }
        stopped = false;
    }

    private void takeMetre() {
        barQuarters = barLengths.quartersOf(counter.bar());
        beatQuarters = counter.beatQuarters();
    }

    private double quartersSinceMetreBegan() {
        return (counter.bar() - barLengths.firstBarOfMetre(counter.bar())) * barQuarters + counter.quartersIntoBar();
    }
}
