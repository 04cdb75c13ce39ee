package likewise.realtime.engine.input;

import java.util.Map;
import java.util.Objects;
import likewise.midi.Midi;
import likewise.realtime.clock.TapTempo;
import likewise.realtime.clock.Transport;
import likewise.realtime.controls.Action;
import likewise.realtime.controls.Control;
import likewise.realtime.controls.Speed;
import likewise.realtime.engine.chain.Chain;
import likewise.realtime.engine.events.EventType;
import likewise.realtime.engine.state.EngineState;
import org.jspecify.annotations.Nullable;

/** Carries out the actions that pedals, buttons and keys are assigned to, or reports them to the program manager. */
public final class ActionDispatcher {
    private final EngineState state;
    private final Chain chain;
    private final TapTempo taps;
    private final Runnable panic;
    private final @Nullable Control[] controls = new Control[Action.ALL.size()];

    /**
     * The actions whose controls are down, as bits. A continuous pedal sends many values that mean "down", and only the
     * first is a press.
     */
    private int pressed;

    private boolean latching;
    private int speed;

    /** The source that last pressed the capture pedal. */
    private int holdSource;

    public ActionDispatcher(EngineState state, Chain chain, Transport transport, Runnable panic) {
        this.state = state;
        this.chain = chain;
        this.panic = panic;
        taps = new TapTempo(transport);
        assign(state.wiring.controls());
    }

    public void assign(Map<Action, Control> assigned) {
        if (!Objects.equals(assigned.get(Action.CAPTURE), controls[Action.CAPTURE.id()])) {
            breakHold();
        }
        for (int id = 0; id < controls.length; id++) {
            controls[id] = assigned.get(Action.ALL.get(id));
        }
    }

    public boolean isCapturing() {
        return (pressed >> Action.CAPTURE.id() & 1) == 1;
    }

    /**
     * Obeys a message if it belongs to an assigned control, and returns whether it did. The fine part of an assigned
     * controller belongs to it too, but does nothing.
     */
    public boolean take(int source, int message) {
        int coarse = Midi.command(message) == Midi.CONTROL ? Midi.data1(message) - Midi.FINE_OFFSET : -1;
        boolean isFine = false;
        for (int id = 0; id < controls.length; id++) {
            Control control = controls[id];
            if (control != null && control.value(message) >= 0) {
                press(source, Action.ALL.get(id), control.value(message));
                return true;
            }
            isFine |= control != null
                    && coarse >= 0
                    && coarse < Midi.FINE_OFFSET
                    && control.value(Midi.control(Midi.channel(message), coarse, 0)) >= 0;
        }
        return isFine;
    }

    /** Records that an action's control is down or up, and returns whether that is a change. */
    private boolean setDown(Action action, boolean down) {
        int before = pressed;
        pressed = down ? pressed | 1 << action.id() : pressed & ~(1 << action.id());
        return pressed != before;
    }

    public void trigger(Action action) {
        setDown(action, false);
        press(0, action, 127);
        press(0, action, 0);
    }

    public void setLatched(boolean on) {
        if (on != latching) {
            trigger(Action.LATCH);
        }
    }

    /**
     * Moves an action's control to a value, of which 64 or more is down. Only the source that pressed the capture pedal
     * can release it.
     */
    public void press(int source, Action action, int value) {
        boolean down = value >= 64;
        if (action == Action.CAPTURE && isCapturing() && source != holdSource) {
            return;
        }
        if (!setDown(action, down) && !action.isContinuous()) {
            return;
        }
        if (action == Action.CAPTURE) {
            holdSource = source;

            state.send(EventType.CAPTURE_PEDAL, down ? EventType.HOLD_DOWN : EventType.HOLD_UP);
        } else if (down && action == Action.TAP) {
            if (state.wiring.clock().takesTempo()) {
                taps.tap(state.nanos);
                chain.snapFigures();
            }
        } else if (down && action == Action.LATCH) {
            latching = !latching;
            chain.latch.setOn(latching);
            state.send(EventType.ACTION, action.id() << 8 | (latching ? 1 : 0));
        } else if (down && action == Action.SPEED) {
            speed = (speed + 1) % Speed.ALL.size();
            chain.setSpeed(Speed.ALL.get(speed));
            state.send(EventType.ACTION, action.id() << 8 | speed);
        } else if (down || action.isContinuous()) {
            if (action == Action.PANIC) {
                panic.run();
            }
            state.send(EventType.ACTION, action.id() << 8 | value);
        }
    }

    /** Breaks off a capture if the source that holds its pedal has gone. */
    public void release(int source) {
        if (holdSource == source) {
            breakHold();
        }
    }

    private void breakHold() {
        if (setDown(Action.CAPTURE, false)) {
            state.send(EventType.CAPTURE_PEDAL, EventType.HOLD_BROKEN);
        }
    }
}
