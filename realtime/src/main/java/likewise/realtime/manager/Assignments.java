package likewise.realtime.manager;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import likewise.realtime.controls.Action;
import likewise.realtime.controls.MidiLearn;
import likewise.realtime.engine.Engine;
import likewise.realtime.engine.state.Wiring;
import likewise.realtime.settings.SettingValues;
import org.jspecify.annotations.Nullable;

/** Holds the settings that the engine has been given, and runs MIDI learn for one action after another. */
public final class Assignments {
    private final EngineRemote engine;
    private final Consumer<String> say;
    private final Deque<Action> toLearn = new ArrayDeque<>();
    private Wiring wiring;
    private @Nullable MidiLearn learner;

    Assignments(EngineRemote engine, Wiring wiring, Consumer<String> say) {
        this.engine = engine;
        this.say = say;
        this.wiring = wiring;
        engine.submit(it -> it.configure(wiring));
    }

    public Wiring wiring() {
        return wiring;
    }

    public void rewire(Wiring newWiring) {
        wiring = newWiring;
        engine.submit(it -> it.configure(newWiring));
    }

    /** Takes new settings, and ends the answers only if the window is among those that have changed. */
    public void configure(SettingValues settings) {
        Wiring newWiring = new Wiring(settings);
        if (newWiring.window().equals(wiring.window())) {
            rewireGently(newWiring);
        } else {
            rewire(newWiring);
        }
    }

    /** Changes the wiring without ending a note; see {@link Engine#configureWithoutEndingNotes}. */
    void rewireGently(Wiring newWiring) {
        wiring = newWiring;
        engine.submit(it -> it.configureWithoutEndingNotes(newWiring));
    }

    /** Returns the action whose control MIDI learn is waiting for, if any. */
    public Optional<Action> learning() {
        return Optional.ofNullable(toLearn.peek());
    }

    /** Starts MIDI learn for some actions, instead of any that were waiting. An empty list stops learning. */
    public void learn(List<Action> actions) {
        toLearn.clear();
        toLearn.addAll(actions);
        listen();
    }

    private void listen() {
        Action action = toLearn.peek();
        learner = action == null ? null : new MidiLearn(action, say);
        engine.submit(it -> it.setLearning(action != null));
        if (action != null) {
            say.accept(
                    action.isContinuous()
                            ? "Move the knob, slider or pedal for " + action.label() + "."
                            : "Press and release the pedal, button or key for " + action.label() + ".");
        }
    }

    void hear(int message) {
        if (learner != null) {
            learner.hear(message).ifPresent(control -> {
                Action action = toLearn.remove();
                rewire(wiring.withControl(action, control));
                listen();
                say.accept("Learnt: " + action.label() + " is " + control + ".");
            });
        }
    }
}
