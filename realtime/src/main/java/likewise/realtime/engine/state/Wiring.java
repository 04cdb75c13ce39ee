package likewise.realtime.engine.state;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import likewise.music.Window;
import likewise.realtime.clock.ClockSource;
import likewise.realtime.controls.Action;
import likewise.realtime.controls.Control;
import likewise.realtime.settings.ClickMode;
import likewise.realtime.settings.Setting;
import likewise.realtime.settings.SettingValues;
import likewise.realtime.settings.Settings;
import likewise.realtime.settings.SyncMode;
import org.jspecify.annotations.Nullable;

/**
 * The settings as the engine reads them. The zone and the window are each made of several settings, and are put
 * together here in advance so that the engine allocates nothing.
 */
public final class Wiring {
    public static final Map<Action, Control> DEFAULT_CONTROLS = Settings.CONTROLS.defaultValue();

    /** Every setting at its default. */
    public static final Wiring LIVE = new Wiring(SettingValues.DEFAULT);

    private final SettingValues settings;
    private final Zone zone;
    private final Window window;
    private final boolean onGrid;

    public Wiring(SettingValues settings) {
        this.settings = settings;
        zone = new Zone(
                settings.get(Settings.CHANNELS),
                settings.get(Settings.LOWEST_PITCH),
                settings.get(Settings.HIGHEST_PITCH),
                settings.get(Settings.ANSWERS_TEN),
                settings.get(Settings.PASSED_KEYS).orElse(null),
                settings.get(Settings.CHORD_CHANNELS));
        Window length = settings.get(Settings.WINDOW);
        window = new Window(
                length.kind(),
                length.steps(),
                settings.get(Settings.METRE).orElse(null),
                settings.get(Settings.PHRASE_GAP_MILLIS));
        SyncMode sync = settings.get(Settings.SYNC);
        onGrid = sync == SyncMode.GRID
                || (sync == SyncMode.AUTO && settings.get(Settings.CLOCK).sharesBeat());
    }

    /** Returns the wiring for answering a file. It has no click, and the file's program changes choose sounds and not presets. */
    public static Wiring offline(Map<Action, Control> controls, Zone zone) {
        return LIVE.with(Settings.CONTROLS, Map.copyOf(controls))
                .with(Settings.CLICK, ClickMode.OFF)
                .with(Settings.NO_PROGRAM_PRESETS, true)
                .withZone(zone);
    }

    public SettingValues settings() {
        return settings;
    }

    public <T> T get(Setting<T> setting) {
        return settings.get(setting);
    }

    public <T> Wiring with(Setting<T> setting, T value) {
        return new Wiring(settings.with(setting, value));
    }

    public Zone zone() {
        return zone;
    }

    public Window window() {
        return window;
    }

    public Map<Action, Control> controls() {
        return get(Settings.CONTROLS);
    }

    public ClockSource clock() {
        return get(Settings.CLOCK);
    }

    /** Whether a figure keeps to the clock's steps, instead of starting with its key. */
    public boolean isOnGrid() {
        return onGrid;
    }

    /** Gives an action a control, or none for null. A control does one thing, so any other action that had it loses it. */
    public Wiring withControl(Action action, @Nullable Control control) {
        Map<Action, Control> changed = new HashMap<>(controls());
        changed.remove(action);
        if (control != null) {
            changed.values().removeIf(control::overlaps);
            changed.put(action, control);
        }
        return with(Settings.CONTROLS, Map.copyOf(changed));
    }

    /** Adds the controls that the player assigned by MIDI learn in another wiring. */
    public Wiring withLearnt(Wiring other) {
        Wiring wiring = this;
        for (Map.Entry<Action, Control> control : other.controls().entrySet()) {
            wiring = control.getValue().learnt() ? wiring.withControl(control.getKey(), control.getValue()) : wiring;
        }
        return wiring;
    }

    public Wiring withZone(Zone newZone) {
        return new Wiring(settings.with(Settings.CHANNELS, newZone.channels())
                .with(Settings.LOWEST_PITCH, newZone.lowestPitch())
                .with(Settings.HIGHEST_PITCH, newZone.highestPitch())
                .with(Settings.ANSWERS_TEN, newZone.answersTen())
                .with(Settings.PASSED_KEYS, Optional.ofNullable(newZone.passedKeys()))
                .with(Settings.CHORD_CHANNELS, newZone.chordChannels()));
    }

    public Wiring withWindow(Window newWindow) {
        return new Wiring(settings.with(Settings.WINDOW, Window.DEFAULT.withLength(newWindow.lengthText()))
                .with(Settings.METRE, Optional.ofNullable(newWindow.metre()))
                .with(Settings.PHRASE_GAP_MILLIS, newWindow.gapMillis()));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Wiring that && settings.equals(that.settings);
    }

    @Override
    public int hashCode() {
        return settings.hashCode();
    }

    @Override
    public String toString() {
        return settings.toString();
    }
}
