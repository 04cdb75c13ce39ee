package likewise.realtime.ports.coremidi;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * The CoreMIDI functions that Likewise uses. Each method is bound by its name: {@code clientCreate} is
 * MIDIClientCreate. CoreMIDI's objects are 32-bit numbers on every processor.
 */
final class CoreMidiCalls {
    /** A MIDIReadProc, which CoreMIDI calls on a thread of its own with the address of a list of packets. */
    public interface Reader extends com.sun.jna.Callback {
        void read(long packets, long unused, long unusedToo);
    }

    /** The clock that packets are stamped with. */
    static final class Mach {
        static {
            register(Mach.class, "/usr/lib/libSystem.B.dylib", name -> "mach_absolute_time");
        }

        private Mach() {}

        static native long now();
    }

    /** Makes CoreFoundation strings. They are never released, as the ports last as long as the process. */
    static final class Strings {
        static final int UTF_8 = 0x08000100;

        static {
            register(Strings.class, framework("CoreFoundation"), name -> "CFStringCreateWithCString");
        }

        private Strings() {}

        static native long create(long allocator, String text, int encoding);
    }

    static final NativeLibrary LIBRARY = register(
            CoreMidiCalls.class,
            framework("CoreMIDI"),
            name -> "MIDI" + Character.toUpperCase(name.charAt(0)) + name.substring(1));

    private CoreMidiCalls() {}

    private static String framework(String name) {
        return "/System/Library/Frameworks/" + name + ".framework/" + name;
    }

    /** Binds a class's native methods to a library. {@code names} gives the C function for each method's name. */
    private static NativeLibrary register(Class<?> calls, String path, UnaryOperator<String> names) {
        FunctionMapper mapper = (unused, method) -> names.apply(method.getName());
        NativeLibrary library = NativeLibrary.getInstance(
                System.getProperty(CoreMidiPorts.STAND_IN, path), Map.of(Library.OPTION_FUNCTION_MAPPER, mapper));
        Native.register(calls, library);
        return library;
    }

    static native int clientCreate(long name, long notify, long unused, int[] client);

    static native int sourceCreate(int client, long name, int[] source);

    static native int destinationCreate(int client, long name, Reader reader, long unused, int[] destination);

    static native int objectSetIntegerProperty(int object, long property, int value);

    static native int received(int source, long packets);

    static native int endpointDispose(int endpoint);
}
