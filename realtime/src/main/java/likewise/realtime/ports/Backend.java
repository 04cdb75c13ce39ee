package likewise.realtime.ports;

import java.util.List;
import likewise.realtime.threads.MessageSink;

/** A family of ports that the port manager keeps open. Only the port manager's thread uses it. */
public interface Backend {
    /**
     * A port or a sound as the player sees it.
     *
     * @param activity grows with each message
     */
    record Port(String name, boolean input, boolean chosen, boolean open, long activity) {}

    /** Opens and closes ports until they are as wanted. It is called five times a second. */
    void update(Routing routing);

    List<MessageSink> sinks();

    List<Port> ports(Routing routing);

    void close();
}
