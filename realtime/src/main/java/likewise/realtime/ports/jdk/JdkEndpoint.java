package likewise.realtime.ports.jdk;

import java.util.Arrays;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Receiver;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.SysexMessage;
import likewise.LikewiseException;
import likewise.midi.Midi;
import likewise.realtime.library.OperatingSystem;
import likewise.realtime.ports.DeviceInput;
import likewise.realtime.ports.Endpoint;

/** Opens one of the devices of javax.sound.midi. */
record JdkEndpoint(String name, MidiDevice device) implements Endpoint {
    /**
     * The bit to flip in the high byte of an incoming pitch bend. The JDK's ALSA code passes on a signed bend as if it
     * were MIDI's unsigned one (JDK-8338481).
     */
    private static final int BEND_OFFSET = OperatingSystem.current() == OperatingSystem.LINUX ? 0x40 : 0;

    private record Reader(DeviceInput input) implements Receiver {
        @Override
        public void send(MidiMessage message, long timestamp) {
            if (message instanceof ShortMessage it) {
                input.receiveMessage(
                        it.getStatus(),
                        it.getData1(),
                        it.getData2() ^ (it.getCommand() == Midi.BEND ? BEND_OFFSET : 0));
                return;
            }
            // A long SysEx arrives in pieces. The JDK puts an F7 before each piece after the first, which is skipped
            // here.
            byte[] bytes = message.getMessage();
            for (int i = message.getStatus() == Midi.END_OF_SYSEX && bytes.length > 1 ? 1 : 0; i < bytes.length; i++) {
                input.receiveByte(bytes[i]);
            }
        }

        @Override
        public void close() {}
    }

    /** Writes to an open output. One ShortMessage is reused, so that a note allocates nothing. */
    private record Sender(MidiDevice device, Receiver receiver, ShortMessage reused) implements Writer {
        @Override
        public boolean write(byte[] bytes, int length) {
            try {
                if ((bytes[0] & 0xFF) == Midi.SYSTEM) {
                    receiver.send(new SysexMessage(Arrays.copyOf(bytes, length), length), -1);
                } else {
                    reused.setMessage(bytes[0] & 0xFF, bytes[1], bytes[2]);
                    receiver.send(reused, -1);
                }
                return true;
            } catch (InvalidMidiDataException | RuntimeException e) {
                return false;
            }
        }

        @Override
        public void close() {
            device.close();
        }
    }

    @Override
    public Runnable openInput(DeviceInput input) {
        try {
            device.open();
            device.getTransmitter().setReceiver(new Reader(input));
            return device::close;
        } catch (MidiUnavailableException e) {
            throw busy("input", e);
        }
    }

    @Override
    public Writer openOutput() {
        try {
            device.open();
            return new Sender(device, device.getReceiver(), new ShortMessage());
        } catch (MidiUnavailableException | IllegalStateException e) {
            throw busy("output", e);
        }
    }

    /** Closes the device, and returns the error that says another program has it open. */
    private LikewiseException busy(String side, Exception cause) {
        device.close();
        return new LikewiseException(
                "The MIDI " + side + " \"" + name + "\" is busy. Close it in the program that has it open.", cause);
    }
}
