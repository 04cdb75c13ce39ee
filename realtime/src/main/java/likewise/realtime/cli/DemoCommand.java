package likewise.realtime.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import likewise.analogy.Analogist;
import likewise.files.AtomicFile;
import likewise.gae.Checkpoint;
import likewise.midi.MidiFile;
import likewise.realtime.engine.state.Wiring;
import likewise.realtime.layers.KeyChoice;
import likewise.realtime.layers.LayerStack;
import likewise.realtime.library.Home;
import likewise.realtime.library.PresetLibrary;
import likewise.realtime.live.Session;
import likewise.realtime.live.Setup;
import likewise.realtime.offline.DemoPerformance;
import likewise.realtime.offline.Performance;
import likewise.realtime.offline.Rendering;
import likewise.realtime.ports.Routing;
import likewise.realtime.settings.Settings;
import likewise.realtime.sound.SoundFactory;
import likewise.realtime.sound.Speaker;
import likewise.realtime.sound.Timbre;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "demo")
final class DemoCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FOLDER")
    private @Nullable Path folder;

    @Override
    public void run() {
        PrintWriter out = spec.commandLine().getOut();
        MidiFile performance = DemoPerformance.create();
        Analogist analogist = new Analogist(Checkpoint.shipped());
        PresetLibrary library = new PresetLibrary(Home.ofUser(), text -> {});
        LayerStack stack = LayerStack.EMPTY.withKey(new KeyChoice.Fixed(DemoPerformance.KEY));
        Wiring wiring = Wiring.offline(Wiring.DEFAULT_CONTROLS, DemoPerformance.ZONE);
        out.println("The piano on the left is the player. The vibes on the right are the instrument's answer.");
        if (folder == null && Speaker.isAvailable()) {
            Setup setup = new Setup(wiring.with(Settings.INPUTS, List.of(Routing.NONE)), stack, 0);
            Session session = new Session(setup, analogist, library, out::println);
            session.open(true);
            session.filePlayer().play(performance, "The demo", session::close);
            session.run();
            return;
        }
        if (folder == null) {
            out.println("No audio device is available, so the demo goes to files.");
        } else {
            AtomicFile.createFolder(folder);
        }
        Path to = Objects.requireNonNullElse(folder, Path.of(""));
        Path midi = AtomicFile.unusedName(to.resolve("likewise-demo.mid"));
        Path wav = AtomicFile.unusedName(to.resolve("likewise-demo.wav"));
        new Rendering(new Performance(performance), analogist, library, stack, wiring, out::println)
                .writeMidi(midi, true);
        new Rendering(new Performance(performance), analogist, library, stack, wiring, text -> {})
                .writeWav(wav, SoundFactory.create(SoundFactory.preferredName(Timbre.DEFAULT), Timbre.DEFAULT));
        out.println("Wrote " + midi + " and " + wav);
    }
}
