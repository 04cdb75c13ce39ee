package likewise.gae;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import likewise.Fuzz;
import likewise.harmony.ChordFigure;
import likewise.harmony.ChordSymbol;
import likewise.music.PitchClasses;
import likewise.music.Roll;
import org.junit.jupiter.api.Test;

class CheckpointTest {
    private static byte[] sample() throws IOException {
        return Files.readAllBytes(Path.of("src/test/resources/checkpoint-v1.safetensors"));
    }

    @Test
    void opensVersion1Whole() throws IOException {
        Checkpoint checkpoint = Safetensors.decode(sample(), "sample");
        assertThat(TiedShape.of(checkpoint)).isEqualTo(new TiedShape(2, 3, 2));
        assertThat(checkpoint.recipe()).containsEntry("seed", "7");
        assertThat(checkpoint.values("threshold", List.of(1))).containsExactly(-6);
        assertThat(WindowGae.of(checkpoint).answerSteps()).isEqualTo(Roll.SPAN);
        assertThat(Safetensors.encode(checkpoint)).isEqualTo(sample());
    }

    @Test
    void opensVersion2Whole() throws IOException {
        byte[] bytes = Files.readAllBytes(Path.of("src/test/resources/checkpoint-v2.safetensors"));
        Checkpoint checkpoint = Safetensors.decode(bytes, "sample");
        assertThat(StrandShape.of(checkpoint)).isEqualTo(new StrandShape(2, 1, 1));
        assertThat(checkpoint.recipe()).containsEntry("seed", "7").containsEntry("strand.seed", "7");
        assertThat(new StrandGae(checkpoint).encode(new StrandInput()).logits()).hasSize(StrandShape.FACTORS);
        assertThat(Safetensors.encode(checkpoint)).isEqualTo(bytes);
    }

    @Test
    void opensVersion3Whole() throws IOException {
        byte[] bytes = Files.readAllBytes(Path.of("src/test/resources/checkpoint-v3.safetensors"));
        Checkpoint checkpoint = Safetensors.decode(bytes, "sample");
        assertThat(VoicingShape.of(checkpoint)).isEqualTo(new VoicingShape(2, 1));
        assertThat(checkpoint.recipe()).containsEntry("strand.seed", "7").containsEntry("voicing.seed", "7");
        ChordFigure figure = ChordFigure.of(
                ChordSymbol.of(48, 0x91, PitchClasses.C_MAJOR), List.of(new ChordFigure.Tone(48, 0, 0, 1, 1)), 4);
        assertThat(new VoicingGae(checkpoint)
                        .encode(figure, List.of(figure))
                        .logits(0, figure.chord(), new VoicingGae.Scratch()))
                .hasSize(VoicingTerms.PITCHES);
        assertThat(Safetensors.encode(checkpoint)).isEqualTo(bytes);
    }

    @Test
    void refusesAChangedWeightACutAndANewerVersion() throws IOException {
        byte[] changed = sample();
        changed[changed.length - 4] ^= 1;
        assertThatThrownBy(() -> Safetensors.decode(changed, "it")).hasMessageContaining("checksum");
        assertThatThrownBy(() -> Safetensors.decode(Arrays.copyOf(sample(), changed.length - 1), "it"))
                .hasMessageContaining("damaged");
        byte[] newer = new String(sample(), StandardCharsets.ISO_8859_1)
                .replace("\"version\":\"1\"", "\"version\":\"4\"")
                .getBytes(StandardCharsets.ISO_8859_1);
        assertThatThrownBy(() -> Safetensors.decode(newer, "it")).hasMessageContaining("newer format version 4");
    }

    @Test
    void survivesDamage() throws IOException {
        Fuzz.reader(sample(), 3000, bytes -> WindowGae.of(Safetensors.decode(bytes, "fuzzed")));
    }

    @Test
    void theShippedOneIsSmallAndSawNoCorpusButPop909() {
        assertThat(Safetensors.encode(Checkpoint.shipped())).hasSizeLessThan(2_000_000);
        assertThat(Checkpoint.shipped().recipe())
                .containsEntry("music", "generated")
                .containsEntry("strand.music", "generated")
                .hasEntrySatisfying("voicing.music", music -> assertThat(music).startsWith("POP909"));
    }
}
