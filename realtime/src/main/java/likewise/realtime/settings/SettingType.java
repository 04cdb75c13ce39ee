package likewise.realtime.settings;

import com.fasterxml.jackson.databind.JsonNode;
import likewise.files.Json;

/** The values that a setting can have, and how one is spelt in JSON and on the command line. {@link SettingTypes} has them all. */
public interface SettingType<T> {
    /** Reads the field of a name, and reports a wrong value with the field's path. */
    T read(Json parent, String name);

    JsonNode write(T value);

    /** The class that the parser of the command line converts the option's text to. A list is one of strings. */
    default Class<?> argumentType() {
        return String.class;
    }

    /** Whether a comma separates the items of a list on the command line. */
    default boolean splitsAtCommas() {
        return false;
    }

    /** Makes a value from an instance of {@link #argumentType}. An error names the option by {@code flag}. */
    T fromArgument(String flag, Object argument);

    /** The editor that the page's form uses unless the setting's row names another. */
    default Editor<T> editor() {
        return new Editor.TextBox<>("");
    }

    /** Whether a value is the path of a file on this computer, which a page must not choose. */
    default boolean namesFile() {
        return false;
    }
}
