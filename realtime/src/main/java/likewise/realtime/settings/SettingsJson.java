package likewise.realtime.settings;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.Predicate;
import likewise.files.Json;
import likewise.music.Pitch;

/**
 * The settings as JSON. A set-up and a song group them as {@link SettingScope} says, and a scene and the page have them all
 * in one object. An absent field gives the setting's default, unless its row is required.
 */
public final class SettingsJson {
    private SettingsJson() {}

    public static void writeSetup(SettingValues values, ObjectNode json) {
        Settings.all().forEach(setting -> write(setting, values, groupOf(setting, json)));
    }

    public static SettingValues readSetup(Json json) {
        return read(json, Settings.all(), true);
    }

    public static void writeSong(SettingValues values, ObjectNode json) {
        rowsIn(SettingScope::isInSongs).forEach(setting -> write(setting, values, groupOf(setting, json)));
    }

    public static SettingValues readSong(Json json) {
        return read(json, rowsIn(SettingScope::isInSongs), true);
    }

    public static void writeScene(SettingValues values, ObjectNode json) {
        rowsIn(SettingScope::isInScenes).forEach(setting -> write(setting, values, json));
    }

    /** A scene may be written by hand, so it may lack even a required setting. */
    public static SettingValues readScene(Json json) {
        return read(json, rowsIn(SettingScope::isInScenes), false);
    }

    /** Returns every setting's value, under its name. */
    public static ObjectNode forPage(SettingValues values) {
        ObjectNode json = Json.object();
        Settings.all().forEach(setting -> write(setting, values, json));
        return json;
    }

    /** Returns the values with the changes that a page asks for. A null gives the default. A page cannot name a file. */
    public static SettingValues changedByPage(SettingValues values, Json changes) {
        SettingValues changed = values;
        for (Setting<?> setting : Settings.all()) {
            if (changes.names().contains(setting.name()) && !setting.type().namesFile()) {
                changed = withField(changed, setting, changes, setting.required());
            }
        }
        checkSplit(changed, changes);
        return changed;
    }

    /** Describes each field that the page's form shows with these values: its panel, its label and its editor. */
    public static ArrayNode form(SettingValues values) {
        ArrayNode form = Json.object().arrayNode();
        Settings.all().forEach(setting -> describe(setting, values, form));
        return form;
    }

    private static <T> void describe(Setting<T> setting, SettingValues values, ArrayNode form) {
        Setting.Field<T> field = setting.field();
        if (field != null && field.shownIf().test(values)) {
            ObjectNode json = form.addObject()
                    .put("name", setting.name())
                    .put("panel", SettingTypes.word(field.panel()))
                    .put("label", field.label());
            field.editor().describe(setting, values, json);
        }
    }

    private static List<Setting<?>> rowsIn(Predicate<SettingScope> scopes) {
        return Settings.all().stream()
                .filter(setting -> scopes.test(setting.scope()))
                .toList();
    }

    private static ObjectNode groupOf(Setting<?> setting, ObjectNode json) {
        return setting.scope().group().isEmpty()
                ? json
                : json.withObjectProperty(setting.scope().group());
    }

    private static Json groupOf(Setting<?> setting, Json json) {
        return setting.scope().group().isEmpty()
                ? json
                : json.get(setting.scope().group());
    }

    private static <T> void write(Setting<T> setting, SettingValues values, ObjectNode json) {
        json.set(setting.name(), setting.type().write(values.get(setting)));
    }

    private static SettingValues read(Json json, List<Setting<?>> rows, boolean grouped) {
        SettingValues values = SettingValues.DEFAULT;
        for (Setting<?> setting : rows) {
            values = withField(values, setting, grouped ? groupOf(setting, json) : json, grouped && setting.required());
        }
        checkSplit(values, grouped ? groupOf(Settings.HIGHEST_PITCH, json) : json);
        return values;
    }

    private static <T> SettingValues withField(
            SettingValues values, Setting<T> setting, Json parent, boolean required) {
        boolean isRead = required || parent.get(setting.name()).isPresent();
        return values.with(setting, isRead ? setting.type().read(parent, setting.name()) : setting.defaultValue());
    }

    /** The highest key that is answered is the one setting whose range depends on another. */
    private static void checkSplit(SettingValues values, Json parent) {
        int lowest = values.get(Settings.LOWEST_PITCH);
        if (values.get(Settings.HIGHEST_PITCH) < lowest) {
            throw parent.get(Settings.HIGHEST_PITCH.name())
                    .invalid("must be a number from " + lowest + " to " + (Pitch.COUNT - 1));
        }
    }
}
