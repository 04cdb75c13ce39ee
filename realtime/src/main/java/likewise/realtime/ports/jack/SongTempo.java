package likewise.realtime.ports.jack;

/**
 * A timebase master's tempo, in quarter notes a minute. Some state it in the metre's beats and some in quarter notes, and
 * Ardour 7 states its first throughout. So what is stated holds only while bar, beat and tick advance at that pace.
 */
final class SongTempo {
    private static final double LEAST_MINUTES = 0.03 / 60;
    private static final int LEAST_TICKS = 12;

    private double stated;
    private double beatQuarters;
    private double bpm;

    /** The stretch of the song that one tempo explains, and the tempos that do. */
    private double minutes;

    private double quarters;
    private double slowest;
    private double fastest;

    double bpm() {
        return bpm;
    }

    /** The master says so many beats a minute, of so many quarter notes each. */
    void state(double newStated, double newBeatQuarters) {
        if (newStated != stated || newBeatQuarters != beatQuarters) {
            boolean inQuarters = bpm == stated && newBeatQuarters == beatQuarters;
            stated = newStated;
            beatQuarters = newBeatQuarters;
            bpm = inQuarters ? stated : stated * beatQuarters;
            restart();
        }
    }

    void restart() {
        minutes = 0;
        quarters = 0;
        slowest = 0;
        fastest = Double.POSITIVE_INFINITY;
    }

    /** The song has gone on so far in such a time, give or take its rounding to ticks. */
    void measure(double moreMinutes, double moreQuarters, double tickQuarters) {
        boolean first = minutes == 0;
        minutes += moreMinutes;
        quarters += moreQuarters;
        slowest = Math.max(slowest, (quarters - 1.5 * tickQuarters) / minutes);
        fastest = Math.min(fastest, (quarters + 1.5 * tickQuarters) / minutes);
        if (slowest > fastest) {
            restart();
        } else if (!first && minutes >= LEAST_MINUTES && quarters >= LEAST_TICKS * tickQuarters && !fits(bpm)) {
            bpm = fits(stated * beatQuarters) ? stated * beatQuarters : fits(stated) ? stated : roundest();
        }
    }

    private boolean fits(double tempo) {
        return tempo >= slowest && tempo <= fastest;
    }

    /** People choose round tempos, so this is soon the very one. */
    private double roundest() {
        double middle = (slowest + fastest) / 2;
        for (int scale = 1; scale <= 100; scale *= 10) {
            if (fits(Math.rint(middle * scale) / scale)) {
                return Math.rint(middle * scale) / scale;
            }
        }
        return middle;
    }
}
