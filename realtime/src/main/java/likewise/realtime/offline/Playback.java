package likewise.realtime.offline;

import java.util.function.ObjLongConsumer;
import likewise.music.Key;
import likewise.realtime.clock.Transport;
import org.jspecify.annotations.Nullable;

/** What a file is played into: the engine on a virtual clock, or the live one. Times are the file's. */
public interface Playback {
    /** Lets time run on. False if the playback has been stopped. */
    boolean reach(long nanos);

    void receive(int source, int message);

    /** Lets go of all that the file holds down. */
    void release();

    /** Where some tracks get no answer: takes a message only for what it says of a source's channels. */
    default void setRole(int source, int message) {}

    /** The command is told the engine's time at the file's start. */
    void steer(ObjLongConsumer<Transport> command);

    /** A key signature, and the one that it replaces. */
    void heed(@Nullable Key before, Key signature);
}
