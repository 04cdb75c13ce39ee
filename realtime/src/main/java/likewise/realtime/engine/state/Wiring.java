package likewise.realtime.engine.state;

import java.util.HashMap;
import java.util.Map;
import likewise.midi.Midi;
import likewise.music.Window;
import likewise.realtime.clock.ClockSource;
import likewise.realtime.controls.Action;
import likewise.realtime.controls.Control;
import likewise.realtime.settings.ClickMode;
import likewise.realtime.settings.SyncMode;
import org.jspecify.annotations.Nullable;

/**
 * How the engine is set up, apart from its program.
 *
 * @param programChangePicksPreset false for a file, whose program changes choose its sounds
 */
public record Wiring(
        Map<Action, Control> controls,
        Zone zone,
        ClockSource clock,
        SyncMode sync,
        ClickMode click,
        boolean sendsClock,
        Window window,
        boolean programChangePicksPreset) {

    public static final Map<Action, Control> DEFAULT_CONTROLS =
            Map.of(Action.CAPTURE, Control.controller(Midi.SOSTENUTO));

    public static final Wiring LIVE = new Wiring(
            DEFAULT_CONTROLS,
            Zone.EVERYTHING,
            ClockSource.INTERNAL,
            SyncMode.AUTO,
            ClickMode.AUTO,
            false,
            Window.DEFAULT,
            true);

    public Wiring {
        controls = Map.copyOf(controls);
    }

    /** For a file: no click and no clock but the file's own. */
    public static Wiring offline(Map<Action, Control> controls, Zone zone) {
        return new Wiring(
                controls, zone, ClockSource.INTERNAL, SyncMode.AUTO, ClickMode.OFF, false, Window.DEFAULT, false);
    }

    /** A control does one thing, so it leaves any action that it had. Null leaves the action with no control. */
    public Wiring withControl(Action action, @Nullable Control control) {
        Map<Action, Control> changed = new HashMap<>(controls);
        changed.remove(action);
        if (control != null) {
            changed.values().removeIf(control::overlaps);
            changed.put(action, control);
        }
        return new Wiring(changed, zone, clock, sync, click, sendsClock, window, programChangePicksPreset);
    }

    /** With the controls that another has learnt. */
    public Wiring withLearnt(Wiring other) {
        Wiring wiring = this;
        for (Map.Entry<Action, Control> control : other.controls.entrySet()) {
            wiring = control.getValue().learnt() ? wiring.withControl(control.getKey(), control.getValue()) : wiring;
        }
        return wiring;
    }

    public Wiring withZone(Zone newZone) {
        return new Wiring(controls, newZone, clock, sync, click, sendsClock, window, programChangePicksPreset);
    }

    public boolean isOnGrid() {
        return sync == SyncMode.GRID || (sync == SyncMode.AUTO && clock.sharesBeat());
    }

    public Wiring withSync(SyncMode newSync) {
        return new Wiring(controls, zone, clock, newSync, click, sendsClock, window, programChangePicksPreset);
    }

    public Wiring withWindow(Window newWindow) {
        return new Wiring(controls, zone, clock, sync, click, sendsClock, newWindow, programChangePicksPreset);
    }
}
