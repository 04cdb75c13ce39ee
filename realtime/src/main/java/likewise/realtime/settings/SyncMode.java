package likewise.realtime.settings;

/** Where a repeating figure starts. */
public enum SyncMode {
    /** As {@link #GRID} under a clock that other music shares, and otherwise as {@link #KEY}. */
    AUTO,
    /** At the moment when its key is struck. */
    KEY,
    /** On the clock's steps, wherever its key falls. */
    GRID
}
