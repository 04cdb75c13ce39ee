package likewise.realtime.ports;

/**
 * A port or a sound as the player sees it.
 *
 * @param activity grows with each message
 */
public record Port(String name, boolean input, boolean chosen, boolean open, long activity) {}
