package likewise.realtime.plugin;

import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import likewise.realtime.layers.LayerStack;
import likewise.realtime.layers.LoadedPreset;
import likewise.realtime.layers.Morph;
import likewise.realtime.library.PresetBlurb;
import likewise.realtime.manager.ProgramManager;

/**
 * Writes the lines on standard error that tell the native plug-in the song's state and what its window shows. Only the
 * manager's thread uses this class.
 */
final class HostReports {
    private final PrintStream out;
    private final Map<String, String> last = new HashMap<>();

    HostReports(PrintStream out) {
        this.out = out;
    }

    /**
     * Sends one report. A report starts a new line, whatever else has been printed, and is marked with the control
     * character 1.
     */
    void send(String word, String text) {
        out.writeBytes(("\n\1" + word + " " + text.replace('\n', ' ') + "\n").getBytes(StandardCharsets.UTF_8));
        out.flush();
    }

    private void update(String word, String text) {
        if (!text.equals(last.put(word, text))) {
            send(word, text);
        }
    }

    void show(ProgramManager manager, PresetKnob knob, String message) {
        update("title", title(manager));
        update("detail", message);
        update(
                "programs",
                knob.names().entrySet().stream()
                        .map(entry -> entry.getKey() + " " + titleOf(entry.getValue()))
                        .collect(Collectors.joining("\t")));
    }

    private static String title(ProgramManager manager) {
        ProgramManager.Status status = manager.status();
        return switch (status.phase()) {
            case PHRASE_A -> "Phrase A";
            case WAITING_FOR_B -> "Waiting for B";
            case PHRASE_B -> "Phrase B";
            case IDLE ->
                status.bypassed()
                        ? "Bypassed"
                        : status.justRefused()
                                ? "Refused"
                                : manager.sceneName().orElseGet(() -> playing(manager.stack(), status.morph()));
        };
    }

    private static String playing(LayerStack stack, int morph) {
        List<String> names = new ArrayList<>();
        for (int i = 0; i < stack.layers().size(); i++) {
            boolean morphed =
                    i == stack.selected() && stack.morphTarget() != null && Morph.crossed(morph) == Morph.crossed(127);
            LoadedPreset loaded =
                    morphed ? stack.morphTarget() : stack.layers().get(i).loadedPreset();
            if (loaded != null && stack.isHeard(i)) {
                names.add((loaded.analogy().isExact() ? "" : "roughly ")
                        + titleOf(loaded.preset().name()));
            }
        }
        String all = String.join(" + ", names);
        return all.isEmpty() ? "Ready" : all.substring(0, 1).toUpperCase(Locale.ROOT) + all.substring(1);
    }

    private static String titleOf(String name) {
        return PresetBlurb.of(name).map(PresetBlurb::title).orElse(name);
    }
}
