package likewise.midi;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** Encodes one track of a format 1 MIDI file as its events arrive. */
public final class TrackWriter {
    private static final int TRACK_NAME = 0x03;
    private static final int MARKER = 0x06;
    private static final int MAX_DELTA = 0x0FFF_FFFF;

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private long tick;

    public TrackWriter(String name) {
        meta(0, TRACK_NAME, name.getBytes(StandardCharsets.UTF_8));
    }

    private TrackWriter(TrackWriter original) {
        bytes.writeBytes(original.bytes.toByteArray());
        tick = original.tick;
    }

    public TrackWriter copy() {
        return new TrackWriter(this);
    }

    /** Adds a channel message. One that is earlier than the last goes at the last one's tick. */
    public void add(long atTick, int message) {
        delta(atTick);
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

    /** A whole file of these tracks. */
    public static byte[] file(int ticksPerQuarter, List<TrackWriter> tracks) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.writeBytes("MThd".getBytes(StandardCharsets.US_ASCII));
        file.writeBytes(bigEndian(6, 4));
        for (int field : new int[] {1, tracks.size(), ticksPerQuarter}) {
            file.writeBytes(bigEndian(field, 2));
        }
        for (TrackWriter track : tracks) {
            file.writeBytes("MTrk".getBytes(StandardCharsets.US_ASCII));
            file.writeBytes(bigEndian(track.bytes.size() + 4, 4));
            file.writeBytes(track.bytes.toByteArray());
            file.writeBytes(bigEndian(TrackParser.META << 16 | TrackParser.END_OF_TRACK << 8, 4));
        }
        return file.toByteArray();
    }

    private void meta(long atTick, int type, byte[] data) {
        delta(atTick);
        bytes.write(TrackParser.META);
        bytes.write(type);
        quantity(data.length);
        bytes.writeBytes(data);
    }

    private void delta(long atTick) {
        // A gap too long for one delta time is bridged with empty markers.
        while (atTick - tick > MAX_DELTA) {
            meta(tick + MAX_DELTA, MARKER, new byte[0]);
        }
        quantity((int) Math.max(0, atTick - tick));
        tick = Math.max(tick, atTick);
    }

    private void quantity(int value) {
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
