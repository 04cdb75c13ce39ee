package likewise.realtime.ports;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import likewise.LikewiseException;

/**
 * One direction of a MIDI device. A keyboard with an input and an output is two of these.
 *
 * @param input true if Likewise listens to the device, and false if Likewise sends to it
 * @param description other text that the device is known by, which {@code --in} and {@code --out} may also match
 * @param endpoint how to open the device
 */
public record Device(String name, boolean input, String description, Kind kind, Endpoint endpoint) {
    /**
     * What sort of device this is. Hardware and buses are matched to a typed name first, then programs, then aliases.
     */
    public enum Kind {
        /** A physical device. When the player names no input, every hardware input is opened. */
        HARDWARE,
        /** A bus between programs, such as the IAC Driver. Opening one unasked could close a loop with the DAW. */
        BUS,
        /** Another program's port. */
        PROGRAM,
        /**
         * A second name for a device, or one of a row of identical subdevices. An alias can be named, but is not
         * listed.
         */
        ALIAS
    }

    public Device withKindAndEndpoint(Kind newKind, Endpoint newEndpoint) {
        return new Device(name, input, description, newKind, newEndpoint);
    }

    /**
     * Returns the input or output that the player means by some text, in any letter case. An exact name is preferred,
     * then a name that contains the text, then a name that differs only in its ALSA card number, then a description
     * that contains the text.
     *
     * @throws LikewiseException if no device matches, or several match equally well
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

    /** Returns whether the device appears in the lists that the player sees. */
    public boolean isListed() {
        return kind != Kind.ALIAS;
    }

    boolean isKeyboard() {
        return input && kind == Kind.HARDWARE;
    }
}
