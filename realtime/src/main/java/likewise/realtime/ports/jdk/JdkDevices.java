package likewise.realtime.ports.jdk;

import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.spi.MidiDeviceProvider;
import likewise.realtime.library.OperatingSystem;
import likewise.realtime.ports.Device;
import uk.co.xfactorylibrarians.coremidi4j.CoreMidiDeviceInfo;
import uk.co.xfactorylibrarians.coremidi4j.CoreMidiDeviceProvider;
import uk.co.xfactorylibrarians.coremidi4j.CoreMidiException;

/** Lists the MIDI devices that javax.sound.midi offers. */
public final class JdkDevices {
    /**
     * Matches the names of buses between programs. It includes "likewise" because macOS lists Likewise's own ports
     * among the others, and a bare "IAC" because the rest of that driver's name is translated.
     */
    private static final Pattern BUS_NAME = Pattern.compile(
            "(?i)through|vir ?midi|virtual|(?<![a-z])iac(?![a-z])|loop ?(midi|be|back)|network|likewise");

    /**
     * The providers are looked up once. MidiSystem would search the class path at every listing, five times a second.
     */
    private static final List<MidiDeviceProvider> PROVIDERS = providers();

    private JdkDevices() {}

    /** On macOS, CoreMidi4J replaces the JDK's ports, which have no hot-plug there and reject outgoing clock. */
    private static List<MidiDeviceProvider> providers() {
        boolean coreMidi = OperatingSystem.current() == OperatingSystem.MAC && isCoreMidiLoaded();
        return ServiceLoader.load(MidiDeviceProvider.class).stream()
                .filter(provider -> provider.type().equals(CoreMidiDeviceProvider.class) == coreMidi)
                // The JDK lists its synthesizer and sequencer as devices too.
                .filter(provider -> !provider.type().getSimpleName().matches("SoftProvider|RealTimeSequencerProvider"))
                .map(ServiceLoader.Provider::get)
                .toList();
    }

    private static boolean isCoreMidiLoaded() {
        try {
            return CoreMidiDeviceProvider.isLibraryLoaded();
        } catch (CoreMidiException | LinkageError e) {
            return false;
        }
    }

    public static List<Device> all() {
        List<Device> devices = new ArrayList<>();
        for (MidiDeviceProvider provider : PROVIDERS) {
            for (MidiDevice.Info info : provider.getDeviceInfo()) {
                try {
                    devices.add(describe(info, provider.getDevice(info), devices));
                } catch (IllegalArgumentException e) {
                    // Unplugged since it was listed.
                }
            }
        }
        return devices;
    }

    /**
     * Describes one of the JDK's devices. If an earlier device has the same name, this one gets a suffix such as " #2".
     */
    public static Device describe(MidiDevice.Info info, MidiDevice device, List<Device> earlier) {
        String name = info.getName().replace("CoreMIDI4J - ", "");
        boolean input = device.getMaxTransmitters() != 0;
        Set<String> taken = earlier.stream()
                .filter(it -> it.input() == input)
                .map(Device::name)
                .collect(Collectors.toSet());
        String unique = name;
        for (int n = 2; taken.contains(unique); n++) {
            unique = name + " #" + n;
        }
        // CoreMidi4J names a device that has one port after the device alone: "Bus 1" is called "IAC Driver". The
        // port's own name goes into the description, so that the player can still type it.
        String description = info instanceof CoreMidiDeviceInfo core
                ? core.getEndPointName() + ", " + info.getDescription()
                : String.valueOf(info.getDescription());
        Device.Kind kind = BUS_NAME.matcher(name + " " + description).find() ? Device.Kind.BUS : Device.Kind.HARDWARE;
        return new Device(unique, input, description, kind, new JdkEndpoint(unique, device));
    }
}
