package likewise.realtime.ports;

import java.util.List;
import java.util.Locale;
import likewise.LikewiseException;
import likewise.realtime.settings.Settings;
import likewise.realtime.sound.SoundFactory;
import likewise.realtime.sound.Timbre;

/**
 * Where the notes come from and go to, as the player asked with {@code --in} and {@code --out} or on the page.
 *
 * @param inputs parts of device names, "virtual", "jack" or "jack:PART"; an empty list means every keyboard that is
 *     found
 * @param outputs names like those of the inputs, or "synth" or "jsyn"; an empty list means the built-in sound
 * @param thru whether the player's own MIDI goes to the output ports too
 * @param clickToPorts whether the metronome goes to the output ports, on channel 10
 * @param timbre how the built-in synthesizers sound
 * @param bufferMillis the size of the audio device's buffer
 */
public record Routing(
        List<String> inputs,
        List<String> outputs,
        boolean thru,
        boolean clickToPorts,
        Timbre timbre,
        int bufferMillis) {
    /** The name that asks for no input or no output at all, since an empty list asks for the default. */
    public static final String NONE = "none";

    public static final String JACK = "jack";

    /** The name that asks for a port of Likewise's own, which other programs can connect to. */
    public static final String VIRTUAL = "virtual";

    /** The most inputs that may be named, and the most outputs. */
    public static final int MAX_PORTS = Settings.MAX_PORTS;

    public static final Routing DEFAULT =
            new Routing(List.of(), List.of(), false, false, Timbre.DEFAULT, Settings.DEFAULT_BUFFER_MILLIS);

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

    static boolean isJack(String port) {
        return port.matches("(?is)jack(:.*)?");
    }

    List<String> portNames(boolean input) {
        return input ? inputs : outputs;
    }

    /** Returns the inputs or outputs that name MIDI devices, leaving out JACK, "none" and the built-in sounds. */
    List<String> deviceNames(boolean input) {
        return portNames(input).stream()
                .filter(port -> !isJack(port) && !port.equalsIgnoreCase(NONE) && (input || !SoundFactory.isSound(port)))
                .toList();
    }

    /**
     * Returns the PART of each "jack:PART". Likewise connects itself to the JACK ports whose names contain one of them.
     */
    public List<String> jackPortFilters(boolean input) {
        return portNames(input).stream()
                .filter(port -> isJack(port) && port.length() > JACK.length() + 1)
                .map(port -> port.substring(JACK.length() + 1))
                .toList();
    }

    public boolean usesJack(boolean input) {
        return portNames(input).stream().anyMatch(Routing::isJack);
    }

    /** Returns the built-in sounds to play, in lower case. If no output is named, that is the preferred sound. */
    List<String> soundNames() {
        return outputs.isEmpty()
                ? List.of(SoundFactory.preferredName(timbre))
                : outputs.stream()
                        .filter(SoundFactory::isSound)
                        .map(name -> name.toLowerCase(Locale.ROOT))
                        .distinct()
                        .toList();
    }
}
