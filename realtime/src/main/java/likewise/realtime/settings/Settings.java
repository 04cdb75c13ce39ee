package likewise.realtime.settings;

import static java.util.Map.entry;

import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import likewise.files.Numbers;
import likewise.midi.Midi;
import likewise.music.Metre;
import likewise.music.Pitch;
import likewise.music.Window;
import likewise.realtime.clock.ClockSource;
import likewise.realtime.clock.Grid;
import likewise.realtime.controls.Action;
import likewise.realtime.controls.Control;
import likewise.realtime.library.OperatingSystem;
import likewise.realtime.settings.Setting.Panel;

/**
 * The table of settings. The options of {@code play} and {@code render}, the fields of set-ups, scenes and the plug-in's
 * songs, and the page's form all follow from these rows, in this order. To add a setting, add a row here, and read it
 * where it is obeyed, as in {@code state.wiring.get(Settings.CLICK)}. Names and flags are frozen once released.
 */
public final class Settings {
    /** The most inputs, and the most outputs, that can be named. */
    public static final int MAX_PORTS = 12;

    /**
     * The default size of the audio buffer. The values for macOS and Windows are JSyn's. On macOS, CoreAudio takes 512
     * frames at a time from a ring that the JDK makes no larger than this buffer.
     */
    public static final int DEFAULT_BUFFER_MILLIS = switch (OperatingSystem.current()) {
        case LINUX -> 10;
        case MAC -> 40;
        case WINDOWS -> 80;
    };

    public static final int MIN_BUFFER_MILLIS = 3;
    public static final int MAX_BUFFER_MILLIS = 500;

    private static final List<Setting<?>> ROWS = new ArrayList<>();

    /** The ports to listen to; see {@code Routing}. */
    public static final Setting<List<String>> INPUTS =
            add(row("inputs", new SettingTypes.Names(MAX_PORTS), List.of(), SettingScope.ROUTING)
                    .required()
                    .liveOption(
                            "--in",
                            "PORT",
                            "Part of a device's name, virtual, jack or none (default: every keyboard found). Repeatable.")
                    .field(Panel.INPUTS, "Take any keyboard that is plugged in")
                    .editor(new Editor.OfKind<>("anyKeyboard"))
                    .shownIf(Settings::isStandalone));

    /** The channels that are answered, as bits. */
    public static final Setting<Integer> CHANNELS = add(row(
                    "channels", new SettingTypes.Channels(1), (1 << Midi.CHANNELS) - 1, SettingScope.SETUP)
            .required()
            .option("--in-channel", "N", "Answer only these channels, such as 1 or 2-16. Naming 10 answers it too.")
            .field(Panel.INPUTS, "Listen to")
            .editor(new Editor.OfKind<>("channels")));

    /** Whether the player named channel 10 when choosing {@link #CHANNELS}, so that it is not taken for drums. */
    public static final Setting<Boolean> ANSWERS_TEN =
            add(row("answersTen", new SettingTypes.Switch(), false, SettingScope.SETUP));

    /** The channels whose notes make one chord, as bits. */
    public static final Setting<Integer> CHORD_CHANNELS =
            add(row("chordChannels", new SettingTypes.Channels(0), 0, SettingScope.SETUP)
                    .option(
                            "--chord-channels",
                            "N-N",
                            "Channels whose notes are one chord, such as 1-6 for a MIDI guitar. An MPE zone's always are.")
                    .field(Panel.INPUTS, "One chord is")
                    .editor(new Editor.OfKind<>("chordChannels")));

    /** The lowest key that is answered. The options --split and --hand, and this row's editor, set both ends. */
    public static final Setting<Integer> LOWEST_PITCH =
            add(row("lowestPitch", new SettingTypes.Whole(0, Pitch.COUNT - 1), 0, SettingScope.SCENE)
                    .required()
                    .field(Panel.INPUTS, "Answer")
                    .editor(new Editor.OfKind<>("split")));

    /** The highest key that is answered. */
    public static final Setting<Integer> HIGHEST_PITCH =
            add(row("highestPitch", new SettingTypes.Whole(0, Pitch.COUNT - 1), Pitch.COUNT - 1, SettingScope.SCENE)
                    .required());

    public static final Setting<Optional<NoteRange>> PASSED_KEYS = add(optionalRow(
                    "pass", new SettingTypes.Spelt<>(NoteRange.class, NoteRange::parse), SettingScope.SETUP)
            .option("--pass", "LOW-HIGH", "Keys that go to the counterpart unchanged, such as keyswitches on C1-B1.")
            .field(Panel.INPUTS, "Keyswitches to pass unchanged")
            .editor(new Editor.TextBox<>("C1-B1")));

    public static final Setting<Boolean> NO_PROGRAM_PRESETS =
            add(row("noProgramPresets", new SettingTypes.Switch(), false, SettingScope.SETUP)
                    .liveOption("--no-program-presets", "", "Program changes choose sounds, and pick no presets.")
                    .field(Panel.INPUTS, "Program changes pick presets")
                    .editor(new Editor.OfKind<>("oppositeCheckbox")));

    /** The ports and built-in sounds to play to; see {@code Routing}. The page lists them with the ports that it finds. */
    public static final Setting<List<String>> OUTPUTS = add(
            row("outputs", new SettingTypes.Names(MAX_PORTS), List.of(), SettingScope.ROUTING)
                    .required()
                    .liveOption(
                            "--out",
                            "PORT",
                            "Part of a device's name, virtual, jack, synth, jsyn or none (default: the built-in sound). Repeatable."));

    public static final Setting<Boolean> THRU = add(row("thru", new SettingTypes.Switch(), false, SettingScope.ROUTING)
            .option("--thru", "", "Send the player's own notes too.")
            .field(Panel.OUTPUTS, "Send my own notes too"));

    public static final Setting<Patch> PLAYER_PATCH =
            add(row("playerPatch", new SettingTypes.Choice<>(Patch.class), Patch.PIANO, SettingScope.ROUTING)
                    .required()
                    .option("--player-patch", "PATCH", "piano (the default), electric, vibes, organ or pad.")
                    .field(Panel.SOUND, "Your patch"));

    public static final Setting<Patch> COUNTERPART_PATCH =
            add(row("counterpartPatch", new SettingTypes.Choice<>(Patch.class), Patch.VIBES, SettingScope.ROUTING)
                    .required()
                    .option("--patch", "PATCH", "The counterpart's patch (default: vibes).")
                    .field(Panel.SOUND, "Counterpart's patch"));

    public static final Setting<Optional<Path>> SOUND_FONT =
            add(optionalRow("soundFont", new SettingTypes.File(), SettingScope.ROUTING)
                    .option("--soundfont", "FILE", "A SoundFont for the sound called synth."));

    public static final Setting<Integer> BUFFER_MILLIS = add(row(
                    "bufferMillis",
                    new SettingTypes.Whole(MIN_BUFFER_MILLIS, MAX_BUFFER_MILLIS),
                    DEFAULT_BUFFER_MILLIS,
                    SettingScope.ROUTING)
            .required()
            .liveOption("--buffer", "MS", "The audio buffer (default: " + DEFAULT_BUFFER_MILLIS + ")."));

    public static final Setting<ClockSource> CLOCK =
            add(row("clock", new SettingTypes.Choice<>(ClockSource.class), ClockSource.INTERNAL, SettingScope.SETUP)
                    .required()
                    .liveOption("--clock", "internal|midi|jack", "Where the beat comes from (default: internal).")
                    .field(Panel.TIME, "Clock")
                    .editor(Editor.menu(
                            entry(ClockSource.INTERNAL, "Internal"),
                            entry(ClockSource.MIDI, "MIDI clock"),
                            entry(ClockSource.JACK, "JACK transport")))
                    .shownIf(Settings::isStandalone));

    /** The tempo that the clock was last given. Taps and files move the clock on from it, so ask the transport for the present tempo. */
    public static final Setting<Double> BPM =
            add(row("bpm", new SettingTypes.Decimal(Grid.MIN_BPM, Grid.MAX_BPM), 120.0, SettingScope.TEMPO)
                    .required()
                    .liveOption("--bpm", "N", "The internal clock's tempo, 20 to 400 (default: 120).")
                    .field(Panel.TIME, "Tempo")
                    .editor(new Editor.NumberBox<>("tempo", Grid.MIN_BPM, Grid.MAX_BPM, false))
                    .shownIf(values -> values.get(CLOCK).takesTempo()));

    public static final Setting<SyncMode> SYNC =
            add(row("sync", new SettingTypes.Choice<>(SyncMode.class), SyncMode.AUTO, SettingScope.SCENE)
                    .option(
                            "--sync",
                            "key|grid",
                            "Whether a figure starts with its key, or keeps to the clock's steps"
                                    + " (default: grid under MIDI clock, JACK or a plug-in host's clock, else key).")
                    .field(Panel.TIME, "Figures keep to the grid")
                    .editor(Editor.menu(
                            entry(SyncMode.AUTO, "On another's clock"),
                            entry(SyncMode.GRID, "Always"),
                            entry(SyncMode.KEY, "Never"))));

    /** The window's kind and length alone. {@link #METRE} and {@link #PHRASE_GAP_MILLIS} complete it. */
    public static final Setting<Window> WINDOW = add(row(
                    "window",
                    new SettingTypes.Spelt<>(
                            String.class, Window.DEFAULT::withLength, window -> TextNode.valueOf(window.lengthText())),
                    Window.DEFAULT,
                    SettingScope.SCENE)
            .option(
                    "--window",
                    "BEATS|bar|phrase",
                    "What a retrograde, half time or double time works on:"
                            + " 1 to 16 quarter notes, a bar, or a phrase (default: two beats, in sixteenths).")
            .field(Panel.TIME, "Window")
            .editor(new Editor.Menu<>(windows("grid bar phrase 1 1.5 2 3 4 5 6 7 8 12 16"), Settings::windowLabel)));

    public static final Setting<Optional<Metre>> METRE = add(optionalRow(
                    "metre", new SettingTypes.Spelt<>(Metre.class, Metre::parse), SettingScope.SCENE)
            .option(
                    "--metre",
                    "N/N",
                    "The metre, for --window bar and for swing (default: the file's or JACK's, else 4/4).")
            .field(Panel.TIME, "Metre")
            .editor(new Editor.Menu<>(noneOrMetres("2/4 3/4 4/4 5/4 2/2 3/8 6/8 7/8 9/8 12/8"), Settings::metreLabel)));

    /** The silence that ends a phrase. The player and the stored files give it in seconds. */
    public static final Setting<Integer> PHRASE_GAP_MILLIS = add(row(
                    "phraseGap",
                    new SettingTypes.Spelt<>(
                            String.class,
                            seconds -> Window.DEFAULT.withGap(seconds).gapMillis(),
                            millis -> DoubleNode.valueOf(millis / 1000.0)),
                    Window.DEFAULT.gapMillis(),
                    SettingScope.SCENE)
            .option("--phrase-gap", "SECONDS", "The silence that ends a phrase (default: 0.8).")
            .field(Panel.TIME, "Silence that ends it")
            .editor(new Editor.Menu<>(
                    List.of(300, 500, 800, 1000, 1500, 2000, 3000),
                    (millis, values) -> Numbers.format(millis / 1000.0) + " s"))
            .shownIf(values -> values.get(WINDOW).kind() == Window.Kind.PHRASE));

    public static final Setting<ClickMode> CLICK = add(row(
                    "click", new SettingTypes.Choice<>(ClickMode.class), ClickMode.AUTO, SettingScope.SETUP)
            .required()
            .liveOption("--click", "auto|on|off", "auto (the default) clicks while a change needs the internal clock.")
            .field(Panel.TIME, "Click")
            .editor(Editor.menu(
                    entry(ClickMode.AUTO, "When needed"), entry(ClickMode.ON, "Always"), entry(ClickMode.OFF, "Never")))
            .shownIf(Settings::isStandalone));

    public static final Setting<Boolean> CLICK_TO_PORTS =
            add(row("clickOut", new SettingTypes.Switch(), false, SettingScope.ROUTING)
                    .liveOption("--click-out", "", "Send the click to the output ports, on channel 10.")
                    .field(Panel.TIME, "Send the click to the ports")
                    .shownIf(Settings::isStandalone));

    public static final Setting<Boolean> SEND_CLOCK =
            add(row("sendClock", new SettingTypes.Switch(), false, SettingScope.SETUP)
                    .liveOption("--send-clock", "", "Send MIDI clock to the output ports.")
                    .field(Panel.TIME, "Send MIDI clock")
                    .shownIf(Settings::isStandalone));

    /** The control of each action that has one. Options such as --pedal, and MIDI learn, assign one at a time. */
    public static final Setting<Map<Action, Control>> CONTROLS = add(row(
                    "controls",
                    new SettingTypes.Controls(),
                    Map.of(Action.CAPTURE, Control.controller(Midi.SOSTENUTO)),
                    SettingScope.SETUP)
            .required());

    private Settings() {}

    /** Returns every row, in the table's order. */
    public static List<Setting<?>> all() {
        return Collections.unmodifiableList(ROWS);
    }

    private static <T> Setting.Builder<T> row(String name, SettingType<T> type, T defaultValue, SettingScope scope) {
        return new Setting.Builder<>(name, type, defaultValue, scope);
    }

    /** Starts the row of a setting that has no value by default. */
    private static <T> Setting.Builder<Optional<T>> optionalRow(String name, SettingType<T> type, SettingScope scope) {
        return row(name, new SettingTypes.OrNone<>(type), Optional.empty(), scope);
    }

    private static <T> Setting<T> add(Setting.Builder<T> row) {
        Setting<T> setting = row.build(ROWS.size());
        ROWS.add(setting);
        return setting;
    }

    /** In the plug-in, the DAW has the ports, the clock and the metronome. */
    private static boolean isStandalone(SettingValues values) {
        return !values.get(CLOCK).isHosted();
    }

    private static List<Window> windows(String lengths) {
        return Stream.of(lengths.split(" ")).map(Window.DEFAULT::withLength).toList();
    }

    private static String windowLabel(Window window, SettingValues values) {
        return switch (window.kind()) {
            case GRID -> "2 beats, in sixteenths";
            case BAR -> "A bar";
            case PHRASE -> "A phrase";
            case BEATS -> window.lengthText() + (window.lengthText().equals("1") ? " beat" : " beats");
        };
    }

    private static List<Optional<Metre>> noneOrMetres(String metres) {
        return Stream.concat(
                        Stream.of(Optional.<Metre>empty()),
                        Stream.of(metres.split(" ")).map(text -> Optional.of(Metre.parse(text))))
                .toList();
    }

    private static String metreLabel(Optional<Metre> metre, SettingValues values) {
        return metre.map(Metre::toString).orElse(isStandalone(values) ? "JACK's, or 4/4" : "The song's");
    }
}
