package likewise.realtime.ports;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import likewise.LikewiseException;

/**
 * One direction of a MIDI device.
 *
 * @param description what else it is known by
 */
public record Device(String name, boolean input, String description, Kind kind, Endpoint endpoint) {
    /** Where a text fits several devices, those of an earlier kind are meant. */
    public enum Kind {
        /** As an input, it is taken without being named. */
        HARDWARE,
        /** A bus between programs, which taken as a keyboard could close a loop with the DAW. */
        BUS,
        /** Another program's port. */
        PROGRAM,
        /** Another name for a device, or one of a row of like ones. It is not listed. */
        ALIAS
    }

    public Device with(Kind newKind, Endpoint newEndpoint) {
        return new Device(name, input, description, newKind, newEndpoint);
    }

    /**
     * The device whose name is, or else contains, some text in any letter case.
     *
     * @throws LikewiseException if there is none, or several
     */
    static Device find(List<Device> all, String text, boolean input) {
        List<Device> sameDirection =
                all.stream().filter(it -> it.input == input).toList();
        String wanted = text.strip().toLowerCase(Locale.ROOT);
        List<Device> matches = sameDirection.stream()
                .filter(it -> it.name.equalsIgnoreCase(wanted))
                .toList();
        for (Kind lastKind : List.of(Kind.BUS, Kind.PROGRAM, Kind.ALIAS)) {
            for (Predicate<Device> test : List.<Predicate<Device>>of(
                    it -> it.name.toLowerCase(Locale.ROOT).contains(wanted),
                    // ALSA numbers the cards anew when they are plugged in again.
                    it -> withoutCard(it.name).equalsIgnoreCase(withoutCard(wanted)),
                    it -> it.description.toLowerCase(Locale.ROOT).contains(wanted))) {
                matches = matches.isEmpty()
                        ? sameDirection.stream()
                                .filter(it -> it.kind.compareTo(lastKind) <= 0)
                                .filter(test)
                                .toList()
                        : matches;
            }
        }
        String kind = input ? "input" : "output";
        if (matches.size() > 1) {
            throw new LikewiseException("Several MIDI " + kind + "s match \"" + text + "\": " + names(matches)
                    + ". Give more of the name.");
        }
        if (matches.isEmpty()) {
            throw new LikewiseException("No MIDI " + kind + " matches \"" + text + "\". "
                    + (sameDirection.isEmpty()
                            ? "There are none; plug one in, or see `likewise ports`."
                            : "The " + kind + "s: "
                                    + names(sameDirection.stream()
                                            .filter(Device::isListed)
                                            .toList()) + "."));
        }
        return matches.get(0);
    }

    private static String withoutCard(String name) {
        return name.replaceAll("\\[hw:\\d+", "[hw:");
    }

    private static String names(List<Device> devices) {
        return devices.stream().map(Device::name).collect(Collectors.joining(", "));
    }

    public boolean isListed() {
        return kind != Kind.ALIAS;
    }

    boolean isKeyboard() {
        return input && kind == Kind.HARDWARE;
    }
}
