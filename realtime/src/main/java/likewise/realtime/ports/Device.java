package likewise.realtime.ports.jdk;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.spi.MidiDeviceProvider;
import likewise.LikewiseException;
import uk.co.xfactorylibrarians.coremidi4j.CoreMidiDeviceProvider;
import uk.co.xfactorylibrarians.coremidi4j.CoreMidiException;

/** One direction of a MIDI device that the system lists. */
public record Device(String name, boolean input, MidiDevice device) {
    /** Buses between programs: taking one as a keyboard by default could close a loop with the DAW. */
    private static final Pattern VIRTUAL =
            Pattern.compile("(?i)through|vir ?midi|virtual|iac |loopmidi|loopbe|network");

    /** MidiSystem would search the class path for these anew at every listing, five times a second. */
    private static final List<MidiDeviceProvider> PROVIDERS = providers();

    /** On macOS, CoreMidi4J replaces the JDK's ports, which have no hot-plug there and reject outgoing clock. */
    private static List<MidiDeviceProvider> providers() {
        boolean coreMidi = System.getProperty("os.name", "").startsWith("Mac") && isCoreMidiLoaded();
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

    /** Every hardware and virtual port. The JDK's listing is not thread-safe. */
    public static synchronized List<Device> all() {
        List<Device> devices = new ArrayList<>();
        for (MidiDeviceProvider provider : PROVIDERS) {
            for (MidiDevice.Info info : provider.getDeviceInfo()) {
                try {
                    add(devices, info.getName().replace("CoreMIDI4J - ", ""), provider.getDevice(info));
                } catch (IllegalArgumentException e) {
                    // Unplugged since it was listed.
                }
            }
        }
        return devices;
    }

    private static void add(List<Device> devices, String name, MidiDevice device) {
        boolean input = device.getMaxTransmitters() != 0;
        Set<String> taken = devices.stream()
                .filter(it -> it.input == input)
                .map(Device::name)
                .collect(Collectors.toSet());
        String unique = name;
        for (int n = 2; taken.contains(unique); n++) {
            unique = name + " #" + n;
        }
        devices.add(new Device(unique, input, device));
    }

    /**
     * The device whose name is, or else contains, some text in any letter case.
     *
     * @throws LikewiseException if there is none, or several
     */
    public static Device find(List<Device> all, String text, boolean input) {
        List<Device> side = all.stream().filter(it -> it.input == input).toList();
        String wanted = text.strip().toLowerCase(Locale.ROOT);
        List<Device> matches = List.of();
        for (Predicate<Device> test : List.<Predicate<Device>>of(
                it -> it.name.equalsIgnoreCase(wanted),
                it -> it.name.toLowerCase(Locale.ROOT).contains(wanted),
                // ALSA numbers the cards anew when they are plugged in again.
                it -> withoutCard(it.name).equalsIgnoreCase(withoutCard(wanted)),
                it -> it.description().toLowerCase(Locale.ROOT).contains(wanted))) {
            matches = matches.isEmpty() ? side.stream().filter(test).toList() : matches;
        }
        String kind = input ? "input" : "output";
        if (matches.size() > 1) {
            throw new LikewiseException("Several MIDI " + kind + "s match \"" + text + "\": " + names(matches)
                    + ". Give more of the name.");
        }
        if (matches.isEmpty()) {
            throw new LikewiseException("No MIDI " + kind + " matches \"" + text + "\". "
                    + (side.isEmpty()
                            ? "There are none; plug one in, or see `likewise ports`."
                            : "The " + kind + "s: " + names(side) + "."));
        }
        return matches.get(0);
    }

    private static String withoutCard(String name) {
        return name.replaceAll("\\[hw:\\d+", "[hw:");
    }

    private static String names(List<Device> devices) {
        return devices.stream().map(Device::name).collect(Collectors.joining(", "));
    }

    public String description() {
        return String.valueOf(device.getDeviceInfo().getDescription());
    }

    public boolean isKeyboard() {
        return input && !VIRTUAL.matcher(name + " " + description()).find();
    }

    LikewiseException busy(Exception cause) {
        return new LikewiseException(
                "The MIDI " + (input ? "input" : "output") + " \"" + name
                        + "\" is busy. Close it in the program that has it open.",
                cause);
    }
}
