package likewise.midi;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Encodes one track of a format 1 MIDI file as its events arrive. */
public final class TrackWriter {
    /** The name of the track that holds a file's tempos and signatures. */
    public static final String TEMPO_TRACK = "Tempo";

    /** How many bytes a streamed track gathers before it writes them to its file. */
    private static final int SPILL_BYTES = 1 << 16;

    private static final int MARKER = 0x06;
    private static final int MAX_DELTA = 0x0FFF_FFFF;

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    /** The file that a streamed track is written to, or null if the track is kept in memory. */
    private @Nullable FileChannel spill;

    private long tick;
    private long endTick;

    /** Starts a track. If the name is empty, the track gets no name event. */
    public TrackWriter(String name) {
        if (!name.isEmpty()) {
            meta(0, TrackParser.TRACK_NAME, name.getBytes(StandardCharsets.UTF_8));
        }
    }

    /** Returns an empty writer whose delta times carry on from this one's last event. */
    public TrackWriter continuation() {
        TrackWriter next = new TrackWriter("");
        next.tick = tick;
        return next;
    }

    /** Returns the bytes that have been encoded since the last call. Later events carry on from them. */
    public byte[] drain() {
        byte[] encoded = bytes.toByteArray();
        bytes.reset();
        return encoded;
    }

    /**
     * Adds a channel message, or the SysEx that a {@link RoleMessage} stands for. A message whose tick is before the
     * last event's goes at the last event's tick.
     */
    public void add(long atTick, int message) {
        if (Midi.command(message) == Midi.SYSTEM) {
            sysEx(atTick, Midi.SYSTEM, RoleMessage.toSysEx(message));
            return;
        }
        writeDelta(atTick);
        bytes.write(Midi.status(message));
        bytes.write(Midi.data1(message));
        if (Midi.dataLength(Midi.status(message)) == 2) {
            bytes.write(Midi.data2(message));
        }
    }

    public void tempo(long atTick, int microsPerQuarter) {
        meta(atTick, TrackParser.TEMPO, bigEndian(microsPerQuarter, 3));
    }

    public void signature(long atTick, MidiFile.Signature signature) {
        meta(atTick, signature.type(), bigEndian(signature.value(), signature.length()));
    }

    /** Returns the header chunk of a format 1 file with the given number of tracks. */
    public static byte[] fileHeader(int ticksPerQuarter, int tracks) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.writeBytes("MThd".getBytes(StandardCharsets.US_ASCII));
        file.writeBytes(bigEndian(6, 4));
        for (int field : new int[] {1, tracks, ticksPerQuarter}) {
            file.writeBytes(bigEndian(field, 2));
        }
        return file.toByteArray();
    }

    /** Returns a whole MIDI file, given each track's events as {@link #drain} returned them. */
    public static byte[] wholeFile(int ticksPerQuarter, List<byte[]> tracks) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.writeBytes(fileHeader(ticksPerQuarter, tracks.size()));
        for (byte[] track : tracks) {
            file.writeBytes("MTrk".getBytes(StandardCharsets.US_ASCII));
            file.writeBytes(bigEndian(track.length + 4, 4));
            file.writeBytes(track);
            file.writeBytes(bigEndian(TrackParser.META << 16 | TrackParser.END_OF_TRACK << 8, 4));
        }
        return file.toByteArray();
    }

    /**
     * Appends a track to a file whose header has been written. {@code events} adds the events, which go to the disk as
     * they come.
     */
    public static void streamTrack(FileChannel file, String name, Consumer<TrackWriter> events) throws IOException {
        long start = file.position();
        OutputStream out = Channels.newOutputStream(file);
        out.write("MTrk....".getBytes(StandardCharsets.US_ASCII));
        TrackWriter track = new TrackWriter(name);
        track.spill = file;
        try {
            events.accept(track);
            track.meta(track.endTick, TrackParser.END_OF_TRACK, new byte[0]);
        } catch (UncheckedIOException e) {
            throw requireNonNull(e.getCause());
        }
        track.bytes.writeTo(out);
        if (file.position() - start > Integer.MAX_VALUE) {
            throw new IOException("a track would be over 2 GB");
        }
        file.write(ByteBuffer.wrap(bigEndian((int) (file.position() - start - 8), 4)), start + 4);
    }

    /** Makes a streamed track last until a tick, if its events end sooner. */
    void setEndTick(long atTick) {
        endTick = atTick;
    }

    /** Adds a SysEx message, or a packet of one. {@code status} is F0 or F7, and {@code data} is what follows it. */
    public void sysEx(long atTick, int status, byte[] data) {
        writeDelta(atTick);
        bytes.write(status);
        writeQuantity(data.length);
        bytes.writeBytes(data);
    }

    public void meta(long atTick, int type, byte[] data) {
        writeDelta(atTick);
        bytes.write(TrackParser.META);
        bytes.write(type);
        writeQuantity(data.length);
        bytes.writeBytes(data);
    }

    private void writeDelta(long atTick) {
        if (spill != null && bytes.size() > SPILL_BYTES) {
            try {
                bytes.writeTo(Channels.newOutputStream(spill));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            bytes.reset();
        }
        // A gap too long for one delta time is bridged with empty markers.
        while (atTick - tick > MAX_DELTA) {
            meta(tick + MAX_DELTA, MARKER, new byte[0]);
        }
        writeQuantity((int) Math.max(0, atTick - tick));
        tick = Math.max(tick, atTick);
    }

    /** Writes a variable-length quantity, which has seven bits in each byte. */
    private void writeQuantity(int value) {
        for (int shift = 21; shift > 0; shift -= 7) {
            if (value >> shift != 0) {
                bytes.write(0x80 | (value >> shift & 0x7F));
            }
        }
        bytes.write(value & 0x7F);
    }

    private static byte[] bigEndian(int value, int length) {
        return Arrays.copyOfRange(ByteBuffer.allocate(4).putInt(value).array(), 4 - length, 4);
    }
}
