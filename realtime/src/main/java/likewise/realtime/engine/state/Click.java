package likewise.realtime.engine.state;

/** When the metronome sounds. */
public enum Click {
    /** While a change needs the grid and the clock is the internal one, so nothing else gives the beat. */
    AUTO,
    ON,
    OFF
}
