package likewise.realtime.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import likewise.LikewiseException;
import likewise.ProgressBar;
import likewise.analogy.Analogist;
import likewise.files.AtomicFile;
import likewise.files.Numbers;
import likewise.midi.Midi;
import likewise.midi.MidiFile;
import likewise.realtime.engine.state.Wiring;
import likewise.realtime.engine.state.Zone;
import likewise.realtime.layers.LayerStack;
import likewise.realtime.library.Home;
import likewise.realtime.library.PresetLibrary;
import likewise.realtime.offline.Performance;
import likewise.realtime.offline.Rendering;
import likewise.realtime.ports.PortManager;
import likewise.realtime.scenes.Scene;
import likewise.realtime.scenes.SetList;
import likewise.realtime.settings.Settings;
import likewise.realtime.sound.SoundFactory;
import likewise.realtime.sound.Timbre;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "render", sortOptions = false)
final class RenderCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "IN.mid", description = "The playing to answer.")
    private Path input;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT.mid|OUT.wav")
    private Path output;

    @Mixin
    private AnswerOptions answer = new AnswerOptions();

    @Mixin
    private ControlOptions controls = new ControlOptions();

    @Mixin
    private SettingOptions settings = new SettingOptions(false);

    @Option(names = "--downbeat", paramLabel = "SECONDS|first-note")
    private @Nullable String downbeat;

    @Option(names = "--track", paramLabel = "NAME|N")
    private List<String> tracks = new ArrayList<>();

    @Option(names = "--sound", paramLabel = "synth|jsyn")
    private @Nullable String sound;

    @Mixin
    private CheckpointOption checkpoint = new CheckpointOption();

    private OptionalLong downbeatNanos(MidiFile file) {
        if (downbeat == null) {
            return OptionalLong.empty();
        }
        if (downbeat.strip().matches("(?i)first[-_ ]?note")) {
            return file.events().stream()
                    .filter(event -> Midi.isNoteOn(event.message()))
                    .mapToLong(event -> file.tempoMap().nanosAt(event.tick()))
                    .findFirst();
        }
        double seconds = Numbers.parse(downbeat);
        if (!(seconds >= 0 && seconds <= 3600 * MidiFile.MAX_HOURS)) {
            throw new LikewiseException(
                    "--downbeat takes a number of seconds from the start of the file, or first-note.");
        }
        return OptionalLong.of(Math.round(1e9 * seconds));
    }

    @Override
    public void run() {
        String name = String.valueOf(output.getFileName());
        boolean wav = name.matches("(?is).*\\.wav");
        if (!wav && !name.matches("(?is).*\\.midi?")) {
            throw new LikewiseException("Cannot tell what to write to " + output + ". End its name in .mid or .wav.");
        }
        if (controls.learnsPedal()) {
            throw new LikewiseException("A pedal can only be learnt live. Give --pedal its controller number.");
        }
        AtomicFile.checkWritable(output);
        AtomicFile.checkIsNotInput(output, input);
        PrintWriter out = spec.commandLine().getOut();
        Consumer<String> warn = spec.commandLine().getErr()::println;
        MidiFile file = MidiFile.read(input);
        Analogist analogist = checkpoint.analogist();
        PresetLibrary library = new PresetLibrary(Home.ofUser(), warn);
        SetList scenes = new SetList(Home.ofUser(), warn);
        Optional<Scene> scene = answer.scene(scenes, analogist);
        Wiring defaults = Wiring.offline(Wiring.DEFAULT_CONTROLS, Zone.EVERYTHING);
        LayerStack stack = answer.stack(scene, library, analogist);
        Wiring wiring = controls.applyTo(
                settings.applyTo(scene.map(each -> each.applyTo(defaults)).orElse(defaults)), stack);
        Performance performance = new Performance(file, downbeatNanos(file), Performance.tracks(file, tracks));
        Rendering rendering = new Rendering(performance, analogist, library, stack, wiring, out::println);
        rendering.useScenes(scenes, scene.map(Scene::name).orElse(null));
        ProgressBar bar = new ProgressBar(spec.commandLine().getErr());
        rendering.tellProgress(share -> {
            if (bar.isDue() && share < 1) {
                bar.show(share, (int) (100 * share) + "%");
            }
        });
        if (wav) {
            Timbre timbre = PortManager.routingOf(wiring.settings()).timbre();
            rendering.writeWav(
                    output, SoundFactory.create(sound == null ? SoundFactory.preferredName(timbre) : sound, timbre));
        } else {
            rendering.writeMidi(output, wiring.get(Settings.THRU));
        }
        if (bar.wasShown()) {
            bar.show(1, "100%");
        }
        if (file.cutShort()) {
            warn.accept("Warning: part of " + input + " is missing or unreadable; the rest was played.");
        }
        long notes = rendering.counterpartNotes();
        out.println("Wrote " + output + ": " + notes + " counterpart notes."
                + (notes == 0 ? " It takes notes to answer, and a --preset or a pair captured with the pedal." : ""));
    }
}
