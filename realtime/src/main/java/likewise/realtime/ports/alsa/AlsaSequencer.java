package likewise.realtime.ports.alsa;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import likewise.LikewiseException;
import likewise.realtime.ports.Device;
import likewise.realtime.ports.DeviceInput;
import likewise.realtime.ports.Endpoint;
import likewise.realtime.threads.WorkLoop;
import org.jspecify.annotations.Nullable;

/**
 * This process's client of the ALSA sequencer. One thread sleeps in the kernel until an event comes for any of the
 * client's ports, and hands the event to that port's input.
 */
public final class AlsaSequencer {
    private static final String NAME = "Likewise";

    // From alsa/seq.h and alsa/seq_event.h.
    private static final int DUPLEX_STREAMS = 3;
    private static final int READ = 1;
    private static final int WRITE = 1 << 1;
    private static final int DUPLEX = 1 << 4;
    private static final int READABLE = READ | 1 << 5;
    private static final int WRITABLE = WRITE | 1 << 6;
    private static final int NO_EXPORT = 1 << 7;
    private static final int UMP_ENDPOINT = 1 << 9;
    private static final int HARDWARE = 1 << 16;
    private static final int MIDI_APPLICATION = 1 << 1 | 1 << 17 | 1 << 20;
    private static final int UNSUBSCRIBED = 67;
    private static final int SYSEX = 130;

    // Offsets in snd_seq_event_t.
    private static final int DESTINATION_PORT = 15;
    private static final int SENDER_CLIENT = 16;
    private static final int SYSEX_LENGTH = 16;
    private static final int SYSEX_DATA = 20;

    // The results -EINTR and -ENOSPC of reading an event.
    private static final int INTERRUPTED = -4;
    private static final int OVERRUN = -28;

    /** Opens the client when it is first needed. The client lasts as long as the process. */
    private static final class Singleton {
        static final Optional<AlsaSequencer> CLIENT = open();
    }

    /** A null pointer, whose offsets are therefore absolute addresses. Reading through it allocates nothing. */
    private final Pointer memory = new Pointer(0);

    private final long handle;
    private final long[] clientInfo = {0};
    private final long[] portInfo = {0};

    /** The input that listens on each of this client's ports, indexed by the port's number. */
    private final AtomicReferenceArray<@Nullable DeviceInput> inputs = new AtomicReferenceArray<>(256);

    private int ownPort = -1;
    private int ownPortUsers;

    private AlsaSequencer(long handle) {
        this.handle = handle;
        AlsaCalls.seqSetClientName(handle, NAME);
        // An input pool of 2000 events is the most that the kernel allows.
        AlsaCalls.seqSetClientPoolInput(handle, 2000);
        AlsaCalls.seqClientInfoMalloc(clientInfo);
        AlsaCalls.seqPortInfoMalloc(portInfo);
    }

    /** Returns the process's client, or empty if this system has no sequencer that can be opened. */
    public static Optional<AlsaSequencer> get() {
        return System.getProperty(AlsaCalls.STAND_IN) != null || Files.isWritable(Path.of("/dev/snd/seq"))
                ? Singleton.CLIENT
                : Optional.empty();
    }

    private static Optional<AlsaSequencer> open() {
        long[] handle = {0};
        try {
            if (Native.POINTER_SIZE != Long.BYTES || AlsaCalls.seqOpen(handle, "default", DUPLEX_STREAMS, 0) < 0) {
                return Optional.empty();
            }
        } catch (LinkageError e) {
            return Optional.empty();
        }
        AlsaSequencer sequencer = new AlsaSequencer(handle[0]);
        new WorkLoop("alsa", System.err::println, sequencer.eventReader()).start();
        return Optional.of(sequencer);
    }

    /** Returns the other clients' ports in order, each with the number of its sound card, or -1 if it has none. */
    public synchronized Map<Device, Integer> ports() {
        Map<Device, Integer> ports = new LinkedHashMap<>();
        // Client 0 is the system's.
        AlsaCalls.seqClientInfoSetClient(clientInfo[0], 0);
        while (AlsaCalls.seqQueryNextClient(handle, clientInfo[0]) >= 0) {
            int client = AlsaCalls.seqClientInfoGetClient(clientInfo[0]);
            AlsaCalls.seqPortInfoSetClient(portInfo[0], client);
            AlsaCalls.seqPortInfoSetPort(portInfo[0], -1);
            while (client != AlsaCalls.seqClientId(handle) && AlsaCalls.seqQueryNextPort(handle, portInfo[0]) >= 0) {
                addPort(client, ports);
            }
        }
        return ports;
    }

    private void addPort(int client, Map<Device, Integer> ports) {
        String owner = AlsaCalls.seqClientInfoGetName(clientInfo[0]).strip();
        String name = AlsaCalls.seqPortInfoGetName(portInfo[0]).strip();
        int port = AlsaCalls.seqPortInfoGetPort(portInfo[0]);
        Device.Kind kind = (AlsaCalls.seqPortInfoGetType(portInfo[0]) & HARDWARE) != 0
                ? Device.Kind.HARDWARE
                : Device.Kind.PROGRAM;
        int capabilities = AlsaCalls.seqPortInfoGetCapability(portInfo[0]);
        // A MIDI 2.0 device has a port for each group, and one for its endpoint that repeats them all.
        boolean isUmpEndpoint = kind == Device.Kind.HARDWARE && (capabilities & UMP_ENDPOINT) != 0;
        for (int side : new int[] {READABLE, WRITABLE}) {
            if ((capabilities & (side | NO_EXPORT)) == side) {
                ports.put(
                        new Device(
                                name.startsWith(owner) ? name : owner + ": " + name,
                                side == READABLE,
                                "sequencer port " + client + ":" + port,
                                isUmpEndpoint ? Device.Kind.ALIAS : kind,
                                new ForeignPort(this, client, port, kind)),
                        AlsaCalls.seqClientInfoGetCard(clientInfo[0]));
            }
        }
    }

    /** Returns the port called Likewise, which serves as both an input and an output. */
    public Endpoint ownPort() {
        return new OwnPort(this);
    }

    private record OwnPort(AlsaSequencer sequencer) implements Endpoint {
        @Override
        public Runnable openInput(DeviceInput input) {
            return sequencer.listen(sequencer.acquireOwnPort(), input);
        }

        @Override
        public Writer openOutput() {
            return sequencer.writer(sequencer.acquireOwnPort(), false);
        }
    }

    /**
     * Another client's port. Each connection to one gets a private port of Likewise's, which other programs are not
     * offered.
     */
    private record ForeignPort(AlsaSequencer sequencer, int client, int port, Device.Kind kind) implements Endpoint {
        @Override
        public Runnable openInput(DeviceInput input) {
            int localPort = sequencer.createPort(NAME + " input", WRITE | NO_EXPORT);
            Runnable closer = sequencer.listen(localPort, input);
            check(AlsaCalls.seqConnectFrom(sequencer.handle, localPort, client, port), closer);
            return closer;
        }

        @Override
        public Writer openOutput() {
            int localPort = sequencer.createPort(NAME + " output", READ | NO_EXPORT);
            Writer writer = sequencer.writer(localPort, kind == Device.Kind.HARDWARE);
            check(AlsaCalls.seqConnectTo(sequencer.handle, localPort, client, port), writer::close);
            return writer;
        }

        private void check(int result, Runnable closer) {
            if (result < 0) {
                closer.run();
                throw new LikewiseException(
                        "The MIDI port " + client + ":" + port + " is busy. Close it in the program that has it open.");
            }
        }
    }

    private int createPort(String name, int capabilities) {
        int port = AlsaCalls.seqCreateSimplePort(handle, name, capabilities, MIDI_APPLICATION);
        if (port < 0) {
            throw new LikewiseException("The ALSA sequencer has no room for another port. Close a MIDI program.");
        }
        return port;
    }

    /** Returns the number of the port called Likewise. The first of its two users, input and output, creates it. */
    private synchronized int acquireOwnPort() {
        ownPort = ownPortUsers == 0 ? createPort(NAME, READABLE | WRITABLE | DUPLEX) : ownPort;
        ownPortUsers++;
        return ownPort;
    }

    /** Deletes one of this client's ports. The port called Likewise stays until both of its users have released it. */
    private synchronized void releasePort(int port) {
        if (ownPortUsers == 0 || port != ownPort || --ownPortUsers == 0) {
            AlsaCalls.seqDeleteSimplePort(handle, port);
        }
    }

    private Runnable listen(int port, DeviceInput input) {
        inputs.set(port, input);
        return () -> {
            inputs.set(port, null);
            releasePort(port);
        };
    }

    private Endpoint.Writer writer(int port, boolean paced) {
        return new AlsaWriter(handle, port, paced, () -> releasePort(port));
    }

    /** Returns the work of the reading thread. Each round waits for one event and delivers it. */
    private WorkLoop.Work eventReader() {
        Memory address = new Memory(Long.BYTES);
        // Twelve bytes hold the longest event but SysEx, which is an RPN of four control changes.
        Memory bytes = new Memory(12);
        long[] decoder = {0};
        AlsaCalls.midiEventNew(0, decoder);
        AlsaCalls.midiEventNoStatus(decoder[0], 1);
        return () -> {
            int result = AlsaCalls.seqEventInput(handle, Pointer.nativeValue(address));
            if (result >= 0) {
                deliver(address.getLong(0), decoder[0], bytes);
            } else if (result != INTERRUPTED) {
                // Events were lost, and one may have been a note-off, so every input's notes are ended.
                IntStream.range(0, inputs.length())
                        .mapToObj(inputs::get)
                        .filter(Objects::nonNull)
                        .forEach(DeviceInput::releaseHeldNotes);
                return result == OVERRUN ? 0 : 100_000_000;
            }
            return 0;
        };
    }

    private void deliver(long event, long decoder, Memory bytes) {
        DeviceInput input = inputs.get(memory.getByte(event + DESTINATION_PORT) & 0xFF);
        int type = memory.getByte(event) & 0xFF;
        if (input == null) {
            return;
        }
        if (type == UNSUBSCRIBED) {
            // A sender that leaves may have held notes. Likewise's own port is also told when a listener leaves, which
            // ends nothing.
            if ((memory.getByte(event + SENDER_CLIENT) & 0xFF) != AlsaCalls.seqClientId(handle)) {
                input.releaseHeldNotes();
            }
            return;
        }
        long data = type == SYSEX ? memory.getLong(event + SYSEX_DATA) : Pointer.nativeValue(bytes);
        long length = type == SYSEX
                ? memory.getInt(event + SYSEX_LENGTH)
                : AlsaCalls.midiEventDecode(decoder, data, bytes.size(), event);
        for (long i = 0; i < length; i++) {
            input.receiveByte(memory.getByte(data + i));
        }
    }
}
