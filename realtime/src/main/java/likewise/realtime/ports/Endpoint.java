package likewise.realtime.ports;

/** How a system opens one of its devices. Two that are equal are the same device. Either call may throw a {@link LikewiseException}. */
public interface Endpoint {
    /** An open output. */
    interface Writer {
        /** Takes one whole message, and tells whether the device is still there. For a short one it allocates nothing. */
        boolean write(byte[] bytes, int length);

        void close();
    }

    /** Opens it as an input, and returns what closes it. */
    Runnable listen(DeviceInput input);

    Writer connect();
}
