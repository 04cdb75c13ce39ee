package likewise.realtime.stage;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import likewise.LikewiseException;
import likewise.analogy.Preset;
import likewise.files.Json;
import likewise.realtime.desk.Desk;
import likewise.realtime.library.Library;
import likewise.realtime.rack.Lesson;

/** What a page can do with presets, on the desk's thread. */
record PresetCommands(Desk desk, Page page) {
    void obey(String type, Json json) {
        Library library = desk.library();
        switch (type) {
            case "choose" -> desk.choose(json.get("name").text());
            case "save" -> save(json.get("name").text());
            case "rename" -> rename(json.get("name").text(), json.get("to").text());
            case "move" ->
                library.move(json.get("name").text(), json.get("places").integer(-1000, 1000));
            case "delete" -> library.delete(json.get("name").text());
            case "undoDelete" -> library.undoDelete();
            case "import" ->
                importFile(json.get("name").text(), json.get("base64").text());
            case "export" -> {
                Preset preset = library.load(json.get("name").text());
                String text = new String(Json.pretty(preset.toJson()), StandardCharsets.UTF_8);
                page.send(Json.object()
                        .put("type", "export")
                        .put("name", preset.name())
                        .put("text", text)
                        .toString());
            }
            default -> throw new LikewiseException("The page sent an unknown command. Reload it.");
        }
    }

    private void save(String name) {
        Lesson lesson = desk.rack().lesson();
        if (lesson == null) {
            throw new LikewiseException("There is nothing to save yet. Capture a change first.");
        }
        relabel(lesson, desk.library().save(lesson.preset().named(name)));
    }

    private void rename(String name, String newName) {
        Preset renamed = desk.library().rename(name, newName);
        Lesson lesson = desk.rack().lesson();
        if (lesson != null && lesson.preset().equals(renamed.named(name))) {
            relabel(lesson, renamed);
        }
    }

    private void relabel(Lesson lesson, Preset preset) {
        desk.adjust(desk.rack().withLesson(new Lesson(preset, lesson.analogy(), lesson.home())));
    }

    private void importFile(String fileName, String base64) {
        byte[] bytes;
        try {
            bytes = Base64.getDecoder().decode(base64);
        } catch (IllegalArgumentException e) {
            throw new LikewiseException("The file did not arrive whole. Import it again.", e);
        }
        desk.library().save(Preset.parse(Json.parse(bytes, fileName)));
    }
}
