package likewise.realtime.ports.jack;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.util.Locale;
import java.util.Map;

/**
 * The JACK functions that run in every period. JNAJack's versions make a Java object for each pointer and event; these
 * take addresses as numbers, and allocate nothing.
 */
final class JackCalls {
    static {
        Map<String, Object> options = Map.of(Library.OPTION_FUNCTION_MAPPER, (FunctionMapper) (library, method) ->
                "jack_" + method.getName().replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT));
        Native.register(JackCalls.class, NativeLibrary.getInstance(Platform.isWindows() ? "jack64" : "jack", options));
    }

    private JackCalls() {}

    static native long portGetBuffer(long port, int frames);

    static native int getSampleRate(long client);

    static native int portConnected(long port);

    static native int midiGetEventCount(long buffer);

    static native int midiEventGet(long event, long buffer, int index);

    static native void midiClearBuffer(long buffer);

    /** Returns 0 if the buffer is full. */
    static native long midiEventReserve(long buffer, int frame, long size);

    static native int transportQuery(long client, long position);
}
