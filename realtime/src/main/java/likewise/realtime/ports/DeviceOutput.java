package likewise.realtime.ports.jdk;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Receiver;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.SysexMessage;
import likewise.midi.Midi;
import likewise.music.Pitch;
import likewise.realtime.threads.Exclusives;
import likewise.realtime.threads.MessageSink;
import org.jspecify.annotations.Nullable;

/**
 * A MIDI output, across unplugging. Writes to a lost device fail silently, so there is no telling which note-offs
 * arrived; when it is back, every key that it was ever sent gets one.
 */
public final class DeviceOutput implements MessageSink {
    private final Exclusives exclusives;
    private final byte[] exclusive = new byte[Exclusives.MAX_BYTES];
    private final ShortMessage reused = new ShortMessage();
    private final boolean[] struck = new boolean[Midi.CHANNELS * Pitch.COUNT];
    private final boolean[] sounding = new boolean[struck.length];
    private final AtomicLong activity = new AtomicLong();
    private volatile int channelsUsed;
    private volatile @Nullable Receiver receiver;
    private @Nullable Device device;

    public DeviceOutput(Exclusives exclusives) {
        this.exclusives = exclusives;
    }

    @Nullable
    public Device device() {
        return device;
    }

    /** False once a write has failed. */
    public boolean isWorking() {
        return receiver != null;
    }

    public long activity() {
        return activity.get();
    }

    public void connect(Device found) {
        try {
            found.device().open();
            Receiver opened = found.device().getReceiver();
            silence(opened, struck);
            device = found;
            receiver = opened;
        } catch (MidiUnavailableException | InvalidMidiDataException | IllegalStateException e) {
            found.device().close();
            throw found.busy(e);
        }
    }

    /** Ends what still sounds there, if it can be reached. */
    public void disconnect() {
        Receiver last = receiver;
        receiver = null;
        try {
            if (last != null) {
                // Lets a write that is under way on the engine's thread finish first.
                LockSupport.parkNanos(2_000_000);
                silence(last, sounding);
            }
        } catch (InvalidMidiDataException | IllegalStateException e) {
            // It is gone; connect makes up for it.
        }
        if (device != null) {
            device.device().close();
            device = null;
        }
    }

    private void silence(Receiver to, boolean[] keys) throws InvalidMidiDataException {
        for (int key = 0; key < keys.length; key++) {
            if (keys[key]) {
                to.send(new ShortMessage(Midi.NOTE_OFF | key >> 7, key & 0x7F, 0), -1);
                sounding[key] = false;
            }
        }
        for (int channel = 0; channel < Midi.CHANNELS; channel++) {
            if ((channelsUsed >> channel & 1) == 1) {
                to.send(new ShortMessage(Midi.CONTROL | channel, Midi.SUSTAIN, 0), -1);
                to.send(new ShortMessage(Midi.CONTROL | channel, Midi.ALL_NOTES_OFF, 0), -1);
            }
        }
    }

    @Override
    public void send(long nanos, int message) {
        Receiver to = receiver;
        if (to == null) {
            return;
        }
        boolean on = Midi.isNoteOn(message);
        if (on || Midi.isNoteOff(message)) {
            struck[Midi.key(message)] = true;
            sounding[Midi.key(message)] = on;
        }
        try {
            if (Midi.status(message) != Midi.SYSTEM) {
                reused.setMessage(Midi.status(message), Midi.data1(message), Midi.data2(message));
                to.send(reused, -1);
            } else {
                // Only a relay's thread gets here.
                int length = exclusives.read(message, exclusive);
                if (length > 0) {
                    to.send(new SysexMessage(Arrays.copyOf(exclusive, length), length), -1);
                }
            }
        } catch (InvalidMidiDataException | RuntimeException e) {
            receiver = null;
        }
        if (Midi.command(message) != Midi.SYSTEM) {
            int used = channelsUsed | 1 << Midi.channel(message);
            channelsUsed = used;
            activity.incrementAndGet();
        }
    }
}
