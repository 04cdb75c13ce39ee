package likewise.realtime.cli;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import likewise.LikewiseException;
import likewise.midi.Midi;
import likewise.music.Words;
import likewise.realtime.controls.Action;
import likewise.realtime.controls.Control;
import likewise.realtime.engine.state.Wiring;
import likewise.realtime.layers.LayerStack;
import likewise.realtime.settings.SettingTypes;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that assign MIDI controllers to actions. */
final class ControlOptions {
    /** A morph gets this controller, General Purpose 1, unless it has been given another. */
    private static final Control DEFAULT_MORPH = Control.controller(16);

    @Option(names = "--pedal", paramLabel = "CC|learn|none")
    private @Nullable String pedal;

    @Option(names = "--cc", split = ",", paramLabel = "ACTION=N")
    private List<String> assignments = new ArrayList<>();

    @Option(names = "--morph-cc", paramLabel = "CC")
    private @Nullable String morphController;

    @Option(names = "--latch-cc", paramLabel = "CC")
    private @Nullable String latchController;

    @Option(names = "--speed-cc", paramLabel = "CC")
    private @Nullable String speedController;

    @Option(names = "--add-cc", paramLabel = "CC")
    private @Nullable String addController;

    boolean learnsPedal() {
        return "learn".equalsIgnoreCase(pedal);
    }

    private boolean removesPedal() {
        return pedal != null && pedal.strip().equalsIgnoreCase("none");
    }

    /** Returns the wiring with the controls that the options assign. {@code layers} tells whether a morph needs one. */
    Wiring applyTo(Wiring base, LayerStack layers) {
        Map<Action, Control> byOwnOption = byOwnOption();
        Map<Action, Control> byName = byName(byOwnOption);
        Wiring wiring = removesPedal() ? base.withControl(Action.CAPTURE, null) : base;
        for (Action action : List.of(Action.CAPTURE, Action.MORPH, Action.LATCH, Action.SPEED, Action.ADD)) {
            if (byOwnOption.containsKey(action)) {
                wiring = wiring.withControl(action, byOwnOption.get(action));
            } else if (action == Action.MORPH
                    && layers.morphTarget() != null
                    && !wiring.controls().containsKey(action)
                    && !byName.containsKey(action)) {
                wiring = wiring.withControl(action, DEFAULT_MORPH);
            }
        }
        // A learnt control gives way to the command line, so it cannot clash.
        Map<Action, Control> taken = new EnumMap<>(Action.class);
        taken.putAll(wiring.controls());
        taken.values().removeIf(Control::learnt);
        taken.putAll(byName);
        for (Map.Entry<Action, Control> assignment : byName.entrySet()) {
            checkFree(assignment.getKey(), assignment.getValue(), taken);
            wiring = wiring.withControl(assignment.getKey(), assignment.getValue());
        }
        return wiring;
    }

    /** Returns the controls that --pedal and the options such as --latch-cc give. */
    private Map<Action, Control> byOwnOption() {
        Map<Action, Control> controls = new EnumMap<>(Action.class);
        put(controls, Action.CAPTURE, "--pedal", learnsPedal() || removesPedal() ? null : pedal);
        put(controls, Action.MORPH, "--morph-cc", morphController);
        put(controls, Action.LATCH, "--latch-cc", latchController);
        put(controls, Action.SPEED, "--speed-cc", speedController);
        put(controls, Action.ADD, "--add-cc", addController);
        return controls;
    }

    private static void put(Map<Action, Control> controls, Action action, String flag, @Nullable String number) {
        if (number != null) {
            controls.put(action, controller(flag, number));
        }
    }

    /** Returns the controls that --cc gives, and refuses an action that another option gives a different one. */
    private Map<Action, Control> byName(Map<Action, Control> byOwnOption) {
        Map<Action, Control> controls = new EnumMap<>(Action.class);
        for (String assignment : assignments) {
            String[] sides = assignment.split("=", 2);
            if (sides.length < 2) {
                throw new LikewiseException(
                        "--cc takes an action and a controller number, such as latch=80, not \"" + assignment + "\".");
            }
            Action action = action(sides[0]);
            Control control = controller("--cc " + action, sides[1]);
            Control earlier = controls.getOrDefault(action, byOwnOption.get(action));
            if (earlier != null && !earlier.equals(control)) {
                throw new LikewiseException("The action " + action + " is given both " + earlier + " and " + control
                        + ". Keep one of them.");
            }
            if (action == Action.CAPTURE && (learnsPedal() || removesPedal())) {
                throw new LikewiseException(
                        "--cc capture and --pedal both choose the capture pedal. Keep one of them.");
            }
            controls.put(action, control);
        }
        return controls;
    }

    private static void checkFree(Action action, Control control, Map<Action, Control> taken) {
        taken.forEach((other, itsControl) -> {
            if (other != action && itsControl.overlaps(control)) {
                throw new LikewiseException(control + " cannot work both " + action + " and " + other
                        + ". Give one of them another number, as in --cc " + other + "=N.");
            }
        });
    }

    /** Finds an action by its name, in any letter case and with or without its hyphen. */
    private static Action action(String name) {
        String letters = name.replaceAll("[-_\\s]", "");
        return Action.ALL.stream()
                .filter(action -> action.label().replace("-", "").equalsIgnoreCase(letters))
                .findFirst()
                .orElseThrow(() -> new LikewiseException("--cc has no action \"" + name.strip() + "\". The actions are "
                        + Words.list(Action.ALL.stream().map(Action::label).toList()) + "."));
    }

    /** Reads a number such as 80 or CC80. The numbers from 120 up are channel mode messages, and no controllers. */
    private static Control controller(String flag, String text) {
        String digits = text.strip().replaceFirst("(?i)^cc ?", "");
        return Control.controller(SettingTypes.within(
                flag, digits.matches("\\d{1,3}") ? Integer.parseInt(digits) : -1, 0, Midi.ALL_SOUND_OFF - 1));
    }
}
