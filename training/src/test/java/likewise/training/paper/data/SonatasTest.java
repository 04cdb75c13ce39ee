package likewise.training.paper.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import likewise.LikewiseException;
import likewise.music.Roll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SonatasTest {
    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    private void write(String name, int pitch) throws Exception {
        Fixtures.write(
                folder.resolve(name), IntStream.range(0, 30).map(step -> pitch).toArray());
    }

    private static int[] pitches(List<Roll> grams) {
        return grams.stream()
                .flatMapToInt(gram -> IntStream.of(gram.pitches()))
                .distinct()
                .toArray();
    }

    @Test
    void keepsTheFoldersOwnSplitAndTakesEveryEightSixteenths() throws Exception {
        write("train/a.mid", 60);
        write("train/too low.mid", 35);
        write("validation/b.mid", 61);
        write("test/c.MID", 62);
        Sonatas sonatas = Sonatas.read(folder, warnings::add);
        assertThat(sonatas.train())
                .hasSize(23)
                .containsOnly(new Roll.Builder().add(60, 0, 8).build());
        assertThat(pitches(sonatas.validation())).containsExactly(61);
        assertThat(pitches(sonatas.test())).containsExactly(62);
    }

    @Test
    void keepsASonatasMovementsTogetherWhenItSplitsAFolderItself() throws Exception {
        for (int sonata = 0; sonata < 3; sonata++) {
            write("kv" + sonata + "_1.mid", 60 + sonata);
            write("kv" + sonata + "_2.mid", 70 + sonata);
        }
        Sonatas sonatas = Sonatas.read(folder, warnings::add);
        assertThat(pitches(sonatas.train())).containsExactly(60, 70);
        assertThat(pitches(sonatas.test())).containsExactly(61, 71);
        assertThat(pitches(sonatas.validation())).containsExactly(62, 72);
    }

    @Test
    void namesAnUnreadableFileAndRefusesWhatIsLeftIfItIsTooLittle() throws Exception {
        write("train/a.mid", 60);
        write("validation/b.mid", 61);
        Files.writeString(Files.createDirectory(folder.resolve("test")).resolve("broken.mid"), "not MIDI");
        assertThatThrownBy(() -> Sonatas.read(folder, warnings::add))
                .isInstanceOf(LikewiseException.class)
                .hasMessageContaining("its test part has 0 8-grams");
        assertThat(warnings).singleElement().asString().contains("Skipped", "broken.mid");
    }
}
