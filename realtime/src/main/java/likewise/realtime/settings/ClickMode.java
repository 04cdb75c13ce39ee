package likewise.realtime.settings;

/** When the metronome sounds. */
public enum ClickMode {
    /** While the preset needs the player to keep time, and nothing else gives the beat. */
    AUTO,
    ON,
    OFF
}
