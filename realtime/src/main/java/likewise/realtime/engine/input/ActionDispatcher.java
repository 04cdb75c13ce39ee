package likewise.realtime.engine.input;

import java.util.Map;
import java.util.Objects;
import likewise.realtime.clock.ClockSource;
import likewise.realtime.clock.TapTempo;
import likewise.realtime.clock.Transport;
import likewise.realtime.controls.Action;
import likewise.realtime.controls.Control;
import likewise.realtime.controls.Speed;
import likewise.realtime.engine.chain.Chain;
import likewise.realtime.engine.events.EventType;
import likewise.realtime.engine.state.EngineState;

/** The actions that pedals, buttons and keys are assigned to. */
public final class ActionDispatcher {
    private final EngineState state;
    private final Chain chain;
    private final TapTempo taps;
    private final Runnable panic;
    private final Switches switches = new Switches();

    private boolean latching;
    private int speed;
    private int holdSource;

    public ActionDispatcher(EngineState state, Chain chain, Transport transport, Runnable panic) {
        this.state = state;
        this.chain = chain;
        this.panic = panic;
        taps = new TapTempo(transport);
        switches.assign(state.wiring.controls());
    }

    /** Call it before the wiring is replaced. */
    public void assign(Map<Action, Control> controls) {
        if (!Objects.equals(
                controls.get(Action.CAPTURE), state.wiring.controls().get(Action.CAPTURE))) {
            breakHold();
        }
        switches.assign(controls);
    }

    public boolean isCapturing() {
        return switches.isDown(Action.CAPTURE);
    }

    /** Tells whether a message belongs to a control, and if so obeys it. */
    public boolean take(int source, int message) {
        int match = switches.match(message);
        if (match >= 0) {
            press(source, Action.ALL.get(match >> 8), match & 0x7F);
        }
        return match >= 0 || switches.isFinePart(message);
    }

    public void trigger(Action action) {
        switches.set(action, false);
        press(0, action, 127);
        press(0, action, 0);
    }

    /** 64 or more is down. A hold is ended only by the source that began it. */
    public void press(int source, Action action, int value) {
        boolean down = value >= 64;
        if (action == Action.CAPTURE && isCapturing() && source != holdSource) {
            return;
        }
        if (!switches.set(action, down) && action != Action.MORPH) {
            return;
        }
        if (action == Action.CAPTURE) {
            holdSource = source;
            chain.unlatch();
            state.send(EventType.HOLD, down ? EventType.HOLD_DOWN : EventType.HOLD_UP);
        } else if (down && action == Action.TAP) {
            if (state.wiring.clock() == ClockSource.INTERNAL) {
                taps.tap(state.nanos);
            }
        } else if (down && action == Action.LATCH) {
            latching = !latching;
            chain.setLatch(latching);
            state.send(EventType.ACTION, action.id() << 8 | (latching ? 1 : 0));
        } else if (down && action == Action.SPEED) {
            speed = (speed + 1) % Speed.ALL.size();
            chain.setSpeed(Speed.ALL.get(speed));
            state.send(EventType.ACTION, action.id() << 8 | speed);
        } else if (down || action == Action.MORPH) {
            if (action == Action.PANIC) {
                panic.run();
            }
            state.send(EventType.ACTION, action.id() << 8 | value);
        }
    }

    public void release(int source) {
        if (holdSource == source) {
            breakHold();
        }
    }

    private void breakHold() {
        if (switches.set(Action.CAPTURE, false)) {
            state.send(EventType.HOLD, EventType.HOLD_BROKEN);
        }
    }
}
