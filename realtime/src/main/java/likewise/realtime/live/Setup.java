package likewise.realtime.live;

import likewise.music.Window;
import likewise.realtime.clock.ClockSource;
import likewise.realtime.engine.state.Click;
import likewise.realtime.engine.state.Wiring;
import likewise.realtime.engine.state.Zone;
import likewise.realtime.layers.LayerStack;
import likewise.realtime.ports.Routing;

/** Everything about a session that is remembered for the next. */
public record Setup(Routing routing, Wiring wiring, LayerStack stack, double bpm, int morph) {
    public Setup(Routing routing, Wiring wiring, LayerStack stack, double bpm) {
        this(routing, wiring, stack, bpm, 0);
    }

    public static final Setup DEFAULT = new Setup(
            Routing.DEFAULT,
            new Wiring(
                    Wiring.DEFAULT_CONTROLS,
                    Zone.EVERYTHING,
                    ClockSource.INTERNAL,
                    Click.AUTO,
                    false,
                    Window.DEFAULT,
                    true),
            LayerStack.EMPTY,
            120);
}
