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
import likewise.realtime.library.Library;
import likewise.realtime.manager.ProgramManager;
import org.jspecify.annotations.Nullable;

/**
 * The preset parameter. It lays a preset over the selected layer's own change, which comes back at 0, so an automated song begins the same each time.
 * Any other change to that layer makes what is playing its own. Only the manager's thread uses it.
 */
final class PresetKnob {
    /** A song keeps so many of the presets that were chosen last, for a machine that lacks them. */
    static final int KEPT = 16;

    private final ProgramManager manager;

    /** By program number, oldest first. They are read already, and so quick to choose. */
    private final Map<Integer, LoadedPreset> chosen = new LinkedHashMap<>();

    /** While a preset lies over it, the layer's own lesson, and what is in its place. */
    private @Nullable LoadedPreset own;

    private @Nullable LoadedPreset over;

    PresetKnob(ProgramManager manager) {
        this.manager = manager;
    }

    /** Takes a song's presets. None is over the layer then. */
    void restore(Map<Integer, LoadedPreset> lessons) {
        chosen.clear();
        chosen.putAll(lessons);
        over = null;
    }

    Map<Integer, LoadedPreset> chosen() {
        return new LinkedHashMap<>(chosen);
    }

    /** Whether a preset still lies over the layer. */
    private boolean isOver() {
        return over != null && over.equals(manager.stack().selectedPreset());
    }

    /** Tells, once, that something else has taken that preset's place. */
    boolean wasReplaced() {
        boolean replaced = over != null && !isOver();
        over = replaced ? null : over;
        return replaced;
    }

    /** The layers without that preset. */
    LayerStack ownStack() {
        return isOver() ? manager.stack().withSelectedPreset(own) : manager.stack();
    }

    /** From the next note on. A number that has no preset leaves the layer its own change. */
    void set(int value, UnaryOperator<Groove> knobs) {
        LoadedPreset base = ownStack().selectedPreset();
        LoadedPreset preset = value == 0 ? null : lesson(value - 1);
        LoadedPreset lesson = preset == null ? base : preset;
        if (preset != null || isOver()) {
            lesson = lesson != null && lesson.repeats()
                    ? lesson.grooved(knobs.apply(lesson.preset().shaping().groove()))
                    : lesson;
            manager.adjust(manager.stack().withSelectedPreset(lesson));
            own = base;
            over = preset == null ? null : lesson;
        }
    }

    /** Changes the groove of what is playing, with no step to undo. */
    void groove(UnaryOperator<Groove> change) {
        LoadedPreset before = manager.stack().selectedPreset();
        if (before != null && before.repeats()) {
            Groove groove = change.apply(before.preset().shaping().groove());
            if (!groove.equals(before.preset().shaping().groove())) {
                boolean wasOver = isOver();
                manager.adjust(manager.stack().withSelectedPreset(before.grooved(groove)));
                over = wasOver ? manager.stack().selectedPreset() : over;
            }
        }
    }

    /** A number keeps the name that it had in this song. The player's preset of that name counts, and failing that the song's copy. */
    private @Nullable LoadedPreset lesson(int program) {
        Library library = manager.library();
        LoadedPreset lesson = chosen.remove(program);
        Optional<Library.Entry> entry = lesson != null
                ? library.find(lesson.preset().name())
                : library.entries().stream()
                        .filter(each -> library.numberOf(each) == program)
                        .findFirst();
        // A shipped one cannot have changed.
        if (entry.isPresent() && (lesson == null || entry.get().file() != null)) {
            Preset preset = library.load(entry.get().name());
            lesson = lesson != null && lesson.preset().equals(preset)
                    ? lesson
                    : LoadedPreset.of(preset, manager.analogist());
        }
        if (lesson != null) {
            chosen.put(program, lesson);
            if (chosen.size() > KEPT) {
                chosen.remove(chosen.keySet().iterator().next());
            }
        }
        return lesson;
    }

    /** What each number would choose. */
    Map<Integer, String> names() {
        Map<Integer, String> names = new TreeMap<>();
        manager.library().entries().forEach(entry -> names.put(manager.library().numberOf(entry), entry.name()));
        chosen.forEach((program, lesson) -> names.put(program, lesson.preset().name()));
        return names;
    }
}
