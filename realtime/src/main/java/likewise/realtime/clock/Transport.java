package likewise.realtime.clock;

/** What a clock drives. */
public interface Transport {
    /** At this time the song is at this beat, and goes on at this tempo. */
    void locate(long nanos, double songBeats, double nanosPerBeat);

    /** The same, for a song that has stood still. */
    void start(long nanos, double songBeats, double nanosPerBeat);

    /** Changes the tempo and keeps the position. */
    void setTempo(double nanosPerBeat);

    /** The song has stopped, unless it is located again within so many beats. Time runs on, so that playing is still answered. */
    void stop(int graceBeats);

    /** The song's metre, for a window of a bar. Song beat 0 is on a bar line. */
    void setMetre(double count, double unit);

    /** The metre changes at a time that lies just ahead, and windows start afresh there. */
    void changeMetre(long nanos, double count, double unit);

    /** The metre turns out to have changed at a time that has passed. Windows and song beats start afresh there. */
    void restartBars(long nanos, double count, double unit);

    double nanosPerBeat();
}
