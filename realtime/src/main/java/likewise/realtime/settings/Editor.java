package likewise.realtime.settings;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;

/** How the page lets the player change a setting. Each kind has a function in {@code EDITORS} of the page's form.js. */
public interface Editor<T> {
    /** Adds the kind of editor, and whatever else the page needs in order to draw it, to a field of the form. */
    void describe(Setting<T> setting, SettingValues values, ObjectNode field);

    /** An editor of which the page needs to know only the kind. */
    record OfKind<T>(String kind) implements Editor<T> {
        @Override
        public void describe(Setting<T> setting, SettingValues values, ObjectNode field) {
            field.put("editor", kind);
        }
    }

    /** A box for a number. The page refuses one that is out of range without sending it. */
    record NumberBox<T>(String kind, int least, int most, boolean whole) implements Editor<T> {
        @Override
        public void describe(Setting<T> setting, SettingValues values, ObjectNode field) {
            field.put("editor", kind).put("least", least).put("most", most).put("whole", whole);
        }
    }

    /** A box for text, which shows an example while it is empty. */
    record TextBox<T>(String example) implements Editor<T> {
        @Override
        public void describe(Setting<T> setting, SettingValues values, ObjectNode field) {
            field.put("editor", "text").put("example", example);
        }
    }

    /**
     * A menu. A value that it does not offer, such as one from the command line, joins it while that value is chosen.
     *
     * @param words gives the label of a value, which may depend on the other settings
     */
    record Menu<T>(List<T> offered, BiFunction<T, SettingValues, String> words) implements Editor<T> {
        @Override
        public void describe(Setting<T> setting, SettingValues values, ObjectNode field) {
            ArrayNode choices = field.put("editor", "menu").putArray("choices");
            Set<T> shown = new LinkedHashSet<>(offered);
            shown.add(values.get(setting));
            for (T value : shown) {
                choices.addArray().add(setting.type().write(value)).add(words.apply(value, values));
            }
        }
    }

    /** A menu of an enum's constants, in the order given. A constant that has no label is not offered. */
    @SafeVarargs
    static <E extends Enum<E>> Editor<E> menu(Map.Entry<E, String>... choices) {
        Map<E, String> labels = new LinkedHashMap<>();
        for (Map.Entry<E, String> choice : choices) {
            labels.put(choice.getKey(), choice.getValue());
        }
        return new Menu<>(
                List.copyOf(labels.keySet()), (value, values) -> labels.getOrDefault(value, SettingTypes.word(value)));
    }
}
