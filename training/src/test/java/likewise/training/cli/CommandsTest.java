package likewise.training.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import likewise.analogy.Analogist;
import likewise.analogy.Analogy;
import likewise.analogy.Example;
import likewise.analogy.Preset;
import likewise.gae.Checkpoint;
import likewise.gae.WindowGae;
import likewise.midi.Midi;
import likewise.midi.TrackWriter;
import likewise.music.Key;
import likewise.music.Phrase;
import likewise.music.Roll;
import likewise.training.lessons.Evaluation;
import likewise.training.lessons.OwnChange;
import likewise.training.music.GeneratedMusic;
import likewise.training.music.PairFolder;
import likewise.training.strands.StrandEvaluation;
import likewise.training.voicing.MadeUpSongs;
import likewise.transformation.CMajor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandsTest {
    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int run(Object... arguments) {
        return Main.commandLine()
                .setOut(new PrintWriter(out, true))
                .setErr(new PrintWriter(err, true))
                .execute(Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
    }

    /** One note on each step, or on each of the steps that {@code order} moves them to. */
    private static void write(Path file, int channel, int[] pitches, IntUnaryOperator order) throws IOException {
        TrackWriter track = new TrackWriter("Notes");
        for (int step = 0; step < pitches.length; step++) {
            track.add(120L * step, Midi.noteOn(channel, pitches[order.applyAsInt(step)], 80));
            track.add(120L * step + 120, Midi.noteOff(channel, pitches[order.applyAsInt(step)]));
        }
        Files.createDirectories(file.getParent());
        Files.write(file, TrackWriter.wholeFile(480, List.of(track.drain())));
    }

    private static int[] melody(int notes, long seed) {
        return new Random(seed).ints(notes, 33, 45).map(CMajor::pitch).toArray();
    }

    @Test
    void trainsOnAFolderAndNamesTheFileThatItSkips() throws IOException {
        write(folder.resolve("songs/deep/Song.MID"), 0, melody(200, 1), step -> step);
        Files.writeString(folder.resolve("songs/broken.mid"), "no music");
        assertThat(run("train", folder.resolve("songs"), "--steps", 2, "-o", folder.resolve("mine")))
                .isZero();
        assertThat(err.toString()).contains("broken.mid is not a MIDI file");
        assertThat(out.toString()).contains("2/2", "loss", "validation F1", "left", "Keeping the shipped voicing GAE");
        assertThat(Checkpoint.read(folder.resolve("mine"))
                        .tensor("voicing.pitch.weight")
                        .values())
                .isEqualTo(Checkpoint.shipped().tensor("voicing.pitch.weight").values());
        assertThat(Checkpoint.read(folder.resolve("mine")).recipe().get("music"))
                .startsWith("corpus");
    }

    @Test
    void theVoicingGaeLearnsAnArrangersHabitThatBothRulesMiss() throws IOException {
        MadeUpSongs.write(folder, 5);
        assertThat(run("train", "--only", "voicing", "--pop909", folder, "--steps", 120, "-o", folder.resolve("mine")))
                .isZero();
        assertThat(run("evaluate", "--pop909", folder, "--checkpoint", folder.resolve("mine")))
                .isZero();
        assertThat(out.toString())
                .containsPattern("Parallel with the bass +0\\.[0-5]")
                .containsPattern("nearest chord note +0\\.[0-5]")
                .containsPattern("The voicing GAE +(1|0\\.9)");
    }

    @Test
    void theVoicingGaeNeedsItsCorpus() {
        assertThat(run("train", "--only", "voicing")).isOne();
        assertThat(run("train", "--only", "voicing", "--pop909", folder)).isOne();
        assertThat(err.toString()).contains("needs a corpus", "holds no songs").hasLineCount(2);
    }

    @Test
    void refusesAFolderOfDrums() throws IOException {
        write(folder.resolve("drums.mid"), Midi.DRUM_CHANNEL, melody(200, 1), step -> step);
        assertThat(run("train", folder, "-o", folder.resolve("mine"))).isEqualTo(1);
        assertThat(err.toString()).contains("too little music").hasLineCount(1);
    }

    @Test
    void evaluatesEachTransformation() {
        assertThat(run("evaluate", "--trials", 2)).isZero();
        assertThat(out.toString())
                .contains(
                        "diatonic, retrograde",
                        "three voices, half time",
                        "echo, same time",
                        "broken chords",
                        "flat score layer");
    }

    @Test
    void flatteningZeroesTheScoreLayerAndNothingElse() {
        Checkpoint shipped = Checkpoint.shipped();
        Checkpoint flat = StrandEvaluation.flattened(shipped);
        List<String> changed = shipped.tensors().keySet().stream()
                .filter(name -> !Arrays.equals(
                        shipped.tensor(name).values(), flat.tensor(name).values()))
                .toList();
        assertThat(changed).isNotEmpty().allSatisfy(name -> {
            assertThat(name).startsWith("strand.score.");
            assertThat(flat.tensor(name).values()).containsOnly(0);
        });
    }

    @Test
    void learnsAChangeOfThePlayersOwnAndKeepsTheRest() throws IOException {
        for (int i = 0; i < 40; i++) {
            Path set = folder.resolve(i < 30 ? "taught" : "new");
            write(set.resolve(i + "-a.mid"), 0, melody(8, 1000L * i), step -> step);
            write(set.resolve(i + "-B.mid"), 0, melody(8, 1000L * i), step -> step ^ 2);
        }
        assertThat(run("train", "--pairs", folder.resolve("taught"), "--steps", 400, "-o", folder.resolve("mine")))
                .isZero();
        OwnChange unseen = OwnChange.of(PairFolder.read(folder.resolve("new"), text -> {}), Key.C_MAJOR);
        Checkpoint mine = Checkpoint.read(folder.resolve("mine"));
        assertThat(unseen.f1(WindowGae.of(Checkpoint.shipped()))).isLessThan(0.6);
        assertThat(unseen.f1(WindowGae.of(mine))).isGreaterThan(0.9);
        assertThat(Evaluation.meanF1(new Evaluation(WindowGae.of(mine), new GeneratedMusic(), 10, 1).run()))
                .isGreaterThan(0.97);

        assertThat(new Analogist(mine).infer(Preset.shipped("trill")).describe(Key.C_MAJOR))
                .startsWith("a trill");
        Analogy played = new Analogist(mine)
                .infer(
                        List.of(new Example(
                                Phrase.melody(140, 60, 64, 62, 67, 69, 65, 71, 72),
                                Phrase.melody(150, 62, 67, 60, 64, 71, 72, 69, 65))),
                        null);
        assertThat(played.answer(new Roll.Builder().add(64, 0, 1).add(67, 6, 8).build(), Key.C_MAJOR))
                .hasToString("E4:..#..... G4:....##..");
    }
}
