package likewise.realtime.plugin;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import likewise.analogy.Preset;
import likewise.pattern.Groove;
import likewise.realtime.layers.LayerStack;
import likewise.realtime.layers.LoadedPreset;
import likewise.realtime.library.PresetLibrary;
import likewise.realtime.manager.ProgramManager;
import org.jspecify.annotations.Nullable;

/**
 * The plug-in's Preset parameter. The parameter lays a preset over the selected layer's own, which comes back at the
 * value 0, so an automated song begins the same each time. If anything else changes that layer, what is then playing
 * becomes the layer's own preset. Only the manager's thread uses this class.
 */
final class PresetKnob {
    /**
     * A song stores this many of the presets that were chosen last, so that it also plays on a machine that lacks them.
     */
    static final int MAX_KEPT = 16;

    private final ProgramManager manager;

    /**
     * The presets that the parameter has chosen, by program number and oldest first. They are loaded already, and so
     * are quick to choose again.
     */
    private final Map<Integer, LoadedPreset> chosen = new LinkedHashMap<>();

    /** The layer's own preset, kept while another lies over it. */
    private @Nullable LoadedPreset ownPreset;

    /** The preset that the parameter has laid over the layer, or null. */
    private @Nullable LoadedPreset overlay;

    PresetKnob(ProgramManager manager) {
        this.manager = manager;
    }

    /** Takes the presets that a song has stored. None of them lies over the layer afterwards. */
    void restore(Map<Integer, LoadedPreset> presets) {
        chosen.clear();
        chosen.putAll(presets);
        overlay = null;
    }

    Map<Integer, LoadedPreset> chosen() {
        return new LinkedHashMap<>(chosen);
    }

    /** Whether a preset still lies over the layer. */
    private boolean isOverlaid() {
        return overlay != null && overlay.equals(manager.stack().selectedPreset());
    }

    /** Returns true, once, after something else has replaced the preset that lay over the layer. */
    boolean wasReplaced() {
        boolean replaced = overlay != null && !isOverlaid();
        overlay = replaced ? null : overlay;
        return replaced;
    }

    /** Returns the layers as they would be with the parameter at 0. */
    LayerStack ownStack() {
        return isOverlaid() ? manager.stack().withSelectedPreset(ownPreset) : manager.stack();
    }

    /**
     * Sets the parameter from the next note on, and applies {@code knobs} to the groove of a figure. For a number that
     * has no preset, the layer plays its own.
     */
    void set(int value, UnaryOperator<Groove> knobs) {
        LoadedPreset base = ownStack().selectedPreset();
        LoadedPreset preset = value == 0 ? null : presetFor(value - 1);
        LoadedPreset loaded = preset == null ? base : preset;
        if (preset != null || isOverlaid()) {
            loaded = loaded != null && loaded.repeats()
                    ? loaded.grooved(knobs.apply(loaded.preset().shaping().groove()))
                    : loaded;
            manager.changeFromNextNote(manager.stack().withSelectedPreset(loaded));
            ownPreset = base;
            overlay = preset == null ? null : loaded;
        }
    }

    /** Changes the groove of what is playing, with no step to undo. */
    void groove(UnaryOperator<Groove> change) {
        LoadedPreset before = manager.stack().selectedPreset();
        if (before != null && before.repeats()) {
            Groove groove = change.apply(before.preset().shaping().groove());
            if (!groove.equals(before.preset().shaping().groove())) {
                boolean wasOver = isOverlaid();
                manager.changeFromNextNote(manager.stack().withSelectedPreset(before.grooved(groove)));
                overlay = wasOver ? manager.stack().selectedPreset() : overlay;
            }
        }
    }

    /**
     * Returns the preset for a program number, or null if it has none. A number that this song has used keeps the
     * preset's name. The player's preset of that name is taken, or the song's copy if the player has none.
     */
    private @Nullable LoadedPreset presetFor(int program) {
        PresetLibrary library = manager.library();
        LoadedPreset loaded = chosen.remove(program);
        Optional<PresetLibrary.Entry> entry = loaded != null
                ? library.find(loaded.preset().name())
                : library.entries().stream()
                        .filter(each -> library.programNumberOf(each) == program)
                        .findFirst();
        // A shipped preset cannot have changed, so it is not loaded again.
        if (entry.isPresent() && (loaded == null || entry.get().file() != null)) {
            Preset preset = library.load(entry.get().name());
            loaded = loaded != null && loaded.preset().equals(preset)
                    ? loaded
                    : LoadedPreset.of(preset, manager.analogist());
        }
        if (loaded != null) {
            chosen.put(program, loaded);
            if (chosen.size() > MAX_KEPT) {
                chosen.remove(chosen.keySet().iterator().next());
            }
        }
        return loaded;
    }

    /** Returns the name of the preset that each program number would choose. */
    Map<Integer, String> names() {
        Map<Integer, String> names = new TreeMap<>();
        manager.library().entries().forEach(entry -> names.put(manager.library().programNumberOf(entry), entry.name()));
        chosen.forEach((program, loaded) -> names.put(program, loaded.preset().name()));
        return names;
    }
}
