package likewise.realtime.ports;

import java.util.concurrent.atomic.AtomicLong;
import likewise.midi.Midi;
import likewise.realtime.threads.EngineRunner;
import likewise.realtime.threads.SysExAssembler;

/** An open MIDI input. Its messages enter the engine on the thread that the system delivers them on. */
public final class DeviceInput {
    private final Device device;

    /** The number by which the engine tells this input from the others. */
    private final int source;

    private final EngineRunner runner;
    private final SysExAssembler sysExReader;
    private final AtomicLong activity = new AtomicLong();
    private Runnable closer = () -> {};

    /** The status byte of the message being read. After a channel message it stays, as MIDI's running status. */
    private int status;

    private int firstDataByte;
    private int dataByteCount;

    DeviceInput(Device device, int source, EngineRunner runner) {
        this.device = device;
        this.source = source;
        this.runner = runner;
        sysExReader = new SysExAssembler(runner, message -> runner.play(source, message));
    }

    void open() {
        runner.submit(engine -> engine.forgetRoles(source));
        closer = device.endpoint().openInput(this);
    }

    Device device() {
        return device;
    }

    int source() {
        return source;
    }

    /** Returns how many messages have arrived, not counting real-time ones such as clock pulses. */
    long activity() {
        return activity.get();
    }

    /** Takes the next byte of a raw MIDI stream, as a cable would carry it, and plays each message that is complete. */
    public void receiveByte(byte next) {
        int value = next & 0xFF;
        if (value >= Midi.CLOCK) {
            receiveMessage(value, 0, 0);
        } else if (value >= Midi.NOTE_OFF) {
            if (status == Midi.SYSTEM || value == Midi.SYSTEM) {
                sysExReader.add(next);
            }
            status = value;
            dataByteCount = 0;
            if (Midi.dataLength(status) == 0) {
                receiveMessage(status, 0, 0);
            }
        } else if (status == Midi.SYSTEM) {
            sysExReader.add(next);
        } else if (++dataByteCount < Midi.dataLength(status)) {
            firstDataByte = value;
        } else if (Midi.dataLength(status) > 0) {
            receiveMessage(status, dataByteCount == 1 ? value : firstDataByte, dataByteCount == 1 ? 0 : value);
            dataByteCount = 0;
            status = status < Midi.SYSTEM ? status : 0;
        }
    }

    /** Plays one whole short message. SysEx and the statuses that MIDI leaves undefined are ignored here. */
    public void receiveMessage(int messageStatus, int data1, int data2) {
        if (Midi.isShortStatus(messageStatus)) {
            runner.play(source, Midi.message(messageStatus, data1, data2));
            activity.addAndGet(messageStatus < Midi.CLOCK ? 1 : 0);
        }
    }

    /**
     * Ends the notes and pedals that this input holds. Call it when the sender has gone, or when messages were lost.
     */
    public void releaseHeldNotes() {
        runner.submit(engine -> engine.release(source));
    }

    /** Closes the input. Notes are ended both before and after, since more may arrive while the device closes. */
    void disconnect() {
        releaseHeldNotes();
        closer.run();
        releaseHeldNotes();
    }
}
