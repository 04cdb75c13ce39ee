package likewise.realtime.ports;

import java.util.List;
import java.util.Locale;
import likewise.LikewiseException;
import likewise.realtime.sound.Sounds;
import likewise.realtime.sound.Speaker;
import likewise.realtime.sound.Timbre;

/**
 * Where the notes come from and go to.
 *
 * @param inputs parts of device names, "virtual", "jack" or "jack:PART"; none given means every keyboard that is found
 * @param outputs the same, or "synth" or "jsyn"; none given means the built-in sound
 */
public record Routing(
        List<String> inputs,
        List<String> outputs,
        boolean thru,
        boolean clickToPorts,
        Timbre timbre,
        int bufferMillis) {
    /** As the only input or output: really none. */
    public static final String NONE = "none";

    public static final String JACK = "jack";

    /** A port of Likewise's own. */
    public static final String VIRTUAL = "virtual";

    public static final int MAX_PORTS = 12;
    public static final Routing DEFAULT =
            new Routing(List.of(), List.of(), false, false, Timbre.DEFAULT, Speaker.DEFAULT_BUFFER_MILLIS);

    public Routing {
        if (inputs.size() > MAX_PORTS || outputs.size() > MAX_PORTS) {
            throw new LikewiseException(
                    "There can be at most " + MAX_PORTS + " inputs and " + MAX_PORTS + " outputs. Use fewer.");
        }
        inputs = List.copyOf(inputs);
        outputs = List.copyOf(outputs);
    }

    public Routing withPorts(List<String> newInputs, List<String> newOutputs) {
        return new Routing(newInputs, newOutputs, thru, clickToPorts, timbre, bufferMillis);
    }

    public Routing withThru(boolean on) {
        return new Routing(inputs, outputs, on, clickToPorts, timbre, bufferMillis);
    }

    public Routing withBuffer(int millis) {
        return new Routing(inputs, outputs, thru, clickToPorts, timbre, millis);
    }

    static boolean isJack(String port) {
        return port.matches("(?is)jack(:.*)?");
    }

    List<String> portNames(boolean input) {
        return input ? inputs : outputs;
    }

    List<String> deviceNames(boolean input) {
        return portNames(input).stream()
                .filter(port -> !isJack(port) && !port.equalsIgnoreCase(NONE) && (input || !Sounds.isSound(port)))
                .toList();
    }

    /** Each PART of "jack:PART". */
    public List<String> jackParts(boolean input) {
        return portNames(input).stream()
                .filter(port -> isJack(port) && port.length() > JACK.length() + 1)
                .map(port -> port.substring(JACK.length() + 1))
                .toList();
    }

    public boolean usesJack(boolean input) {
        return portNames(input).stream().anyMatch(Routing::isJack);
    }

    List<String> soundNames() {
        return outputs.isEmpty()
                ? List.of(Sounds.preferred(timbre))
                : outputs.stream()
                        .filter(Sounds::isSound)
                        .map(name -> name.toLowerCase(Locale.ROOT))
                        .distinct()
                        .toList();
    }
}
