package likewise.analogy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import likewise.Fuzz;
import likewise.LikewiseException;
import likewise.files.Json;
import likewise.gae.Checkpoint;
import likewise.gae.Routes;
import likewise.music.Key;
import likewise.music.Note;
import likewise.music.Phrase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PresetTest {
    private static final Preset SAMPLE = new Preset(
            "Terz höher",
            Key.parse("D"),
            false,
            List.of(new Example(Phrase.melody(250, 62, 64, 66, 69), Phrase.melody(250, 66, 67, 69, 73))));

    private static String sample() throws IOException {
        return Files.readString(Path.of("src/test/resources/preset-v1.json"));
    }

    private static Preset parse(byte[] bytes) {
        return Preset.parse(Json.parse(bytes, "mine.json"));
    }

    private static Preset parse(String text) {
        return parse(text.getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void opensVersion1WholeAndGivesItsNotes() throws IOException {
        assertThat(parse(sample())).isEqualTo(SAMPLE);
        assertThat(parse(Json.pretty(SAMPLE.toJson()))).isEqualTo(SAMPLE);
        Routes routes =
                new Analogist(Checkpoint.shipped()).infer(parse(sample())).routes(SAMPLE.key());
        assertThat(IntStream.range(62, 74)
                        .map(pitch -> routes.from(pitch, 0).get(0).pitch()))
                .containsExactly(66, 67, 67, 68, 69, 71, 72, 73, 74, 74, 75, 76);
    }

    @Test
    void opensVersion2WholeAndGivesItsNotes() throws IOException {
        Preset preset = Preset.read(Path.of("src/test/resources/preset-v2.json"));
        assertThat(parse(Json.pretty(preset.toJson()))).isEqualTo(preset);
        assertThat(preset.bpm()).isEqualTo(100);
        assertThat(new Analogist(Checkpoint.shipped())
                        .infer(preset)
                        .answer(new Phrase(List.of(new Note(70, 0, 100, 100))), Key.C_MAJOR))
                .containsExactly(new Note(70, 0, 100, 100), new Note(70, 450, 100, 50));
    }

    @Test
    void opensVersion4AsAnAccompaniment() {
        Preset preset = Preset.read(Path.of("src/test/resources/preset-v4.json"));
        assertThat(parse(Json.pretty(preset.toJson()))).isEqualTo(preset);
        assertThat(Written.onsets(new Analogist(Checkpoint.shipped())
                                .infer(preset)
                                .answer(Written.phrase("F2+A2+C3:8"), Key.C_MAJOR))
                        .split(" "))
                .containsExactlyInAnyOrder("F2@0", "C3@2", "A3@4", "F4@4", "C4@6");
    }

    @ParameterizedTest
    @CsvSource({"3, false", "4, true", "5, true"})
    void readsAccompanimentsFromVersion4OnWhateverTheNewestVersionIs(int version, boolean isAccompaniment) {
        Preset stored = Preset.shipped("ballad");
        Preset preset =
                new Preset("Verse", stored.key(), false, stored.examples(), stored.bpm(), Shaping.NONE, version);
        boolean wasReadAsOne;
        try {
            wasReadAsOne = new Analogist(Checkpoint.shipped()).infer(preset).isAccompaniment();
        } catch (LikewiseException refusal) {
            wasReadAsOne = false;
        }
        assertThat(wasReadAsOne).isEqualTo(isAccompaniment);
    }

    @Test
    void opensVersion3AndReadsTheSamePairOfVersion2AsItWasRead() throws IOException {
        Path file = Path.of("src/test/resources/preset-v3.json");
        Preset preset = Preset.read(file);
        Preset old = parse(Files.readString(file)
                .replace("\"version\": 3", "\"version\": 2")
                .getBytes(StandardCharsets.UTF_8));
        assertThat(parse(Json.pretty(preset.toJson()))).isEqualTo(preset);
        assertThat(parse(Json.pretty(old.named("Copy").toJson())).version()).isEqualTo(2);
        Analogist analogist = new Analogist(Checkpoint.shipped());
        assertThat(Written.onsets(analogist.infer(preset).answer(Written.phrase("D3:16"), Key.C_MAJOR)))
                .isEqualTo("D3@0 D3@3 D3@6 D3@10 D3@12 D3@15");
        assertThat(Written.onsets(analogist.infer(old).answer(Written.phrase("D3:16"), Key.C_MAJOR)))
                .isEqualTo("D3@0 D3@3 D3@6 D3@10 D3@12");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void readsEveryEncodingWithOrWithoutAMark(String charset) throws IOException {
        assertThat(parse(sample().getBytes(charset))).isEqualTo(SAMPLE);
        assertThat(parse(("\uFEFF" + sample().replace("\n", "\r\n")).getBytes(charset)))
                .isEqualTo(SAMPLE);
    }

    @Test
    void readsWhatPeopleType() throws IOException {
        assertThat(parse(sample().replace("62,", "62.0, \"remark\": \"soft\",")))
                .isEqualTo(SAMPLE);
        assertThat(parse(sample().getBytes("windows-1252"))).isEqualTo(SAMPLE);
        assertThat(parse(sample().toUpperCase(Locale.ROOT).replace("FALSE", "false"))
                        .named(SAMPLE.name()))
                .isEqualTo(SAMPLE);
        assertThat(parse("// mine\n"
                        + sample().replace("\"pitch\": 66", "pitch: 'F#4'").replace("250.0}", "250,}")))
                .isEqualTo(SAMPLE);
    }

    @Test
    void namesWhatIsWrong() {
        assertThatThrownBy(() -> parse(sample().replace("\"version\": 1", "\"version\": 6")))
                .hasMessageContaining("newer");
        assertThatThrownBy(() -> parse(sample().replace("\"pitch\": 64", "\"pitch\": 640")))
                .hasMessageContaining("examples[0].a[1].pitch");
        assertThatThrownBy(() -> parse(sample().replace("D major", "J major")))
                .hasMessageContaining("key: Unknown key");
        assertThatThrownBy(() -> parse(sample().substring(0, 90))).hasMessageContaining("line");
        assertThatThrownBy(() -> parse("[]")).hasMessageContaining("not a likewise-preset");
    }

    @Test
    void survivesDamage() throws IOException {
        Fuzz.reader(sample().getBytes(StandardCharsets.UTF_8), 4000, PresetTest::parse);
    }
}
