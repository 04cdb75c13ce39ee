package likewise.realtime.plugin;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import likewise.LikewiseException;
import likewise.pattern.Groove;
import likewise.pattern.Rate;
import likewise.realtime.layers.LoadedPreset;
import likewise.realtime.live.Session;
import likewise.realtime.manager.ProgramManager;
import likewise.realtime.ports.Routing;
import likewise.realtime.settings.Settings;
import org.jspecify.annotations.Nullable;

/** Keeps the host's parameters and the instrument in step, both ways. Only the manager's thread uses it. */
final class HostControls {
    final PresetKnob preset;

    private final Session session;
    private final ProgramManager manager;
    private final HostReports reports;
    private final Consumer<String> say;

    /** Each parameter's value as the host has it. */
    private final Map<HostParameter, Integer> hostValues = new EnumMap<>(HostParameter.class);

    /** Each parameter's value as the instrument had it at the last {@link #observe}. */
    private final Map<HostParameter, Integer> observed = new EnumMap<>(HostParameter.class);

    /**
     * How often the host has set each parameter. A report carries this count, so that the plug-in can ignore one that
     * the host has since overtaken.
     */
    private final int[] timesSetByHost = new int[HostParameter.ALL.size()];

    private @Nullable LoadedPreset lastPreset;
    private @Nullable Routing lastRouting;
    private boolean lastBypassed;

    /** The rate and gate that the host last set, which outlast a change of preset. */
    private Groove knobs = Groove.NONE;

    HostControls(Session session, HostReports reports, Consumer<String> say) {
        this.session = session;
        this.reports = reports;
        this.say = say;
        manager = session.manager();
        preset = new PresetKnob(manager);
    }

    void set(HostParameter parameter, int value) {
        timesSetByHost[parameter.id()]++;
        apply(parameter, value);
    }

    /** Applies the values that a song has stored, which are in the order of {@link HostParameter}. */
    void restore(List<Integer> values) {
        knobs = Groove.NONE;
        HostParameter.ALL.forEach(parameter -> apply(parameter, parameter.valueIn(values)));
    }

    private void apply(HostParameter parameter, int value) {
        hostValues.put(parameter, value);
        try {
            switch (parameter) {
                case PRESET -> choose(value);
                case LATCH -> manager.setLatched(value == 1);
                case BYPASS -> {
                    if (manager.status().bypassed() != (value == 1)) {
                        manager.setBypassed(value == 1);
                    }
                }
                case THRU -> session.configure(session.settings().with(Settings.THRU, value == 1));
                case MORPH -> manager.setMorph(value);
                case RATE -> turn(groove -> groove.withRate(Rate.ALL.get(value)));
                case GATE -> turn(groove -> groove.withGate(value));
                case CAPTURE -> {}
            }
        } catch (LikewiseException e) {
            say.accept(LikewiseException.explain(e));
        }
    }

    /** Obeys the Preset parameter. The player is told about the new preset later, because a block is waiting. */
    private void choose(int value) {
        LoadedPreset before = manager.stack().selectedPreset();
        preset.set(value, this::withHostKnobs);
        if (!Objects.equals(before, manager.stack().selectedPreset())) {
            session.execute(manager::dismissRefusalAndAnnounce);
        }
    }

    private void turn(UnaryOperator<Groove> change) {
        knobs = change.apply(knobs);
        preset.groove(change);
    }

    /**
     * Returns a preset's groove with the host's rate and gate. A parameter that stands at its default leaves the
     * preset's own value.
     */
    private Groove withHostKnobs(Groove groove) {
        Groove rated = knobs.rate().equals(Groove.NONE.rate()) ? groove : groove.withRate(knobs.rate());
        return knobs.gatePercent() == Groove.NONE.gatePercent() ? rated : rated.withGate(knobs.gatePercent());
    }

    /** Tells the host what the page, a pedal or a capture has changed. */
    void observe() {
        ProgramManager.Status status = manager.status();
        Routing routing = session.portManager().routing();
        tellIfChanged(HostParameter.LATCH, status.latched() ? 1 : 0);
        tellIfChanged(HostParameter.BYPASS, status.bypassed() ? 1 : 0);
        tellIfChanged(HostParameter.THRU, routing.thru() ? 1 : 0);
        tellIfChanged(HostParameter.MORPH, status.morph());
        if (!routing.equals(lastRouting) || status.bypassed() != lastBypassed) {
            lastRouting = routing;
            lastBypassed = status.bypassed();
            // A plug-in that is bypassed passes what it gets.
            session.runner().setMix(routing.thru() || status.bypassed(), routing.clickToPorts());
        }
        LoadedPreset loaded = manager.stack().selectedPreset();
        if (!Objects.equals(loaded, lastPreset)) {
            lastPreset = loaded;
            observe(loaded);
        }
    }

    private void observe(@Nullable LoadedPreset loaded) {
        if (preset.wasReplaced()) {
            tell(HostParameter.PRESET, 0);
        }
        if (loaded != null && loaded.repeats()) {
            Groove groove = loaded.preset().shaping().groove();
            tell(HostParameter.RATE, Rate.ALL.indexOf(groove.rate()));
            tell(HostParameter.GATE, groove.gatePercent());
        }
    }

    /**
     * Tells the host a value of the instrument's if it has changed since the last look. A mere difference from the
     * host's value does not count, since the engine may be yet to obey the host.
     */
    private void tellIfChanged(HostParameter parameter, int value) {
        Integer before = observed.put(parameter, value);
        if (before != null && before != value) {
            tell(parameter, value);
        }
    }

    private void tell(HostParameter parameter, int value) {
        Integer before = hostValues.put(parameter, value);
        if (before == null || before != value) {
            reports.send("parameter", parameter.id() + " " + value + " " + timesSetByHost[parameter.id()]);
        }
    }
}
