package likewise.realtime.ports.jdk;

import java.util.concurrent.atomic.AtomicLong;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Receiver;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.SysexMessage;
import likewise.midi.Midi;
import likewise.realtime.threads.Conductor;
import likewise.realtime.threads.ExclusiveReader;

/** An open MIDI input. Its messages are played on the thread that the JDK delivers them on. */
public final class DeviceInput implements Receiver {
    /** The JDK's ALSA code passes on a signed bend as if it were MIDI's unsigned one (JDK-8338481). */
    private static final boolean BEND_IS_OFFSET =
            System.getProperty("os.name", "").equals("Linux");

    private final Device device;
    private final int source;
    private final Conductor conductor;
    private final ExclusiveReader exclusives;
    private final AtomicLong activity = new AtomicLong();

    public DeviceInput(Device device, int source, Conductor conductor) {
        this.device = device;
        this.source = source;
        this.conductor = conductor;
        exclusives = new ExclusiveReader(conductor, message -> conductor.play(source, message));
        conductor.submit(engine -> engine.renew(source));
        try {
            device.device().open();
            device.device().getTransmitter().setReceiver(this);
        } catch (MidiUnavailableException e) {
            device.device().close();
            throw device.busy(e);
        }
    }

    public Device device() {
        return device;
    }

    public int source() {
        return source;
    }

    public long activity() {
        return activity.get();
    }

    @Override
    public void send(MidiMessage message, long timestamp) {
        if (message instanceof SysexMessage) {
            // The JDK puts an F7 before each piece that carries on a message.
            byte[] bytes = message.getMessage();
            for (int i = message.getStatus() == Midi.END_OF_SYSEX && bytes.length > 1 ? 1 : 0; i < bytes.length; i++) {
                exclusives.add(bytes[i]);
            }
        } else if (message instanceof ShortMessage it && Midi.isShortStatus(it.getStatus())) {
            int status = it.getStatus();
            int centre = BEND_IS_OFFSET && (status & 0xF0) == Midi.BEND ? 0x40 : 0;
            conductor.play(source, Midi.message(status, it.getData1(), it.getData2() ^ centre));
            if (status < Midi.CLOCK) {
                activity.incrementAndGet();
            }
        }
    }

    /** Called by nobody but the JDK, which has nothing of ours to free. */
    @Override
    public void close() {}

    /** Ends what the device held. */
    public void disconnect() {
        conductor.submit(engine -> engine.release(source));
        device.device().close();
        conductor.submit(engine -> engine.release(source));
    }
}
