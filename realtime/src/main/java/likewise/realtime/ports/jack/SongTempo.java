package likewise.realtime.ports.jack;

/**
 * A timebase master's tempo, in quarter notes a minute. Some state it in the metre's beats and some in quarter notes, and
 * Ardour 7 states its first throughout. So what is stated holds only while bar, beat and tick advance at that pace.
 */
final class SongTempo {
    private static final double MIN_MINUTES = 0.03 / 60;
    private static final int MIN_TICKS = 12;

    private double statedBpm;
    private double beatQuarters;
    private double bpm;

    /** The stretch of the song that one tempo explains, and the tempos that do. */
    private double minutes;

    private double quarters;
    private double slowestBpm;
    private double fastestBpm;

    double bpm() {
        return bpm;
    }

    /** The master says so many beats a minute, of so many quarter notes each. */
    void setStated(double newStated, double newBeatQuarters) {
        if (newStated != statedBpm || newBeatQuarters != beatQuarters) {
            boolean inQuarters = bpm == statedBpm && newBeatQuarters == beatQuarters;
            statedBpm = newStated;
            beatQuarters = newBeatQuarters;
            bpm = inQuarters ? statedBpm : statedBpm * beatQuarters;
            restart();
        }
    }

    void restart() {
        minutes = 0;
        quarters = 0;
        slowestBpm = 0;
        fastestBpm = Double.POSITIVE_INFINITY;
    }

    /** The song has gone on so far in such a time, give or take its rounding to ticks. */
    void measure(double moreMinutes, double moreQuarters, double tickQuarters) {
        boolean first = minutes == 0;
        minutes += moreMinutes;
        quarters += moreQuarters;
        slowestBpm = Math.max(slowestBpm, (quarters - 1.5 * tickQuarters) / minutes);
        fastestBpm = Math.min(fastestBpm, (quarters + 1.5 * tickQuarters) / minutes);
        if (slowestBpm > fastestBpm) {
            restart();
        } else if (!first && minutes >= MIN_MINUTES && quarters >= MIN_TICKS * tickQuarters && !fits(bpm)) {
            bpm = fits(statedBpm * beatQuarters)
                    ? statedBpm * beatQuarters
                    : fits(statedBpm) ? statedBpm : roundestFittingBpm();
        }
    }

    private boolean fits(double tempo) {
        return tempo >= slowestBpm && tempo <= fastestBpm;
    }

    /** People choose round tempos, so this is soon the very one. */
    private double roundestFittingBpm() {
        double middle = (slowestBpm + fastestBpm) / 2;
        for (int scale = 1; scale <= 100; scale *= 10) {
            if (fits(Math.rint(middle * scale) / scale)) {
                return Math.rint(middle * scale) / scale;
            }
        }
        return middle;
    }
}
