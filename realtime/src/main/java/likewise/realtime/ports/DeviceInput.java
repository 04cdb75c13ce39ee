package likewise.realtime.ports;

import java.util.concurrent.atomic.AtomicLong;
import likewise.midi.Midi;
import likewise.realtime.threads.EngineRunner;
import likewise.realtime.threads.SysExReader;

/** An open MIDI input. Its messages are played on the thread that the system delivers them on. */
public final class DeviceInput {
    private final Device device;
    private final int source;
    private final EngineRunner runner;
    private final SysExReader sysExReader;
    private final AtomicLong activity = new AtomicLong();
    private Runnable closer = () -> {};

    /** Of the short message that is being read. A channel message's status runs on. */
    private int status;

    private int firstDataByte;
    private int dataByteCount;

    DeviceInput(Device device, int source, EngineRunner runner) {
        this.device = device;
        this.source = source;
        this.runner = runner;
        sysExReader = new SysExReader(runner, message -> runner.play(source, message));
    }

    void open() {
        runner.submit(engine -> engine.renew(source));
        closer = device.endpoint().listen(this);
    }

    Device device() {
        return device;
    }

    int source() {
        return source;
    }

    long activity() {
        return activity.get();
    }

    /** Takes the next byte as a cable would carry it. */
    public void add(byte next) {
        int value = next & 0xFF;
        if (value >= Midi.CLOCK) {
            play(value, 0, 0);
        } else if (value >= Midi.NOTE_OFF) {
            if (status == Midi.SYSTEM || value == Midi.SYSTEM) {
                sysExReader.add(next);
            }
            status = value;
            dataByteCount = 0;
            if (Midi.dataLength(status) == 0) {
                play(status, 0, 0);
            }
        } else if (status == Midi.SYSTEM) {
            sysExReader.add(next);
        } else if (++dataByteCount < Midi.dataLength(status)) {
            firstDataByte = value;
        } else if (Midi.dataLength(status) > 0) {
            play(status, dataByteCount == 1 ? value : firstDataByte, dataByteCount == 1 ? 0 : value);
            dataByteCount = 0;
            status = status < Midi.SYSTEM ? status : 0;
        }
    }

    public void play(int messageStatus, int data1, int data2) {
        if (Midi.isShortStatus(messageStatus)) {
            runner.play(source, Midi.message(messageStatus, data1, data2));
            activity.addAndGet(messageStatus < Midi.CLOCK ? 1 : 0);
        }
    }

    /** Ends what the device held, when whatever fed it has gone or messages were lost. */
    public void release() {
        runner.submit(engine -> engine.release(source));
    }

    void disconnect() {
        release();
        closer.run();
        release();
    }
}
