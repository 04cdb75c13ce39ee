package likewise.realtime.ports.jack;

import com.sun.jna.Callback;
import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import com.sun.jna.PointerType;
import java.util.Locale;
import java.util.Map;

/**
 * The JACK functions that run in every period, and the latency functions, which JNAJack lacks. JNAJack's versions make
 * a Java object for each pointer and event. These take addresses as numbers, and allocate nothing. Each method is bound
 * by its name: {@code portGetBuffer} is jack_port_get_buffer.
 */
final class JackCalls {
    static {
        Map<String, Object> options = Map.of(Library.OPTION_FUNCTION_MAPPER, (FunctionMapper) (library, method) ->
                "jack_" + method.getName().replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT));
        Native.register(JackCalls.class, NativeLibrary.getInstance(Platform.isWindows() ? "jack64" : "jack", options));
    }

    /** JACK calls this to have the client set its ports' capture latency (mode 0) or playback latency (mode 1). */
    interface LatencyCallback extends Callback {
        void invoke(int mode, long unused);
    }

    private JackCalls() {}

    static long address(PointerType handle) {
        return Pointer.nativeValue(handle.getPointer());
    }

    static native long portGetBuffer(long port, int frames);

    static native int getSampleRate(long client);

    static native int portConnected(long port);

    static native int midiGetEventCount(long buffer);

    static native int midiEventGet(long event, long buffer, int index);

    static native void midiClearBuffer(long buffer);

    /** Returns the address at which to write a message of the given size, or 0 if the buffer is full. */
    static native long midiEventReserve(long buffer, int frame, long size);

    static native int transportQuery(long client, long position);

    static native int setLatencyCallback(long client, LatencyCallback callback, long argument);

    static native void portGetLatencyRange(long port, int mode, int[] range);

    static native void portSetLatencyRange(long port, int mode, int[] range);
}
