package likewise.realtime.ports.jack;

/**
 * Works out a timebase master's tempo, in quarter notes a minute. Some masters state it in the metre's beats and some
 * in quarter notes, and Ardour 7 states its first tempo throughout a song. So the stated tempo is believed only while
 * bar, beat and tick advance at that pace.
 */
final class SongTempo {
    /** The shortest measurement that may overrule the present tempo: 30 ms. */
    private static final double MIN_MINUTES = 0.03 / 60;

    /** The fewest ticks that a measurement must span to overrule the present tempo. */
    private static final int MIN_TICKS = 12;

    private double statedBpm;
    private double beatQuarters;
    private double bpm;

    /** The duration of the latest stretch of the song that a single tempo can explain. */
    private double minutes;

    /** The length of that stretch in quarter notes. */
    private double quarters;

    /** The lowest tempo that explains the stretch. */
    private double slowestBpm;

    /** The highest tempo that explains the stretch. */
    private double fastestBpm;

    double bpm() {
        return bpm;
    }

    /** Takes the tempo that the master states, in beats a minute, and the length of its beat in quarter notes. */
    void setStated(double newStated, double newBeatQuarters) {
        if (newStated != statedBpm || newBeatQuarters != beatQuarters) {
            boolean inQuarters = bpm == statedBpm && newBeatQuarters == beatQuarters;
            statedBpm = newStated;
            beatQuarters = newBeatQuarters;
            bpm = inQuarters ? statedBpm : statedBpm * beatQuarters;
            restart();
        }
    }

    /** Starts a new measurement, as is needed after a jump or a change of tempo. */
    void restart() {
        minutes = 0;
        quarters = 0;
        slowestBpm = 0;
        fastestBpm = Double.POSITIVE_INFINITY;
    }

    /**
     * Adds one period's time and advance to the measurement, and corrects the tempo if it no longer fits. The advance
     * may be off by a tick and a half, as the master rounds to ticks.
     */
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

    /**
     * Returns a tempo that fits with as few decimals as possible. People choose round tempos, so this is soon exact.
     */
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
