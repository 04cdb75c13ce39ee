package likewise.realtime.ports;

/**
 * How to open one device, in its system's way. Two equal endpoints are the same device. Opening throws a
 * {@link likewise.LikewiseException} if the device is busy or missing.
 */
public interface Endpoint {
    /** An open output. */
    interface Writer {
        /**
         * Writes one whole message, and returns whether the device is still there. A short message allocates nothing.
         */
        boolean write(byte[] bytes, int length);

        void close();
    }

    /** Opens the device as an input that feeds the given one, and returns the action that closes it. */
    Runnable openInput(DeviceInput input);

    /** Opens the device as an output. */
    Writer openOutput();
}
