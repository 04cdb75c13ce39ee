package likewise.realtime.settings;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One row of the table in {@link Settings}.
 *
 * @param index the row's number in the table, from 0
 * @param name the name of its field in JSON, both in stored files and for the page
 * @param required whether a set-up or song that lacks the field is damaged. Only a setting that every released file
 *     has can be required; any other gets its default when it is absent.
 * @param option how the command line gives it, or null if no single option does
 * @param field how the page's form shows it, or null if it has no field of its own
 */
public record Setting<T>(
        int index,
        String name,
        SettingType<T> type,
        T defaultValue,
        SettingScope scope,
        boolean required,
        @Nullable Option option,
        @Nullable Field<T> field) {

    /**
     * An option of the command line.
     *
     * @param valueLabel what stands for the value in the help, such as "N/N", or "" for an option with no value
     * @param liveOnly whether only {@code play} has the option. Otherwise {@code render} has it too.
     */
    public record Option(String flag, String valueLabel, String help, boolean liveOnly) {}

    /** The headings on the page's Set-up tab. */
    enum Panel {
        INPUTS,
        OUTPUTS,
        SOUND,
        TIME
    }

    /** A field of the page's form. It is left out while the other settings do not meet {@code shownIf}. */
    record Field<T>(Panel panel, String label, Editor<T> editor, Predicate<SettingValues> shownIf) {}

    /** Collects the columns of a row, so that the table names only the ones that a setting has. */
    static final class Builder<T> {
        private final String name;
        private final SettingType<T> type;
        private final T defaultValue;
        private final SettingScope scope;
        private boolean required;
        private @Nullable Option option;
        private @Nullable Panel panel;
        private String label = "";
        private @Nullable Editor<T> editor;
        private Predicate<SettingValues> shownIf = values -> true;

        Builder(String name, SettingType<T> type, T defaultValue, SettingScope scope) {
            this.name = name;
            this.type = type;
            this.defaultValue = defaultValue;
            this.scope = scope;
        }

        Builder<T> required() {
            required = true;
            return this;
        }

        /** Gives the setting an option of both {@code play} and {@code render}. */
        Builder<T> option(String flag, String valueLabel, String help) {
            option = new Option(flag, valueLabel, help, false);
            return this;
        }

        /** Gives the setting an option of {@code play} alone. */
        Builder<T> liveOption(String flag, String valueLabel, String help) {
            option = new Option(flag, valueLabel, help, true);
            return this;
        }

        /** Gives the setting a field on the page, with the usual editor for its type. */
        Builder<T> field(Panel inPanel, String withLabel) {
            panel = inPanel;
            label = withLabel;
            return this;
        }

        /** Gives the field another editor than the usual one. */
        Builder<T> editor(Editor<T> chosen) {
            editor = chosen;
            return this;
        }

        Builder<T> shownIf(Predicate<SettingValues> condition) {
            shownIf = condition;
            return this;
        }

        Setting<T> build(int index) {
            Field<T> field =
                    panel == null ? null : new Field<>(panel, label, editor != null ? editor : type.editor(), shownIf);
            return new Setting<>(index, name, type, defaultValue, scope, required, option, field);
        }
    }
}
