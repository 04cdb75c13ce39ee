package likewise.realtime.engine.input;

import java.util.Map;
import likewise.midi.Midi;
import likewise.realtime.controls.Action;
import likewise.realtime.controls.Control;
import org.jspecify.annotations.Nullable;

/** Finds the action that a message is assigned to, and turns a stream of values into presses and releases. */
final class Switches {
    private final @Nullable Control[] controls = new Control[Action.ALL.size()];
    private final boolean[] down = new boolean[controls.length];

    void assign(Map<Action, Control> assigned) {
        for (int id = 0; id < controls.length; id++) {
            controls[id] = assigned.get(Action.ALL.get(id));
        }
    }

    /** The action's id * 256 + how far it is pressed, or -1 if the message is assigned to none. */
    int match(int message) {
        for (int id = 0; id < controls.length; id++) {
            Control control = controls[id];
            int value = control == null ? -1 : control.value(message);
            if (value >= 0) {
                return id << 8 | value;
            }
        }
        return -1;
    }

    /** Whether a message is the fine part of a controller that is assigned. */
    boolean isFinePart(int message) {
        int coarse = Midi.data1(message) - Midi.FINE;
        return Midi.command(message) == Midi.CONTROL
                && coarse >= 0
                && coarse < Midi.FINE
                && match(Midi.control(Midi.channel(message), coarse, 0)) >= 0;
    }

    /** Tells whether this is a change; a continuous pedal says "down" many times over. */
    boolean set(Action action, boolean isDown) {
        boolean changed = down[action.id()] != isDown;
        down[action.id()] = isDown;
        return changed;
    }

    boolean isDown(Action action) {
        return down[action.id()];
    }
}
