package likewise.realtime.ports;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import likewise.LikewiseException;
import likewise.realtime.engine.events.MpeZoneMemory;
import likewise.realtime.settings.Settings;
import likewise.realtime.sound.ClickSound;
import likewise.realtime.sound.SoundFactory;
import likewise.realtime.sound.Speaker;
import likewise.realtime.sound.Timbre;
import likewise.realtime.threads.EngineRunner;

/**
 * Keeps the built-in sounds that the routing asks for playing on the audio device. If it asks for none, and the
 * metronome does not go to the ports, a bare click is played instead.
 */
final class Speakers {
    private static final String CLICK = "click";
    /** How long to wait before trying a sound that failed again. Opening a missing audio device is slow. */
    private static final long RETRY_NANOS = 5_000_000_000L;

    /** How many dropouts it takes to warn the player. One or two may come while the JVM is still compiling. */
    private static final int DROPOUTS_TO_TELL = 3;

    private final EngineRunner runner;
    private final Consumer<String> say;
    private final Map<String, Speaker> open = new LinkedHashMap<>();

    /** For each sound that could not be opened, when it was last tried. */
    private final Map<String, Long> failedNanos = new HashMap<>();

    private final MpeZoneMemory zones = new MpeZoneMemory();
    private boolean toldOfDropouts;
    private Timbre timbre = Timbre.DEFAULT;

    Speakers(EngineRunner runner, Consumer<String> say) {
        this.runner = runner;
        this.say = say;
        runner.addListener(zones);
    }

    /**
     * Opens and closes sounds until they match the routing, and reopens any that has stopped.
     *
     * @param clicking whether the metronome has sounded yet
     * @param strict whether to throw, rather than tell the player, if a sound or a SoundFont that was asked for fails
     */
    void update(Routing routing, boolean clicking, boolean strict) {
        List<String> wanted = routing.soundNames().isEmpty() && clicking && !routing.clickToPorts()
                ? List.of(CLICK)
                : routing.soundNames();
        for (String name : List.copyOf(open.keySet())) {
            Speaker speaker = requireNonNull(open.get(name));
            if (speaker.dropouts() >= DROPOUTS_TO_TELL && !toldOfDropouts) {
                toldOfDropouts = true;
                say.accept("The sound is dropping out. Try --buffer "
                        + Math.min(Settings.MAX_BUFFER_MILLIS, 2 * routing.bufferMillis()) + ".");
            }
            if (!wanted.contains(name) || !speaker.isRunning() || !timbre.equals(routing.timbre())) {
                runner.removeListener(speaker);
                speaker.close();
                open.remove(name);
            }
        }
        timbre = routing.timbre();
        failedNanos.keySet().retainAll(wanted);
        for (String name : wanted) {
            Long failed = failedNanos.get(name);
            if (!open.containsKey(name) && (failed == null || System.nanoTime() - failed > RETRY_NANOS)) {
                try {
                    start(name, routing.bufferMillis());
                } catch (LikewiseException e) {
                    if (strict && (!routing.outputs().isEmpty() || timbre.soundFont() != null) && !name.equals(CLICK)) {
                        throw e;
                    }
                    if (failedNanos.put(name, System.nanoTime()) == null) {
                        say.accept(
                                name.equals(CLICK)
                                        ? "There is no audio device for the click; --click-out sends it to the ports, on channel 10."
                                        : LikewiseException.explain(e));
                    }
                }
            }
        }
    }

    private void start(String name, int bufferMillis) {
        if (!name.equals(CLICK)) {
            SoundFactory.checkAvailable(name);
        }
        Speaker speaker = new Speaker(
                () -> name.equals(CLICK) ? new ClickSound() : SoundFactory.create(name, timbre), bufferMillis, say);
        open.put(name, speaker);
        failedNanos.remove(name);
        runner.addListener(speaker);
        runner.submit(engine -> zones.replayTo(0, speaker));
        say.accept("Output: " + name);
    }

    List<Backend.Port> ports(Routing routing) {
        return SoundFactory.availableNames().stream()
                .map(name ->
                        new Backend.Port(name, false, routing.soundNames().contains(name), open.containsKey(name), 0))
                .toList();
    }

    void close() {
        open.values().forEach(Speaker::close);
    }
}
