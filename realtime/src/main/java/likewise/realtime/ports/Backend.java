package likewise.realtime.ports;

import java.util.List;
import likewise.realtime.threads.MessageSink;

/**
 * A family of ports that the port manager keeps open, such as the MIDI devices or the JACK client. The port manager
 * makes one call at a time.
 */
public interface Backend {
    /**
     * A port or a built-in sound as the stage page lists it. The components' names are those of the page's JSON.
     *
     * @param chosen whether the routing asks for the port
     * @param activity a count of the messages that have passed, from which the page blinks a light
     */
    record Port(String name, boolean input, boolean chosen, boolean open, long activity) {}

    /** Opens and closes ports until they match the routing. The port manager calls this five times a second. */
    void update(Routing routing);

    /** Returns the outputs that the engine's MIDI should be sent to now. */
    List<MessageSink> sinks();

    /** Returns the ports to show to the player, including those that the routing asks for but that are missing. */
    List<Port> ports(Routing routing);

    void close();
}
