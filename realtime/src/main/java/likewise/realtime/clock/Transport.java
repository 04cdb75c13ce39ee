package likewise.realtime.clock;

/** The song's position, tempo and metre, as a clock sets them. A beat is a quarter note. */
public interface Transport {
    /** Says that the song is at {@code songBeats} at the time {@code nanos}, and goes on at the given tempo. */
    void locate(long nanos, double songBeats, double nanosPerBeat);

    /** Locates a song that has been standing still, and starts it. */
    void start(long nanos, double songBeats, double nanosPerBeat);

    /** Changes the tempo and keeps the position. */
    void setTempo(double nanosPerBeat);

    /**
     * Says that the song has stopped, unless it is located again within {@code graceBeats}. The grid runs on, so that
     * playing is still answered.
     */
    void stop(int graceBeats);

    /** Sets the song's metre, which decides the length of a window of one bar. The song's beat 0 is on a bar line. */
    void setMetre(double count, double unit);

    /** Changes the metre at a time that lies just ahead. Windows start afresh at that time. */
    void changeMetre(long nanos, double count, double unit);

    /**
     * Changes the metre at a time that has already passed. Windows and the count of the song's beats start afresh at
     * that time.
     */
    void restartBars(long nanos, double count, double unit);

    double nanosPerBeat();
}
