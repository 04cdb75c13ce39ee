package likewise.realtime.manager;

import java.util.List;
import java.util.function.Consumer;
import likewise.LikewiseException;
import likewise.realtime.layers.LoadedPreset;
import likewise.realtime.library.PresetLibrary;

/** Finds the preset that a program change, or the control for the next or previous preset, asks for. */
record PresetChanger(ProgramManager manager, PresetLibrary library, Consumer<String> say) {
    void chooseProgramNumber(int program) {
        for (PresetLibrary.Entry entry : library.entries()) {
            if (library.programNumberOf(entry) == program) {
                manager.choose(entry.name());
                return;
            }
        }
        say.accept("Program " + program + " has no preset. `likewise presets` lists the numbers.");
    }

    /**
     * Chooses the next preset in the list for 1, or the previous for -1. The list wraps round, and a preset that cannot
     * be played is passed over.
     */
    void step(int direction) {
        List<String> names =
                library.entries().stream().map(PresetLibrary.Entry::name).toList();
        LoadedPreset loaded = manager.stack().selectedPreset();
        int at = loaded == null ? -1 : names.indexOf(loaded.preset().name());
        at = at < 0 && direction < 0 ? 0 : at;
        for (int tried = 1; tried <= names.size(); tried++) {
            try {
                manager.choose(names.get(Math.floorMod(at + direction * tried, names.size())));
                return;
            } catch (LikewiseException e) {
                say.accept(LikewiseException.explain(e));
            }
        }
    }
}
