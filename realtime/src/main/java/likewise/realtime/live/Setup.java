package likewise.realtime.live;

import likewise.realtime.engine.state.Wiring;
import likewise.realtime.layers.LayerStack;
import likewise.realtime.scenes.Scene;
import likewise.realtime.settings.Settings;

/** Everything about a session that is remembered for the next. */
public record Setup(Wiring wiring, LayerStack stack, int morph) {

    public static final Setup DEFAULT = new Setup(Wiring.LIVE, LayerStack.EMPTY, 0);

    public double bpm() {
        return wiring.get(Settings.BPM);
    }

    public Setup with(Scene scene) {
        return new Setup(scene.applyTo(wiring), scene.stack(), 0);
    }
}
