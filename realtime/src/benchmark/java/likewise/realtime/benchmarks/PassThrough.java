package likewise.realtime.benchmarks;

import java.nio.file.Path;
import java.util.List;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Receiver;
import javax.sound.midi.Transmitter;
import likewise.realtime.rigs.Cable;
import likewise.realtime.rigs.Rigs;
import likewise.realtime.rigs.Running;

/** The peer on JDK ports: the input's transmitter wired straight to the output's receiver. */
public final class PassThrough {
    private PassThrough() {}

    public static void main(String[] arguments) throws Exception {
        Transmitter in = null;
        Receiver out = null;
        for (MidiDevice.Info info : MidiSystem.getMidiDeviceInfo()) {
            if (info.getName().contains("Cable")) {
                MidiDevice device = MidiSystem.getMidiDevice(info);
                device.open();
                in = device.getMaxTransmitters() != 0 ? device.getTransmitter() : in;
                out = device.getMaxReceivers() != 0 ? device.getReceiver() : out;
            }
        }
        in.setReceiver(out);
        System.out.println("Ready");
        Thread.currentThread().join();
    }

    static Running start(Path folder, Cable cable) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return new Running(
                        folder,
                        cable.environment(),
                        List.of(
                                java,
                                "-XX:+UseSerialGC",
                                "-cp",
                                Rigs.ROOT
                                        .resolve("realtime/target/test-classes")
                                        .toString(),
                                PassThrough.class.getName()))
                .await("Ready");
    }
}
