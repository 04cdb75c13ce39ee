package likewise.realtime.cli;

import java.util.List;
import java.util.Objects;
import likewise.midi.Midi;
import likewise.music.Pitch;
import likewise.realtime.engine.state.Wiring;
import likewise.realtime.settings.Setting;
import likewise.realtime.settings.SettingType;
import likewise.realtime.settings.SettingValues;
import likewise.realtime.settings.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that the table in {@link Settings} describes, and the two that together set the split. */
final class SettingOptions {
    private static final String DEFAULT_SPLIT = "C4";

    private final boolean live;

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(names = "--split", paramLabel = "NOTE")
    private @Nullable String split;

    @Option(names = "--hand", paramLabel = "left|right")
    private @Nullable Hand hand;

    enum Hand {
        LEFT,
        RIGHT
    }

    /** {@code live} is true for {@code play}, and false for {@code render}, which has fewer options. */
    SettingOptions(boolean live) {
        this.live = live;
    }

    /** Picocli calls this method while it builds the command, and then adds the mixin's options to the command's. */
    @Spec
    void addOptionsTo(CommandSpec mixin) {
        for (Setting<?> setting : Settings.all()) {
            Setting.Option option = setting.option();
            if (option != null && (live || !option.liveOnly())) {
                mixin.addOption(describe(option, setting.type()));
            }
        }
    }

    private static OptionSpec describe(Setting.Option option, SettingType<?> type) {
        OptionSpec.Builder builder = OptionSpec.builder(option.flag())
                .type(type.argumentType())
                .paramLabel(option.valueLabel())
                // Picocli takes a description for a format string.
                .description(option.help().replace("%", "%%"));
        if (type.argumentType() == List.class) {
            builder.auxiliaryTypes(String.class).splitRegex(type.splitsAtCommas() ? "," : "");
        }
        return builder.build();
    }

    /** Returns the wiring with the value of each option that was given. It refuses a value that is out of range. */
    Wiring applyTo(Wiring base) {
        SettingValues values = base.settings();
        for (Setting<?> setting : Settings.all()) {
            values = withGiven(values, setting);
        }
        if (given(Settings.CHANNELS) != null) {
            values = values.with(Settings.ANSWERS_TEN, (values.get(Settings.CHANNELS) >> Midi.DRUM_CHANNEL & 1) == 1);
        }
        if (split != null || hand != null) {
            int firstRightKey = Math.max(1, Pitch.parse(Objects.requireNonNullElse(split, DEFAULT_SPLIT)));
            values = values.with(Settings.LOWEST_PITCH, hand == Hand.LEFT ? 0 : firstRightKey)
                    .with(Settings.HIGHEST_PITCH, (hand == Hand.LEFT ? firstRightKey : Pitch.COUNT) - 1);
        }
        return new Wiring(values);
    }

    private <T> SettingValues withGiven(SettingValues values, Setting<T> setting) {
        OptionSpec option = given(setting);
        return option == null
                ? values
                : values.with(setting, setting.type().fromArgument(option.longestName(), option.getValue()));
    }

    /** Returns a setting's option if the command line has it, and otherwise null. */
    private @Nullable OptionSpec given(Setting<?> setting) {
        Setting.Option option = setting.option();
        return option == null ? null : command.commandLine().getParseResult().matchedOption(option.flag());
    }
}
