package likewise.realtime.clock;

/** What a clock drives. */
public interface Transport {
    /** At this time the song is at this beat, and goes on at this tempo. */
    void locate(long nanos, double songBeats, double nanosPerBeat);

    /** Changes the tempo and keeps the position. */
    void setTempo(double nanosPerBeat);

    /** The song has stopped. Time runs on, so that playing is still answered. */
    void stop();

    /** The song's metre, for a window of a bar. Song beats go on counting from 0. */
    void setMetre(double count, double unit);

    /** The metre changes at a time that lies just ahead, and windows start afresh there. */
    void changeMetre(long nanos, double count, double unit);

    double nanosPerBeat();
}
