package likewise.midi;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Converts between a MIDI file's ticks and nanoseconds from its start. */
public final class TempoMap {
    public static final int DEFAULT_MICROS_PER_QUARTER = 500_000;

    /** A stretch of one tempo, with the tick and the time at which it starts. */
    public record Tempo(long tick, double nanos, int microsPerQuarter) {}

    private final int ticksPerQuarter;
    private final List<Tempo> tempos = new ArrayList<>(List.of(new Tempo(0, 0, DEFAULT_MICROS_PER_QUARTER)));

    public TempoMap(int ticksPerQuarter) {
        this.ticksPerQuarter = ticksPerQuarter;
    }

    public int ticksPerQuarter() {
        return ticksPerQuarter;
    }

    /** Adds a change of tempo, which must be no earlier than the last. One at the same tick replaces the last. */
    public void add(long tick, int microsPerQuarter) {
        Tempo last = tempos.get(tempos.size() - 1);
        Tempo next = new Tempo(tick, last.nanos() + (tick - last.tick()) * nanosPerTick(last), microsPerQuarter);
        if (last.tick() == tick) {
            tempos.set(tempos.size() - 1, next);
        } else {
            tempos.add(next);
        }
    }

    public List<Tempo> tempos() {
        return Collections.unmodifiableList(tempos);
    }

    public long nanosAt(long tick) {
        Tempo tempo = tempoAt(Tempo::tick, (double) tick);
        return Math.round(tempo.nanos() + (tick - tempo.tick()) * nanosPerTick(tempo));
    }

    /** Returns the tick that is nearest to a time. */
    public long tickAt(long nanos) {
        return tickAt(nanos, 1);
    }

    /** Returns the nearest tick to a time, at a resolution that is {@code finer} times the file's. */
    public long tickAt(long nanos, int finer) {
        Tempo tempo = tempoAt(Tempo::nanos, (double) nanos);
        return finer * tempo.tick() + Math.round(finer * (nanos - tempo.nanos()) / nanosPerTick(tempo));
    }

    private double nanosPerTick(Tempo tempo) {
        return 1000.0 * tempo.microsPerQuarter() / ticksPerQuarter;
    }

    /** Returns the last tempo that starts no later than a moment, in the unit that {@code start} gives. */
    private Tempo tempoAt(ToDoubleFunction<Tempo> start, double moment) {
        int low = 0;
        int high = tempos.size() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (start.applyAsDouble(tempos.get(middle)) <= moment) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return tempos.get(low);
    }
}
