package likewise.realtime.settings;

import java.util.Arrays;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A value for every row of {@link Settings}. It is immutable, and reading it allocates nothing, so the engine may. */
public final class SettingValues {
    public static final SettingValues DEFAULT =
            new SettingValues(Settings.all().stream().map(Setting::defaultValue).toArray());

    /** Indexed by {@link Setting#index}. */
    private final Object[] values;

    private SettingValues(Object[] values) {
        this.values = values;
    }

    @SuppressWarnings("unchecked") // A value is only ever stored under its own row.
    public <T> T get(Setting<T> setting) {
        return (T) values[setting.index()];
    }

    public <T> SettingValues with(Setting<T> setting, T value) {
        Object[] changed = values.clone();
        changed[setting.index()] = value;
        return new SettingValues(changed);
    }

    /** Returns these values, with those of some scopes replaced by another's. */
    public SettingValues with(SettingValues other, Predicate<SettingScope> scopes) {
        Object[] changed = values.clone();
        for (Setting<?> setting : Settings.all()) {
            if (scopes.test(setting.scope())) {
                changed[setting.index()] = other.values[setting.index()];
            }
        }
        return new SettingValues(changed);
    }

    /** Returns the values in some scopes, with the default for every other setting. */
    public SettingValues only(Predicate<SettingScope> scopes) {
        return DEFAULT.with(this, scopes);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SettingValues that && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return SettingsJson.forPage(this).toString();
    }
}
