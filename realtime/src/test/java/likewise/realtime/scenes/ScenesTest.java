package likewise.realtime.scenes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import likewise.analogy.Preset;
import likewise.files.Json;
import likewise.music.Window;
import likewise.realtime.Performer;
import likewise.realtime.StoredFields;
import likewise.realtime.controls.Action;
import likewise.realtime.controls.Control;
import likewise.realtime.engine.state.Wiring;
import likewise.realtime.layers.Layer;
import likewise.realtime.layers.LayerStack;
import likewise.realtime.layers.LoadedPreset;
import likewise.realtime.library.Home;
import likewise.realtime.manager.ProgramManager;
import likewise.realtime.manager.SceneChanger;
import likewise.realtime.settings.Settings;
import likewise.realtime.settings.SyncMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScenesTest {
    private static final Path SAMPLE = Path.of("src/test/resources/scene-v1.json");

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    private SetList list() {
        return new SetList(new Home(folder), warnings::add);
    }

    private static Scene scene(String name, String preset) {
        return Scene.of(name, Performer.stack(preset), 120, Wiring.LIVE);
    }

    private Performer stepping(Scene... scenes) {
        SetList list = list();
        Stream.of(scenes).forEach(list::add);
        Performer player = new Performer(
                Performer.stack(null),
                Wiring.LIVE
                        .withControl(Action.NEXT_SCENE, Control.controller(80))
                        .withControl(Action.PREVIOUS_SCENE, Control.controller(81)));
        player.session.manager().onSceneStep(new SceneChanger(player.session.manager(), list, player.said::add)::step);
        return player;
    }

    private static Performer press(Performer player, int controller, double... steps) {
        DoubleStream.of(steps)
                .forEach(step -> player.control(step, controller, 127).control(step + 0.1, controller, 0));
        return player;
    }

    @ParameterizedTest
    @ValueSource(strings = {"scene-v1.json", "scene-v2.json"})
    void opensEachVersionWholeAndWritesItTheSame(String name) throws IOException {
        Path sample = SAMPLE.resolveSibling(name);
        Scene scene = list().loadNameOrFile(sample.toString(), Performer.ANALOGIST.telling(warnings::add));
        assertThat(warnings).isEmpty();
        assertThat(List.of(
                        scene.name(),
                        scene.bpm(),
                        scene.settings().get(Settings.WINDOW).lengthText(),
                        scene.settings().get(Settings.SYNC),
                        scene.settings().get(Settings.HIGHEST_PITCH),
                        scene.stack().key().toString()))
                .isEqualTo(List.of("Verse", 90.0, "3", SyncMode.GRID, 71, "D major"));
        assertThat(new Performer(scene.stack(), scene.applyTo(Wiring.LIVE))
                        .note(62, 0, 0.9)
                        .note(74, 2, 3)
                        .wire())
                .isEqualTo("91425a@0 92322d@0 814200@0.9 823200@0.9");
        StoredFields.assertWrittenBack(Files.readString(sample), scene.toJson());
    }

    @Test
    void aSceneCarriesItsPresetsReadingsWhateverTheirPairsWouldNowBeReadAs() {
        Preset thirdsAsOctave = Performer.ANALOGIST.keep(
                Preset.shipped("third-up"), Performer.ANALOGIST.infer(Preset.shipped("octave-down")));
        list().add(Scene.of(
                "Kept",
                LayerStack.EMPTY.withSelectedPreset(LoadedPreset.of(thirdsAsOctave, Performer.ANALOGIST)),
                120,
                Wiring.LIVE));
        assertThat(new Performer(list().load("Kept", Performer.ANALOGIST).stack(), Wiring.LIVE)
                        .note(60, 0, 1)
                        .onsets())
                .isEqualTo("48@0");
    }

    @Test
    void findsASceneOfVersion1ByWhatIsPlayingThoughItsPresetsHaveGainedReadings() throws IOException {
        Files.copy(SAMPLE, Files.createDirectories(folder.resolve("scenes")).resolve("verse.json"));
        assertThat(list().nameOf(list().load("Verse", Performer.ANALOGIST).named("Now")))
                .contains("Verse");
    }

    @Test
    void findsAStoredSceneByWhatIsPlayingWhateverTheOrderOfItsFields() throws IOException {
        Scene scene = list().loadNameOrFile(SAMPLE.toString(), Performer.ANALOGIST);
        ObjectNode reordered = scene.toJson();
        reordered.set("bpm", reordered.remove("bpm"));
        reordered.remove("phraseGap");
        Files.write(Files.createDirectories(folder.resolve("scenes")).resolve("verse.json"), Json.pretty(reordered));

        assertThat(list().nameOf(scene.named("Now"))).contains("Verse");
        assertThat(list().nameOf(Scene.of("Now", scene.stack(), 91, scene.applyTo(Wiring.LIVE))))
                .isEmpty();
    }

    @Test
    void aPedalStepsThroughTheListAndStopsAtItsEnds() {
        Performer player =
                press(press(stepping(scene("One", "octave-up"), scene("Two", "octave-down")), 80, 0, 2, 4), 81, 6, 8);
        DoubleStream.of(1, 3, 5, 7, 9).forEach(step -> player.note(60, step, step + 0.5));
        assertThat(player.onsets()).isEqualTo("72@1 48@3 48@5 72@7 72@9");
        assertThat(player.said)
                .contains("Scene: Two", "The set list has no later scene.", "The set list has no earlier scene.");
    }

    @Test
    void aChangeOfWindowAndSplitCutsNoHeldNote() {
        Scene other = Scene.of(
                "Two",
                Performer.stack("octave-down"),
                120,
                Wiring.LIVE
                        .withWindow(Window.DEFAULT.withLength("3"))
                        .with(Settings.SYNC, SyncMode.KEY)
                        .with(Settings.HIGHEST_PITCH, 59));
        Performer player = press(stepping(scene("One", "octave-up"), other), 80, 0, 2)
                .note(60, 1, 9)
                .note(55, 3, 4)
                .note(64, 5, 6);
        assertThat(player.answers()).containsExactly("72@1-9", "43@3-4");
    }

    @Test
    void anAnswerThatWaitsForTheOldWindowStillComesAndThenTheNewOneHolds() {
        Scene other = Scene.of(
                "Two",
                Performer.stack("retrograde"),
                120,
                Wiring.LIVE.withWindow(Window.DEFAULT.withLength("1")).with(Settings.SYNC, SyncMode.KEY));
        Performer player = press(stepping(scene("One", "retrograde"), other), 80, 0, 3)
                .note(60, 1, 2)
                .note(62, 24, 25);
        assertThat(player.answers()).containsExactly("60@14-15", "62@31-32");
    }

    @Test
    void undoTakesBackAChangeOfSceneWithItsTempoAndTheRemovalOfALayer() {
        LayerStack two =
                Performer.stack("octave-up").withLayer(1, Layer.EMPTY.withPreset(Performer.loaded("octave-down")));
        Performer player = press(
                stepping(
                        Scene.of("One", two, 120, Wiring.LIVE),
                        Scene.of("Two", Performer.stack("third-up"), 60, Wiring.LIVE)),
                80,
                0,
                4);
        List<Double> tempos = new ArrayList<>();
        Consumer<ProgramManager> undo = manager -> {
            tempos.add(manager.status().bpm());
            player.session.engine().trigger(Action.UNDO);
        };
        player.at(2, manager -> manager.removeLayer(0))
                .note(60, 5, 6)
                .at(7, undo)
                .note(60, 8, 9)
                .at(12, undo)
                .note(60, 13, 14);
        assertThat(player.onsets()).isEqualTo("64@5 48@8 72@13 48@13");
        assertThat(tempos).containsExactly(60.0, 120.0);
        assertThat(player.session.manager().sceneName()).contains("One");
    }

    @Test
    void twoCopiesShareTheListAndItsOrderAndNamesStayText() {
        SetList one = list();
        SetList other = list();
        one.add(scene("../<b>con</b>", "trill"));
        assertThat(other.add(scene("Intro", "trill"))).isEqualTo("Intro");
        assertThat(one.add(scene("intro", "swing"))).isEqualTo("intro 2");
        other.move("INTRO-2", -1);
        one.replace(scene("Intro", "mordent"));
        assertThat(list().names()).containsExactly("../<b>con</b>", "intro 2", "Intro");
        assertThat(list().nameOf(scene("Any", "mordent"))).contains("Intro");
        assertThat(one.delete("Intro")).exists();
        assertThat(folder.resolve("scenes").toFile().list())
                .containsExactlyInAnyOrder("b-con-b.json", "intro-2.json", "deleted");
        assertThat(folder.resolve("scenes/deleted").toFile().list()).hasSize(2);
    }

    @Test
    void aDamagedOrNewerSceneIsNamedAndLeftAloneAndAnotherEncodingOpens() throws IOException {
        Path scenes = Files.createDirectories(folder.resolve("scenes"));
        String sample = Files.readString(SAMPLE);
        Files.writeString(
                scenes.resolve("A.JSON"),
                sample.replace("\n", "\r\n").replace("\"grid\"", "\"GRID\""),
                StandardCharsets.UTF_16);
        Files.writeString(scenes.resolve("b.json"), sample.replaceFirst("\"version\" ?: 1", "\"version\": 3"));
        Files.writeString(scenes.resolve("c.json"), sample.substring(0, 200));
        Files.writeString(scenes.resolve("d.json"), sample.replace("Verse", "Coda"));
        Files.writeString(scenes.resolve("e.json"), sample + " ".repeat(Scene.MAX_MEGABYTES << 20));
        Files.copy(Path.of("src/test/resources/set-list-v1.json"), folder.resolve("set-list.json"));
        assertThat(list().names()).containsExactly("Coda", "Verse");
        assertThat(String.join("\n", warnings))
                .hasLineCount(3)
                .containsSubsequence("b.json", "newer", "c.json", "e.json", "4 MB");
        assertThatThrownBy(() -> list().load("Chorus", Performer.ANALOGIST))
                .hasMessageContaining("The scenes: Coda, Verse");
    }
}
