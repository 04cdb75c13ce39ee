package likewise.realtime.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import likewise.LikewiseException;
import likewise.analogy.Analogist;
import likewise.files.AtomicFile;
import likewise.realtime.controls.Action;
import likewise.realtime.controls.Control;
import likewise.realtime.engine.state.Wiring;
import likewise.realtime.layers.LayerStack;
import likewise.realtime.library.Home;
import likewise.realtime.library.PresetLibrary;
import likewise.realtime.library.RecentCaptures;
import likewise.realtime.live.Messages;
import likewise.realtime.live.Session;
import likewise.realtime.live.Setup;
import likewise.realtime.live.SetupFile;
import likewise.realtime.scenes.Scene;
import likewise.realtime.scenes.SetList;
import likewise.realtime.stage.Browser;
import likewise.realtime.threads.WorkLoop;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "play", sortOptions = false)
final class PlayCommand implements Runnable {
    /** The options that only say how this one run goes, and so leave the remembered set-up in force. */
    private static final Set<String> OPTIONS_OF_ONE_RUN =
            Set.of("--record", "--port", "--lan", "--no-stage", "--no-browser", "--checkpoint", "--learn", "--scene");

    @Spec
    private CommandSpec spec;

    @Mixin
    private AnswerOptions answer = new AnswerOptions();

    @Mixin
    private ControlOptions controls = new ControlOptions();

    @Option(names = "--learn", split = ",", paramLabel = "ACTION")
    private List<Action> learn = new ArrayList<>();

    @Mixin
    private SettingOptions settings = new SettingOptions(true);

    @Option(names = "--record", paramLabel = "FILE")
    private @Nullable Path recording;

    @Option(names = "--fresh")
    private boolean fresh;

    /** Asks for a short trial run, whose classes the launcher archives for a faster start. */
    @Option(names = "--rehearse", hidden = true)
    private boolean rehearsal;

    @Mixin
    private CheckpointOption checkpoint = new CheckpointOption();

    @Mixin
    private StageOptions stage = new StageOptions();

    @Override
    public void run() {
        // A wrong value is refused here, before anything has been started.
        if (settings.applyTo(Wiring.LIVE).clock().isHosted()) {
            throw new LikewiseException("Only the plug-in has a host. --clock takes internal, midi or jack.");
        }
        if (recording != null) {
            if (recording.toString().matches("(?is).*\\.wav")) {
                throw new LikewiseException("--record writes MIDI. End the name in .mid.");
            }
            AtomicFile.checkWritable(recording);
        }
        Home home = Home.ofUser();
        SharedFolder folder = new SharedFolder(home);
        if (!rehearsal && !folder.enter(spec.commandLine())) {
            return;
        }
        stage.start();
        Messages messages = new Messages(spec.commandLine().getOut());
        PresetLibrary library = new PresetLibrary(home, messages);
        Analogist analogist = library.withNotices(checkpoint.analogist());
        SetupFile setupFile = new SetupFile(home, messages);
        RecentCaptures recents = new RecentCaptures(home, messages);
        boolean keepsLastSetup = spec.commandLine().getParseResult().matchedOptions().stream()
                .allMatch(option -> OPTIONS_OF_ONE_RUN.contains(option.longestName())
                        || (option.longestName().equals("--pedal") && controls.learnsPedal()));
        SetList scenes = new SetList(home, messages);
        Optional<Scene> scene = answer.scene(scenes, analogist);
        Setup last = fresh
                ? Setup.DEFAULT
                : setupFile.read(keepsLastSetup && scene.isEmpty() ? analogist : null, preset -> {
                    if (library.find(preset.name()).isEmpty()) {
                        recents.add(preset);
                    }
                });
        Setup setup = keepsLastSetup ? scene.map(last::with).orElse(last) : setup(last, scene, library, analogist);

        Session session = new Session(setup, analogist, library, messages);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            session.close();
            messages.close();
        }));

        session.useScenes(scenes, scene.map(Scene::name).orElse(null));
        session.open(!keepsLastSetup);
        if (recording != null) {
            session.recorder().start(recording);
        }
        Optional<String> page = stage.open(session, home, messages);
        if (rehearsal) {
            WorkLoop.startOnce("rehearsal", messages, () -> {
                try {
                    page.ifPresent(Browser::rehearse);
                    // The warm-up loads the classes of a capture during this wait.
                    LockSupport.parkNanos(2_000_000_000);
                } finally {
                    session.close();
                }
            });
            session.run();
            return;
        }
        folder.settle(page, messages);
        session.rememberIn(setupFile, recents);
        library.storeProgramNumbers();
        greet(session, messages);
        session.run();
    }

    private void greet(Session session, Messages messages) {
        Control pedal = session.setup().wiring().controls().get(Action.CAPTURE);
        List<Action> toLearn = Stream.concat(
                        controls.learnsPedal() ? Stream.of(Action.CAPTURE) : Stream.empty(), learn.stream())
                .distinct()
                .toList();
        messages.accept(
                pedal == null || toLearn.contains(Action.CAPTURE)
                        ? "Ready. Ctrl-C stops."
                        : "Ready. Hold the pedal (" + pedal
                                + ") for a phrase, then again for the phrase changed. Ctrl-C stops.");
        session.manager().assignments().learn(toLearn);
    }

    /**
     * Returns the set-up that the options describe. It starts from the defaults, so that a command always means the
     * same. Only learnt controls carry over from the last set-up.
     */
    private Setup setup(Setup last, Optional<Scene> scene, PresetLibrary library, Analogist analogist) {
        Wiring defaults = Wiring.LIVE.withLearnt(last.wiring());
        Wiring wiring =
                settings.applyTo(scene.map(each -> each.applyTo(defaults)).orElse(defaults));
        LayerStack stack = answer.stack(scene, library, analogist);
        return new Setup(controls.applyTo(wiring, stack), stack, 0);
    }
}
