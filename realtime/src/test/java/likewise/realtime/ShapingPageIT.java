package likewise.realtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import likewise.analogy.Example;
import likewise.analogy.Preset;
import likewise.midi.Midi;
import likewise.midi.TrackWriter;
import likewise.music.Note;
import likewise.music.Phrase;
import likewise.realtime.rigs.PageSocket;
import likewise.realtime.rigs.Rigs;
import likewise.realtime.rigs.Running;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

class ShapingPageIT extends OnStage {
    @Test
    void editsStrandsAndAPairAndLosesNeitherToAnotherSetUp() throws IOException {
        start("--preset dotted-echo --out cable");
        page.click("#strand-mute-0");
        page.await("#reading", "(edited)");
        page.click("#strand-up-1");
        page.await("#strands", "+1 oct");
        page.await("#reading", "an echo an octave up");
        cable.roundTrip();
        page.play("a");
        assertThat(cable.next(2)).matches("9048.. 804800");
        page.screenshot("strands", true, () -> assertThat(page.run("""
const box = (id) => document.getElementById(id).getBoundingClientRect();
const apart = box('status').right <= box('actions').left || box('status').bottom <= box('actions').top;
return apart && box('pedal').width > 150 && box('pedal').bottom < innerHeight && box('roll').height > 100""")).isEqualTo(true));

        page.click(".drawable");
        int notes = page.text("#draw-a .player").split("\n", -1).length;
        assertThat(notes).isGreaterThan(2);
        page.click("#draw-copy");
        page.run(COUNT_TONES);
        page.click("#draw-play");
        Rigs.await(() -> "the pair to sound", () -> (Long) page.run("return tones") > 0);
        page.screenshot("editor");
        page.click("#draw-teach");
        page.await("#reading", "unison");
        play.close();
        start("--bpm 100");
        play.close();
        start("");
        page.click("#tab-presets");
        page.await(".recent", "unison\ndotted-echo");
        page.clickPath("//button[.='dotted-echo']");
        page.await("#reading", "(edited)");
    }

    @Test
    void saysWhatIsNotCopiedAndLearnsTheControlThatAddsAPair() throws IOException {
        int[] scale = {60, 62, 64, 65, 67, 69, 71, 72};
        IntFunction<Phrase> growing = step -> new Phrase(IntStream.range(0, scale.length)
                .mapToObj(i -> new Note(scale[i], 400 * i, 360, 80 + step * (i - 4)))
                .toList());
        Path preset = folder.resolve("swell.json");
        new Preset("Swell", null, false, List.of(new Example(growing.apply(0), growing.apply(11)))).write(preset);
        start("--preset " + preset + " --out cable");
        page.await("#phase", "Playing roughly");
        page.await("#not-copied", "B grows louder, which is not copied.");
        page.screenshot("roughly", true, () -> {});

        page.click("#tab-setup");
        page.click("#learn-add");
        page.await("#reading", "the control for add");
        cable.send(0xb0147f, 0xb01400);
        page.await("#message", "add is CC 20");
        cable.send(0xb0147f, 0xb01400);
        page.await("#phase", "Adding a pair");
    }

    @Test
    void worksFromTheKeyboardPlaysADroppedFileAndRemembersTheMorph() throws IOException {
        start("--preset octave-up --morph-to octave-down --out cable");
        page.type("#tab-pair", Keys.ARROW_LEFT);
        page.type("#thru", " ");
        Rigs.await(
                () -> "thru",
                () -> page.run("return document.querySelector('#thru:checked:focus-visible') !== null")
                        .equals(true));
        cable.awaitAnswer(60, 0x903c40);
        page.act().sendKeys("vv").keyDown("b").sendKeys("a").keyUp("b").perform();
        assertThat(cable.next(6)).isEqualTo("b0407f 903c7f 90487f 803c00 804800 b04000");
        page.type("#thru", " ");
        page.clickPath("//*[@id='sound']//input[@type='checkbox']");
        page.choose("#player-patch", "organ");
        page.run(COUNT_TONES);
        page.click("#tab-layers");
        page.click("#muted-0");
        page.await("#phase", "Muted");
        page.play("a");
        assertThat(page.run("return wave")).isEqualTo("square");
        page.click("#muted-0");
        page.type("#morph", Keys.END);
        Rigs.await(() -> page.text("#reading"), () -> page.text("#reading").equals("an octave down"));

        TrackWriter track = new TrackWriter("");
        track.add(0, Midi.noteOn(0, 62, 70));
        track.add(48_000, Midi.noteOff(0, 62));
        page.drop("<b>song.mid", TrackWriter.wholeFile(480, List.of(track.drain())), 0);
        assertThat(cable.next(1)).isEqualTo("903246");
        page.await("#play-file", "Stop <b>song.mid");
        page.screenshot("file");
        page.click("#play-file");
        assertThat(cable.next(1)).isEqualTo("803200");
        page.drop("big.mid", new byte[0], 9 << 20);
        page.await("#problem", "big.mid is over the limit of 8 MB");
        play.close();
        start("");
        assertThat(page.text("#reading")).isEqualTo("an octave down");
    }

    @Test
    void saysWhatIsWrongWithTheSetUpANinthPageAndAnOldToken() throws IOException {
        Files.writeString(Files.createDirectories(folder.resolve("home")).resolve("setup.json"), "{");
        start("--lan");
        page.await("#notice", "damaged-setup.json");
        page.click("#tab-setup");
        assertThat(page.run("return document.querySelectorAll('.qr').length"))
                .isEqualTo(play.printed()
                        .lines()
                        .filter(line -> line.startsWith("On a tablet"))
                        .count());
        page.screenshot("notice");
        String port = play.find("127.0.0.1:(\\d+)");
        play.close();
        try (Running again = Running.likewise(folder, Map.of(), "play --no-browser --lan --port " + port)) {
            page.await("#reading", "an old one");
        }
        play = Running.likewise(folder, Map.of(), "play --no-browser --port 0").await("Ready");
        IntStream.range(0, 8)
                .forEach(i -> PageSocket.to(play.find("127.0.0.1:(\\d+)")).await("IDLE"));
        page.open(play);
        page.await("#reading", "8 pages are open");
        page.screenshot("ninth");
    }
}
