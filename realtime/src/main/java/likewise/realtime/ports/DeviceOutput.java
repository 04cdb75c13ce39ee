package likewise.realtime.ports;

import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import likewise.midi.Midi;
import likewise.realtime.threads.MessageSink;
import likewise.realtime.threads.SysExRing;
import org.jspecify.annotations.Nullable;

/**
 * A MIDI output that survives being unplugged. Writes to a lost device fail silently, so there is no telling which
 * note-offs arrived. When the device is back, every note that it was ever sent gets a note-off.
 */
final class DeviceOutput implements MessageSink {
    private final SysExRing sysExRing;
    private final byte[] bytes = new byte[SysExRing.MAX_BYTES];

    /** Indexed by {@link Midi#noteIndex}: whether the note has ever been sent to this output. */
    private final boolean[] everSent = new boolean[Midi.NOTE_INDEXES];

    private final boolean[] sounding = new boolean[everSent.length];
    private final AtomicLong activity = new AtomicLong();

    /** The channels that have been sent anything, one bit for each. */
    private volatile int channelsUsed;

    private volatile boolean working;
    private volatile Endpoint.@Nullable Writer writer;
    private @Nullable Device device;

    DeviceOutput(SysExRing exclusives) {
        this.sysExRing = exclusives;
    }

    /** Returns the device that is connected, or null if there is none. */
    @Nullable
    Device device() {
        return device;
    }

    /** Returns whether a device is connected and no write to it has failed. */
    boolean isWorking() {
        return working;
    }

    /** Returns how many channel messages have been sent. */
    long activity() {
        return activity.get();
    }

    void connect(Device found) {
        Endpoint.Writer opened = found.endpoint().openOutput();
        silence(opened, everSent);
        device = found;
        writer = opened;
        working = true;
    }

    /** Closes the device. If it can still be reached, the notes that sound on it are ended first. */
    void disconnect() {
        Endpoint.Writer last = writer;
        boolean reachable = working;
        working = false;
        writer = null;
        device = null;
        if (last != null) {
            // Lets a write that is under way on the engine's thread finish first.
            LockSupport.parkNanos(2_000_000);
            if (reachable) {
                silence(last, sounding);
            }
            last.close();
        }
    }

    /**
     * Sends a note-off for each marked note, then lifts the sustain pedal and sends All Notes Off on each used channel.
     */
    private void silence(Endpoint.Writer to, boolean[] notes) {
        byte[] buffer = new byte[3];
        for (int note = 0; note < notes.length; note++) {
            if (notes[note]) {
                to.write(buffer, sysExRing.unpack(Midi.noteOffForIndex(note), buffer));
                sounding[note] = false;
            }
        }
        for (int channel = 0; channel < Midi.CHANNELS; channel++) {
            if ((channelsUsed >> channel & 1) == 1) {
                to.write(buffer, sysExRing.unpack(Midi.control(channel, Midi.SUSTAIN, 0), buffer));
                to.write(buffer, sysExRing.unpack(Midi.control(channel, Midi.ALL_NOTES_OFF, 0), buffer));
            }
        }
    }

    @Override
    public void send(long nanos, int message) {
        Endpoint.Writer to = writer;
        if (to == null || !working) {
            return;
        }
        boolean on = Midi.isNoteOn(message);
        if (on || Midi.isNoteOff(message)) {
            everSent[Midi.noteIndex(message)] = true;
            sounding[Midi.noteIndex(message)] = on;
        }
        int length = sysExRing.unpack(message, bytes);
        if (length > 0 && !to.write(bytes, length)) {
            working = false;
        }
        if (Midi.command(message) != Midi.SYSTEM) {
            int used = channelsUsed | 1 << Midi.channel(message);
            channelsUsed = used;
            activity.incrementAndGet();
        }
    }
}
