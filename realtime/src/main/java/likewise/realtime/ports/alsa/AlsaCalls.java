package likewise.realtime.ports.alsa;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import java.util.Locale;
import java.util.Map;

/**
 * The libasound functions that Likewise uses. Each method is bound by its name: {@code seqOpen} is snd_seq_open.
 * Pointers are passed as numbers, so that reading or writing an event allocates nothing.
 */
final class AlsaCalls {
    /** A system property with which tests name a library to use in place of libasound. */
    static final String STAND_IN = "likewise.alsa";

    static {
        FunctionMapper names = (library, method) ->
                "snd_" + method.getName().replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT);
        Native.register(
                AlsaCalls.class,
                NativeLibrary.getInstance(
                        System.getProperty(STAND_IN, "libasound.so.2"), Map.of(Library.OPTION_FUNCTION_MAPPER, names)));
    }

    private AlsaCalls() {}

    static native int seqOpen(long[] sequencer, String name, int streams, int mode);

    static native int seqSetClientName(long sequencer, String name);

    static native int seqSetClientPoolInput(long sequencer, long events);

    static native int seqClientId(long sequencer);

    static native int seqCreateSimplePort(long sequencer, String name, int capabilities, int type);

    static native int seqDeleteSimplePort(long sequencer, int port);

    static native int seqConnectFrom(long sequencer, int port, int theirClient, int theirPort);

    static native int seqConnectTo(long sequencer, int port, int theirClient, int theirPort);

    static native int seqEventInput(long sequencer, long eventAddress);

    static native int seqEventOutputDirect(long sequencer, long event);

    static native int seqClientInfoMalloc(long[] info);

    static native void seqClientInfoSetClient(long info, int client);

    static native int seqQueryNextClient(long sequencer, long info);

    static native int seqClientInfoGetClient(long info);

    static native int seqClientInfoGetCard(long info);

    static native String seqClientInfoGetName(long info);

    static native int seqPortInfoMalloc(long[] info);

    static native void seqPortInfoSetClient(long info, int client);

    static native void seqPortInfoSetPort(long info, int port);

    static native int seqQueryNextPort(long sequencer, long info);

    static native int seqPortInfoGetPort(long info);

    static native int seqPortInfoGetCapability(long info);

    static native int seqPortInfoGetType(long info);

    static native String seqPortInfoGetName(long info);

    static native int midiEventNew(long bytes, long[] coder);

    static native void midiEventNoStatus(long coder, int on);

    static native void midiEventResetEncode(long coder);

    static native long midiEventEncode(long coder, long bytes, long count, long event);

    static native long midiEventDecode(long coder, long bytes, long room, long event);
}
