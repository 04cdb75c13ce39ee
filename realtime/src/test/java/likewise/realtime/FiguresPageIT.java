package likewise.realtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import likewise.realtime.library.PresetBlurb;
import likewise.realtime.rigs.Retry;
import likewise.realtime.rigs.Rigs;
import org.junit.jupiter.api.Test;

class FiguresPageIT extends OnStage {
    private long count(String selector) {
        return (Long) page.run("return document.querySelectorAll(arguments[0]).length", selector);
    }

    private void show(String name, String title) throws IOException {
        page.click("#tab-presets");
        page.clickPath("//*[@class='title'][.='" + title + "']");
        page.await("#name", title);
        page.click("#tab-pair");
        page.run("document.getElementById('strands').scrollIntoView()");
        assertThat(count("#figure .player")).as(name).isPositive();
        assertThat(count("#figure .counterpart")).as(name).isPositive();
        page.screenshot("figure-" + name);
    }

    private void show(String shipped) throws IOException {
        show(shipped, PresetBlurb.of(shipped).orElseThrow().title());
    }

    @Test
    void drawsEveryKindOfStrand() throws IOException {
        Path presets = Files.createDirectories(folder.resolve("home/presets"));
        for (Unshipped kind : Unshipped.values()) {
            kind.preset.write(presets.resolve(kind + ".json"));
        }
        start("--key C --in cable --out cable");
        for (Unshipped kind : Unshipped.values()) {
            show(kind.name(), kind.name());
        }
        for (String name : List.of(
                "alberti-bass",
                "arpeggio-three-octaves",
                "running-arpeggio",
                "guitar-strum",
                "root-and-fifth",
                "trio",
                "nearest-inversion",
                "bass-register",
                "legato")) {
            show(name);
        }
        show("waltz");
        assertThat(page.text("#figure .chord")).isEqualTo("C\nAm\nDm/F\nG7");
        assertThat(count("#figure .bar")).isEqualTo(4);
        // A preset takes over at the next window.
        Retry.of("playing G/B", () -> "the page shows \"" + page.text("#chord") + "\"")
                .until(() -> {
                    cable.send(0x802f00, 0x803200, 0x803700, 0x902f50, 0x903250, 0x903750);
                    Rigs.pause(300);
                    return page.text("#chord").equals("G/B");
                });
        page.screenshot("chord");
        cable.send(0x802f00, 0x803200, 0x803700);
        Rigs.await(() -> "the chord's name to go", () -> page.text("#chord").isEmpty());
        show("trance-gate");
        assertThat(count("#figure .bar")).isEqualTo(2);
        show("swung-arpeggio");
        assertThat(count("#figure .counterpart[fill-opacity='1']"))
                .as("the accents")
                .isEqualTo(count("#figure .counterpart") / 2);
        assertThat(count("#curve")).isZero();
        show("compressor");
        assertThat(count("#curve polyline")).isOne();
    }

    @Test
    void aLongPatternsRowsAreChosenInTheMenuOrThePicture() throws IOException {
        start("--preset arpeggio-three-octaves --out cable");
        page.choose("#strand-menu", "4. low, an octave up");
        page.click("#strand-mute-3");
        page.await("#strand-menu", "4. low, an octave up (muted)");
        assertThat(count("#figure .muted.chosen")).isEqualTo(2);
        assertThat(count("#strands input")).isOne();

        page.click("#figure [data-strand='0']");
        page.click("#strand-down-0");
        page.await("#figure", "C3");
        cable.roundTrip();
        page.play("a");
        assertThat(cable.next(1)).startsWith("9030");
        page.screenshot("rows", true, () -> {});
    }
}
