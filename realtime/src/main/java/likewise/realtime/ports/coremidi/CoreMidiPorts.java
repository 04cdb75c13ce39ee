package likewise.realtime.ports.coremidi;

import com.sun.jna.CallbackThreadInitializer;
import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import likewise.LikewiseException;
import likewise.realtime.ports.DeviceInput;
import likewise.realtime.ports.Endpoint;
import likewise.realtime.threads.SysExRing;
import org.jspecify.annotations.Nullable;

/** Likewise's own ports on macOS: a virtual source and a virtual destination, both called Likewise. */
public final class CoreMidiPorts implements Endpoint {
    /**
     * A system property with which tests name a library to use in place of the system's. Setting the property
     * "likewise.coremidi.arm" to true says that the library lays packets out as on ARM.
     */
    static final String STAND_IN = "likewise.coremidi";

    // Offsets in MIDIPacketList and MIDIPacket, which are packed to four bytes.
    private static final int FIRST_PACKET = 4;
    private static final int PACKET_LENGTH = 8;
    private static final int PACKET_DATA = 10;

    /**
     * The destination's unique id, which spells "Lkwi"; the source has the next. DAWs remember a port by its id, which
     * would otherwise be new at each start.
     */
    private static final int UNIQUE_ID = 0x4C6B7769;

    private static @Nullable CoreMidiPorts instance;

    private final long name = CoreMidiCalls.Strings.create(0, "Likewise", CoreMidiCalls.Strings.UTF_8);
    private final int[] client = {0};

    /** On ARM each packet starts at a multiple of four bytes. On Intel it starts straight after the packet before. */
    private final long packetAlignment = Platform.isARM() || Boolean.getBoolean(STAND_IN + ".arm") ? 4 : 1;

    /** A null pointer, whose offsets are therefore absolute addresses. Reading through it allocates nothing. */
    private final Pointer memory = new Pointer(0);

    /** The callback is held for good, as CoreMIDI may still be inside it when the destination is closed. */
    private final CoreMidiCalls.Reader reader = (packets, unused, unusedToo) -> read(packets);

    private volatile @Nullable DeviceInput listener;

    private CoreMidiPorts() {
        check(CoreMidiCalls.clientCreate(name, 0, 0, client));
        // CoreMidi4J shares CoreMIDI's callback thread, and crashes if that thread is attached to the JVM. So the
        // thread is detached again after each call.
        Native.setCallbackThreadInitializer(reader, new CallbackThreadInitializer(true, true, "likewise-coremidi"));
        // This binds the native call now, before any note needs it.
        CoreMidiCalls.Mach.now();
    }

    /** Returns whether a test has named a library to use in place of CoreMIDI. */
    public static boolean hasStandIn() {
        return System.getProperty(STAND_IN) != null;
    }

    /** Returns the process's one instance, and makes its CoreMIDI client on the first call. */
    public static synchronized Endpoint get() {
        try {
            instance = instance == null ? new CoreMidiPorts() : instance;
            return instance;
        } catch (LinkageError e) {
            throw failure("its library did not load");
        }
    }

    private static void check(int status) {
        if (status != 0) {
            throw failure("error " + status);
        }
    }

    private static LikewiseException failure(String reason) {
        return new LikewiseException("CoreMIDI made no port for Likewise (" + reason
                + "). Put the IAC Driver online in Audio MIDI Setup, and name its bus, as in --out \"Bus 1\".");
    }

    /**
     * Gives an endpoint its fixed id. A second copy of Likewise is refused the id, and keeps the one that CoreMIDI
     * chose.
     */
    private static void setUniqueId(int endpoint, int id) {
        Pointer property = CoreMidiCalls.LIBRARY.getGlobalVariableAddress("kMIDIPropertyUniqueID");
        CoreMidiCalls.objectSetIntegerProperty(endpoint, property.getLong(0), id);
    }

    @Override
    public Runnable openInput(DeviceInput input) {
        int[] destination = {0};
        listener = input;
        check(CoreMidiCalls.destinationCreate(client[0], name, reader, 0, destination));
        setUniqueId(destination[0], UNIQUE_ID);
        return () -> {
            listener = null;
            CoreMidiCalls.endpointDispose(destination[0]);
        };
    }

    private void read(long packets) {
        DeviceInput input = listener;
        long packet = packets + FIRST_PACKET;
        for (int left = memory.getInt(packets); left > 0 && input != null; left--) {
            long end = packet + PACKET_DATA + Short.toUnsignedInt(memory.getShort(packet + PACKET_LENGTH));
            for (long at = packet + PACKET_DATA; at < end; at++) {
                input.receiveByte(memory.getByte(at));
            }
            packet = (end + packetAlignment - 1) & -packetAlignment;
        }
    }

    @Override
    public Writer openOutput() {
        int[] source = {0};
        check(CoreMidiCalls.sourceCreate(client[0], name, source));
        setUniqueId(source[0], UNIQUE_ID + 1);
        Memory packets = new Memory(FIRST_PACKET + PACKET_DATA + SysExRing.MAX_BYTES);
        packets.setInt(0, 1);
        return new Writer() {
            @Override
            public boolean write(byte[] bytes, int length) {
                // From a virtual source, a time of 0 does not mean now.
                packets.setLong(FIRST_PACKET, CoreMidiCalls.Mach.now());
                packets.setShort(FIRST_PACKET + PACKET_LENGTH, (short) length);
                packets.write(FIRST_PACKET + PACKET_DATA, bytes, 0, length);
                return CoreMidiCalls.received(source[0], Pointer.nativeValue(packets)) == 0;
            }

            @Override
            public void close() {
                CoreMidiCalls.endpointDispose(source[0]);
            }
        };
    }
}
