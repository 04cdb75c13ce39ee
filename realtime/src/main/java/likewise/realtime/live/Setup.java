package likewise.realtime.live;

import likewise.realtime.engine.state.Wiring;
import likewise.realtime.layers.LayerStack;
import likewise.realtime.ports.Routing;

/** Everything about a session that is remembered for the next. */
public record Setup(Routing routing, Wiring wiring, LayerStack stack, double bpm, int morph) {

    public static final Setup DEFAULT = new Setup(Routing.DEFAULT, Wiring.LIVE, LayerStack.EMPTY, 120, 0);
}
