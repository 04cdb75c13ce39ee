package likewise.realtime.ports.jack;

import likewise.realtime.clock.Grid;
import likewise.realtime.clock.Transport;

/**
 * Drives a transport from JACK's. It goes by where the master's beats and bars really begin, and by the stated metre and
 * tempo until those say otherwise. With no timebase master there are no bars, so frame 0 starts a window at the set tempo.
 */
final class JackTransport {
    /** Positions further apart than this have a jump between them. */
    private static final double LONGEST_PERIOD_MINUTES = 0.25 / 60;

    /** So has a song that goes on this many times as far as its tempo says. */
    private static final double GREATEST_SPURT = 4;

    private final BeatCounter counter = new BeatCounter();
    private final BarLengths lengths = new BarLengths();
    private final SongTempo tempo = new SongTempo();

    /** From a stop until the song rolls again. */
    private boolean stopped = true;

    private boolean rolling;
    private boolean hadBars;
    private long frame;
    private double statedLength;

    /** The metre that the transport has: the quarter notes of a bar and of a beat. */
    private double length;

    private double beatQuarters;

    /** Quarter notes since that metre began: as counted, and without the rounding to ticks, which would shake the grid. */
    private double counted;

    private double smoothed;

    /** Called at the start of each period. The transport is set so far ahead of JACK's. */
    void follow(long nanos, int sampleRate, JackPosition at, long leadNanos, Transport transport) {
        double minutes = (at.frame - frame) / 60.0 / sampleRate;
        boolean goesOn = rolling && at.rolling && hadBars && minutes > 0 && minutes < LONGEST_PERIOD_MINUTES;
        if (at.stopped && !stopped) {
            stopped = true;
            transport.stop(0);
        }
        if (at.hasBars) {
            followBars(nanos - leadNanos, at, goesOn ? minutes : Double.NaN, transport);
        } else if (at.rolling) {
            double beatNanos = transport.nanosPerBeat();
            locate(transport, nanos - leadNanos, at.frame * 1e9 / sampleRate / beatNanos, beatNanos);
        }
        // A master misses one period when the song is moved.
        if (!at.hasBars && !hadBars) {
            counter.forget();
            statedLength = 0;
        }
        rolling = at.rolling;
        hadBars = at.hasBars;
        frame = at.frame;
    }

    /** {@code minutes} have passed since the last position, or NaN if the song has not rolled from there to here. */
    private void followBars(long nanos, JackPosition at, double minutes, Transport transport) {
        double due = minutes * tempo.bpm();
        double advance = count(at, due);
        double tick = counter.tickQuarters();
        tempo.state(at.bpm, tick * at.ticksPerBeat);
        if (Double.isNaN(advance)) {
            tempo.restart();
            takeMetre();
            transport.setMetre(length / beatQuarters, 4 / beatQuarters);
            counted = sinceMetreBegan();
            smoothed = counted;
        } else {
            tempo.measure(minutes, advance, tick);
            counted += advance;
            // Some masters round to the nearest tick, and some down. A greater difference is no rounding.
            double ahead = smoothed + due - counted;
            smoothed = counted + (Math.abs(ahead) > 1.5 * tick ? 0 : Math.max(-tick / 2, Math.min(ahead, tick)));
        }
        double beatNanos = Grid.nanosPerBeat(Math.max(Grid.MIN_BPM / 4.0, Math.min(tempo.bpm(), Grid.MAX_BPM * 4.0)));
        if (!at.rolling) {
            transport.setTempo(beatNanos);
            return;
        }
        locate(transport, nanos, smoothed, beatNanos);
        if (lengths.of(counter.bar()) != length || counter.beatQuarters() != beatQuarters) {
            takeMetre();
            counted = sinceMetreBegan();
            smoothed = counted;
            transport.restartBars(nanos - Math.round(counted * beatNanos), length / beatQuarters, 4 / beatQuarters);
        }
    }

    /** Reads a position, and learns from it how long the bars are. Returns how far the song has gone on, or NaN for a jump. */
    private double count(JackPosition at, double due) {
        int lastBar = counter.bar();
        double lastQuarters = counter.quarters();
        double lastBeat = counter.beatQuarters();
        double lastTick = counter.tickQuarters();
        counter.read(at, due);
        double advance = counter.quarters() - lastQuarters;
        double ended = lengths.of(lastBar);
        boolean crossed = counter.bar() == lastBar + 1;
        if (crossed) {
            double found = due - advance;
            ended = Math.abs(found - ended) <= due + lastTick ? ended : lastBeat * Math.rint(found / lastBeat);
            advance += ended;
        }
        double most = GREATEST_SPURT * due + 2 * lastTick;
        boolean goesOn = crossed
                ? ended > 0 && counter.quarters() <= most && advance >= 0 && advance <= most
                : counter.bar() == lastBar && advance >= 0 && advance <= most;
        double stated = 4 * at.count / at.unit;
        if (stated != statedLength) {
            statedLength = stated;
            lengths.reset(goesOn && crossed ? ended : stated);
            lengths.set(counter.bar(), stated);
        }
        if (goesOn && crossed) {
            lengths.set(lastBar, ended);
        }
        if (at.rolling && counter.quarters() > lengths.of(counter.bar()) + lastTick) {
            double beat = counter.beatQuarters();
            double least = beat * Math.ceil(counter.quarters() / beat);
            lengths.set(counter.bar(), Math.max(least, stated));
        }
        return goesOn ? advance : Double.NaN;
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
        length = lengths.of(counter.bar());
        beatQuarters = counter.beatQuarters();
    }

    private double sinceMetreBegan() {
        return (counter.bar() - lengths.firstLike(counter.bar())) * length + counter.quarters();
    }
}
