package likewise.realtime.ports;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import likewise.LikewiseException;

/**
 * Chooses the loopback ports that serve as "virtual" on Windows, where a program cannot make a port of its own. What is
 * sent to a plain loopback arrives at the input of the same name. The loopbacks of Windows MIDI Services are crossed
 * pairs: what is sent to (A) arrives at (B), and the other way round. Likewise takes one end, and leaves the far end to
 * the DAW.
 */
record Loopbacks(List<Device> listed, Routing routing) {
    private static final Pattern NAMED_LIKEWISE = Pattern.compile("(?i)likewise");
    private static final Pattern LOOPBACK = Pattern.compile("(?i)loop ?(midi|be|back)|likewise");

    /** Puts a loopback with "Likewise" in its name first, and (A) before (B). */
    private static final Comparator<Device> PREFERENCE = Comparator.comparing(
                    (Device it) -> !NAMED_LIKEWISE.matcher(it.name()).find())
            .thenComparing(it -> it.name().contains("(B)"));

    /** Returns the loopback to use as the virtual input or output, described with the end that the DAW should use. */
    Device virtualPort(boolean input) {
        Device port = choose(input)
                .orElseThrow(() -> new LikewiseException(
                        "Windows lets no program make a MIDI port, and no loopback port is free to "
                                + (input ? "listen on" : "send to")
                                + ". Install Windows MIDI Services and create loopbacks in its settings, or loopMIDI and add "
                                + (input ? "a second port" : "a port") + " in it."));
        String advice = port.name() + "; in the DAW, " + (input ? "send to " : "listen on ") + farEnd(port.name());
        return new Device(Routing.VIRTUAL, input, advice, Device.Kind.BUS, port.endpoint());
    }

    /**
     * Returns the best loopback whose far end Likewise does not use itself. The output chooses first, whether it is
     * open or not, so that opening the output later does not move the input.
     */
    private Optional<Device> choose(boolean input) {
        Set<String> otherSide = namedByPlayer(!input);
        if (input) {
            choose(false).ifPresent(output -> otherSide.add(output.name()));
        }
        return listed.stream()
                .filter(it -> it.input() == input && LOOPBACK.matcher(it.name()).find())
                .filter(it -> !otherSide.contains(farEnd(it.name())))
                .min(PREFERENCE);
    }

    /** Returns the full names of the inputs or outputs that the player chose, other than "virtual". */
    private Set<String> namedByPlayer(boolean input) {
        Set<String> names = new HashSet<>();
        for (String text : routing.deviceNames(input)) {
            try {
                if (!text.strip().equalsIgnoreCase(Routing.VIRTUAL)) {
                    names.add(Device.find(listed, text, input).name());
                }
            } catch (LikewiseException e) {
                // A port that is missing closes no loop.
            }
        }
        return names;
    }

    /** Returns the name of the port at a loopback's other end, which for a plain loopback is the same name. */
    private static String farEnd(String name) {
        return name.contains("(A)") ? name.replace("(A)", "(B)") : name.replace("(B)", "(A)");
    }
}
