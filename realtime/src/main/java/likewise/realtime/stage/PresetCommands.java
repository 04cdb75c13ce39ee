package likewise.realtime.stage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import likewise.LikewiseException;
import likewise.analogy.Preset;
import likewise.files.Json;
import likewise.music.Phrase;
import likewise.realtime.layers.LayerStack;
import likewise.realtime.layers.LoadedPreset;
import likewise.realtime.library.PresetLibrary;
import likewise.realtime.live.Session;
import likewise.realtime.manager.ProgramManager;

/** Carries out a page's commands for presets, on the session's thread. */
record PresetCommands(Session session, Page page) {
    private ProgramManager manager() {
        return session.manager();
    }

    void obey(String type, Json json) {
        PresetLibrary library = manager().library();
        switch (type) {
            case "choose" -> manager().choose(json.text("name"));
            case "recall" ->
                session.recents().stream()
                        .filter(preset ->
                                preset.hashCode() == json.get("id").integer(Integer.MIN_VALUE, Integer.MAX_VALUE))
                        .findFirst()
                        .ifPresent(preset ->
                                manager().take(LoadedPreset.of(preset, manager().analogist())));
            case "preview" -> preview(manager().loadPreset(json.text("name")));
            case "save" -> save(json.text("name"), json.flag("replace"));
            case "rename" -> rename(json.text("name"), json.text("to"));
            case "number" ->
                library.setProgramNumber(
                        json.text("name"), json.get("program").integer(0, PresetLibrary.MAX_PROGRAM_NUMBER));
            case "delete" -> library.delete(json.text("name"));
            case "undoDelete" -> library.undoDelete();
            case "export" ->
                page.send(export(
                        json.text("name"), library.load(json.text("name")).toJson()));
            default -> throw unknown();
        }
    }

    static LikewiseException unknown() {
        return new LikewiseException("The page sent an unknown command. Reload it.");
    }

    static String export(String name, JsonNode document) {
        return message("export", new String(Json.pretty(document), StandardCharsets.UTF_8))
                .put("name", name)
                .toString();
    }

    static ObjectNode message(String type, String text) {
        return Json.object().put("type", type).put("text", text);
    }

    /** Sends the page a preset's own phrase A with the preset's answer to it, for the page to sound. */
    private void preview(LoadedPreset loaded) {
        Phrase a = loaded.preset().examples().get(0).a();
        ObjectNode json = message("preview", loaded.preset().name());
        Preset.put(a.notes(), json.putArray("a"));
        Preset.put(loaded.analogy().answer(a, loaded.home()), json.putArray("b"));
        page.send(json.toString());
    }

    private void save(String name, boolean replace) {
        LoadedPreset loaded = manager().stack().selectedPreset();
        if (loaded == null) {
            throw new LikewiseException("There is nothing to save yet. Capture a change first.");
        }
        PresetLibrary library = manager().library();
        Preset named = loaded.preset().named(name);
        Optional<PresetLibrary.Entry> taken = library.find(named.name());
        if (taken.filter(entry -> entry.file() == null).isPresent()) {
            throw new LikewiseException("A shipped preset is named “" + named.name() + "”. Give yours another name.");
        }
        if (taken.isPresent() && !replace) {
            page.send(message("taken", named.name()).put("kind", "preset").toString());
            return;
        }
        Preset saved = taken.isPresent() ? library.replace(named) : library.save(named);
        relabel(loaded, saved);
        LayerStack stack = manager().stack();
        String rest = stack.layers().size() == 1
                ? ""
                : " That is layer " + (stack.selected() + 1) + " alone. To keep all "
                        + stack.layers().size() + ", save a scene.";
        page.send(message("done", told("Saved", saved, library) + rest).toString());
    }

    static String told(String verb, Preset preset, PresetLibrary library) {
        return verb + " “" + preset.name() + "” as program "
                + library.programNumberOf(library.find(preset.name()).orElseThrow()) + ".";
    }

    private void rename(String name, String newName) {
        Preset renamed = manager().library().rename(name, newName);
        LoadedPreset loaded = manager().stack().selectedPreset();
        if (loaded != null && loaded.preset().equals(renamed.named(name))) {
            relabel(loaded, renamed);
        }
    }

    private void relabel(LoadedPreset loaded, Preset preset) {
        manager()
                .changeFromNextNote(manager()
                        .stack()
                        .withSelectedPreset(new LoadedPreset(preset, loaded.analogy(), loaded.home())));
    }
}
