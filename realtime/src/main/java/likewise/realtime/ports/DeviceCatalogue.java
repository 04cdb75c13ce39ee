package likewise.realtime.ports;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import likewise.LikewiseException;
import likewise.realtime.library.OperatingSystem;
import likewise.realtime.ports.alsa.AlsaSequencer;
import likewise.realtime.ports.coremidi.CoreMidiPorts;
import likewise.realtime.ports.jdk.JdkDevices;

/** Lists all the MIDI devices of this system, under the names that a player can give. */
public final class DeviceCatalogue {
    /** How the JDK names a raw ALSA device, such as "Piano [hw:2,0,0]". The groups are the name, card and subdevice. */
    private static final Pattern RAW_ALSA_NAME = Pattern.compile("(.*) \\[hw:(\\d+),\\d+(?:,(\\d+))?]");

    private DeviceCatalogue() {}

    /** Returns the devices that are there now. It is synchronized because the JDK's listing is not thread-safe. */
    public static synchronized List<Device> all() {
        return merge(
                JdkDevices.all(), AlsaSequencer.get().map(AlsaSequencer::ports).orElse(Map.of()));
    }

    /**
     * Joins the JDK's devices and the ALSA sequencer's ports, so that a device which both know is listed once. Such a
     * device keeps the name that the JDK gives it, but is opened through the sequencer, where other programs can share
     * it. Its other names become aliases.
     *
     * @param sequencer the sequencer's ports, each with the number of its sound card, or -1 if it has none
     */
    static List<Device> merge(List<Device> jdk, Map<Device, Integer> sequencer) {
        List<Device> all = new ArrayList<>();
        Set<Integer> jdkCards = new HashSet<>();
        for (Device device : jdk) {
            Matcher raw = RAW_ALSA_NAME.matcher(device.name());
            if (!raw.matches()) {
                all.add(device);
            } else if (device.kind() == Device.Kind.BUS) {
                // The raw side of snd-virmidi is the far end of its sequencer port, and has sixteen like subdevices.
                jdkCards.add(Integer.valueOf(raw.group(2)));
                boolean first = raw.group(3) == null || raw.group(3).equals("0");
                all.add(first ? device : device.withKindAndEndpoint(Device.Kind.ALIAS, device.endpoint()));
            } else {
                Integer card = Integer.valueOf(raw.group(2));
                jdkCards.add(card);
                List<Device> ofCard = jdk.stream()
                        .filter(it -> it.input() == device.input() && it.name().contains("[hw:" + card + ","))
                        .toList();
                List<Device> sequencerTwins = sequencer.keySet().stream()
                        .filter(it -> it.input() == device.input() && it.isListed() && card.equals(sequencer.get(it)))
                        .toList();
                Device opened =
                        sequencerTwins.size() == ofCard.size() ? sequencerTwins.get(ofCard.indexOf(device)) : device;
                all.add(device.withKindAndEndpoint(device.kind(), opened.endpoint()));
            }
        }
        List<Device> named = List.copyOf(all);
        all.replaceAll(device -> named.stream()
                .filter(other -> other.input() == device.input()
                        && device.name().endsWith(" [default]")
                        && other.name().startsWith(device.name().replace("[default]", "[hw:")))
                .findFirst()
                .map(twin -> device.withKindAndEndpoint(Device.Kind.ALIAS, twin.endpoint()))
                .orElse(device));
        sequencer.forEach((port, card) ->
                all.add(jdkCards.contains(card) ? port.withKindAndEndpoint(Device.Kind.ALIAS, port.endpoint()) : port));
        return all;
    }

    /**
     * Returns the port that "virtual" stands for on a system, with a description for the player.
     *
     * @param routing the other ports in use, with which a Windows loopback must not close a loop
     * @throws LikewiseException if there is no such port; the message says how to get one
     */
    public static Device virtualPort(OperatingSystem host, List<Device> listed, Routing routing, boolean input) {
        return switch (host) {
            case LINUX ->
                ownPort(
                        input,
                        AlsaSequencer.get()
                                .orElseThrow(
                                        () -> new LikewiseException(
                                                "A port of Likewise's own needs the ALSA sequencer. Run `sudo modprobe snd-seq`, or use jack."))
                                .ownPort());
            case MAC -> ownPort(input, CoreMidiPorts.get());
            case WINDOWS -> new Loopbacks(listed, routing).virtualPort(input);
        };
    }

    private static Device ownPort(boolean input, Endpoint endpoint) {
        return new Device(Routing.VIRTUAL, input, "a port called Likewise", Device.Kind.BUS, endpoint);
    }

    /** Returns the operating system that Likewise runs on, or macOS if a test has given a stand-in for CoreMIDI. */
    static OperatingSystem host() {
        return CoreMidiPorts.hasStandIn() ? OperatingSystem.MAC : OperatingSystem.current();
    }
}
