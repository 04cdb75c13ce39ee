package likewise.realtime.offline;

import java.util.function.ObjLongConsumer;
import likewise.music.Key;
import likewise.realtime.clock.Transport;
import org.jspecify.annotations.Nullable;

/** What a file is played into: the engine on a virtual clock, or the live one. Times are the file's. */
public interface Playback {
    /** Lets time run on to a time of the file, and returns false if the playback has been stopped. */
    boolean runUntil(long nanos);

    void receive(int source, int message);

    /** Lets go of all that the file holds down. */
    void release();

    /**
     * Takes a message only for what it says about a source's drum parts and MPE zones. This is needed only when some
     * tracks get no answer.
     */
    default void setRole(int source, int message) {}

    /**
     * Runs a command on the transport. The command is also given the engine's time, in nanoseconds, at the start of the
     * file.
     */
    void steer(ObjLongConsumer<Transport> command);

    /** Takes a key signature. {@code before} is the signature that it replaces, or null for the first. */
    void takeKeySignature(@Nullable Key before, Key signature);
}
