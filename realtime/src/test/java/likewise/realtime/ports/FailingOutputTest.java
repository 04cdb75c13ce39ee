package likewise.realtime.ports;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.Receiver;
import likewise.midi.Midi;
import likewise.realtime.Ledger;
import likewise.realtime.ports.jdk.JdkDevices;
import likewise.realtime.threads.EngineRunner;
import likewise.realtime.threads.SysExRing;
import org.junit.jupiter.api.Test;

class FailingOutputTest {
    private final List<String> received = new ArrayList<>();
    private boolean failing;

    private Device device() {
        Receiver receiver = new Receiver() {
            @Override
            public void send(MidiMessage message, long timestamp) {
                if (failing) {
                    throw new IllegalStateException("Receiver is not open");
                }
                received.add(HexFormat.of().formatHex(message.getMessage(), 0, message.getLength()));
            }

            @Override
            public void close() {}
        };
        return JdkDevices.describe(
                new MidiDevice.Info("Synth", "", "", "") {},
                (MidiDevice) Proxy.newProxyInstance(
                        getClass().getClassLoader(),
                        new Class<?>[] {MidiDevice.class},
                        (proxy, method, arguments) -> method.getName().equals("getReceiver") ? receiver : 0),
                List.of());
    }

    @Test
    void aFailingOutputStopsNoOtherAndGetsItsNoteOffsWhenItIsBack() {
        DeviceOutput output = new DeviceOutput(new SysExRing());
        output.connect(device());
        Ledger other = new Ledger();
        EngineRunner runner = new EngineRunner();
        runner.setMix(true, false);
        runner.setOutputs(List.of(output, (nanos, message) -> other.hear(message)));
        runner.play(0, Midi.CLOCK << 16);
        runner.play(0, Midi.noteOn(0, 60, 90));
        failing = true;
        runner.play(0, Midi.noteOff(0, 60));
        assertThat(other.notes()).isOne();
        other.assertSilent();
        assertThat(output.isWorking()).isFalse();

        failing = false;
        output.disconnect();
        output.connect(device());
        assertThat(received).containsExactly("903c5a", "803c00", "b04000", "b07b00");
    }
}
