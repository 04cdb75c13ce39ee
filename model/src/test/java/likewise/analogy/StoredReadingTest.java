package likewise.analogy;

import static likewise.analogy.Written.phrase;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import likewise.Fuzz;
import likewise.files.Json;
import likewise.gae.Checkpoint;
import likewise.gae.VoicingShape;
import likewise.music.Key;
import likewise.music.Note;
import likewise.music.Phrase;
import likewise.pattern.LineEdit;
import likewise.player.OfflinePlayer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StoredReadingTest {
    private static final Checkpoint SHIPPED = Checkpoint.shipped();
    private static final Phrase PLAYING = phrase("D3+F3+A3:12 G2+B2+D3+F3:8 E4:2 F#4:2 B4:4");

    private final List<String> told = new ArrayList<>();
    private final Analogist analogist = new Analogist(SHIPPED).telling(told::add);

    private static String text(Preset preset) {
        return new String(Json.pretty(preset.toJson()), StandardCharsets.UTF_8);
    }

    private static Preset parse(String text) {
        return Preset.parse(Json.parse(text.getBytes(StandardCharsets.UTF_8), "mine.json"));
    }

    private static Preset pairsAlone(Preset preset) {
        return preset.holding(null);
    }

    private List<Note> notes(Preset preset) {
        return analogist.infer(preset).answer(PLAYING, Key.parse("D"));
    }

    /** The pairs of third-up with the reading of another preset, as if a reader had since learnt to read them otherwise. */
    private Preset thirdsReadAs(String other) {
        return analogist.keep(Preset.shipped("third-up"), analogist.infer(Preset.shipped(other)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"retrograde", "alberti-bass", "trance-gate", "ballad"})
    void loadingPlaysTheStoredReadingAndNotWhatThePairsWouldNowBeReadAs(String other) {
        assertThat(notes(parse(text(thirdsReadAs(other)))))
                .isEqualTo(notes(Preset.shipped(other)))
                .isNotEqualTo(notes(Preset.shipped("third-up")));
        assertThat(told).isEmpty();
    }

    @Test
    void everyShippedPresetHoldsAWholeReadingThatSurvivesBeingStoredAgain() {
        for (Preset preset : Preset.shipped()) {
            assertThat(preset.toJson().get("version").asInt()).isEqualTo(Preset.VERSION);

            assertThat(text(analogist.keep(preset, analogist.infer(preset)))).isEqualTo(text(preset));
        }
        assertThat(told).isEmpty();
    }

    @Test
    void thePairsOfEveryShippedPresetGiveItsNotesWhenTheyAreCapturedAfresh() {
        Function<Preset, String[]> onsets = preset -> Written.onsets(OfflinePlayer.counterpart(
                        analogist.infer(preset).playable(Key.parse("D")).compile(pitch -> true),
                        PLAYING.notes(),
                        Written.STEP))
                .split(" ");
        for (Preset preset : Preset.shipped()) {
            Preset captured = new Preset(
                    "Capture",
                    preset.key(),
                    false,
                    preset.examples(),
                    analogist.tempoOf(preset, analogist.infer(preset)));
            assertThat(onsets.apply(captured)).as(preset.name()).containsExactlyInAnyOrder(onsets.apply(preset));
        }
    }

    @Test
    void pairsThatWereEditedByHandAreReadAgainAndThePlayerIsTold() {
        ObjectNode json = Preset.shipped("octave-up").toJson();
        json.at("/examples/0/b")
                .forEach(note ->
                        ((ObjectNode) note).put("pitch", note.get("pitch").asInt() - 24));
        Analogist.Loaded loaded = analogist.load(parse(json.toString()));
        assertThat(loaded.analogy().describe(Key.C_MAJOR)).isEqualTo("an octave down");
        assertThat(told).singleElement().asString().contains("octave-up", "edited by hand", "read again");

        assertThat(notes(parse(text(loaded.preset())))).isEqualTo(notes(Preset.shipped("octave-down")));
        assertThat(told).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "base": 4 | "base": 5
            "kind": "window" | "kind": "door"
            "routes" | "roots"
            "reading": { | "reading": 7, "rest": {
            "reading": { | "reading": [], "rest": {
            """)
    void aDamagedReadingIsReplacedAndThePlayerIsTold(String whole, String damaged) {
        Preset preset = Preset.shipped("third-up");
        assertThat(text(preset)).contains(whole);
        assertThat(notes(parse(text(preset).replace(whole, damaged)))).isEqualTo(notes(preset));
        assertThat(told).singleElement().asString().contains("third-up", "damaged reading", "read again");
    }

    @Test
    void aFileThatAnEditorOnlyRespelledKeepsItsReading() {
        String text = text(thirdsReadAs("alberti-bass"));
        for (String respelled : List.of(
                text.toUpperCase(Locale.ROOT).replace("FALSE", "false").replace("TRUE", "true"),
                text.replaceAll("(\\d)\\.0\\b", "$1").replace("\n", "\r\n"),
                text.replace("\"sign\": 1", "sign: '1'").replace("\"pitch\": 60", "\"pitch\": \"C4\""),
                text.replace("third-up", "Renamed").replace("\"followsKey\": true", "\"followsKey\": false"))) {
            assertThat(respelled).isNotEqualTo(text);
            assertThat(notes(parse(respelled))).isEqualTo(notes(Preset.shipped("alberti-bass")));
        }
        assertThat(told).isEmpty();
    }

    @Test
    void aFileWithPairsAloneLoadsQuietlyAndGainsAReading() {
        Preset bare = parse(text(pairsAlone(Preset.shipped("mordent"))));
        assertThat(bare.storedReading()).isNull();
        assertThat(analogist.load(bare).preset().storedReading()).isNotNull();
        assertThat(notes(bare)).isEqualTo(notes(Preset.shipped("mordent")));
        assertThat(told).isEmpty();
    }

    @Test
    void anotherCheckpointReadsThePairsAgainAndLeavesTheStoredReadingAlone() {
        Analogist other = new Analogist(SHIPPED.only(name -> !name.startsWith(VoicingShape.PREFIX))).telling(told::add);
        Preset preset = thirdsReadAs("retrograde");
        Analogist.Loaded loaded = other.load(preset);
        assertThat(loaded.analogy().describe(Key.C_MAJOR)).isEqualTo("a third up in C major");
        assertThat(text(loaded.preset())).isEqualTo(text(preset));
        assertThat(other.load(pairsAlone(preset)).preset().storedReading()).isNull();
        assertThat(told).isEmpty();
    }

    @Test
    void aReadingThatAnotherCheckpointMadeIsPlayedByThatOneAndByTheShippedOne() {
        Analogist other = new Analogist(SHIPPED.only(name -> !name.startsWith(VoicingShape.PREFIX)));
        Preset preset = other.keep(Preset.shipped("third-up"), analogist.infer(Preset.shipped("retrograde")));
        assertThat(other.infer(preset).describe(Key.C_MAJOR)).isEqualTo("retrograde");
        assertThat(analogist.infer(preset).describe(Key.C_MAJOR)).isEqualTo("retrograde");
    }

    @Test
    void editsApplyToTheStoredStrandsAndAskingForAnotherReadingReadsThePairs() {
        Preset preset = thirdsReadAs("fifth-up");
        Preset lowered = preset.shaped(new Shaping(null, List.of(new LineEdit(false, 100, -1))), preset.bpm());
        assertThat(notes(parse(text(lowered)))).isEqualTo(notes(Preset.shipped("fourth-down")));
        Preset asked = preset.shaped(new Shaping("a third up in C major", List.of()), preset.bpm());
        assertThat(notes(asked)).isEqualTo(notes(Preset.shipped("third-up")));
    }

    @Test
    void opensVersion5WholeAndGivesItsNotes() {
        Preset preset = Preset.read(Path.of("src/test/resources/preset-v5.json"));
        assertThat(parse(text(preset))).isEqualTo(preset);
        assertThat(preset.version()).isEqualTo(4);
        assertThat(Written.onsets(analogist.infer(preset).answer(phrase("F2+A2+C3:8"), Key.C_MAJOR))
                        .split(" "))
                .containsExactlyInAnyOrder("F2@0", "C3@2", "A3@4", "F4@4", "C4@6");
        assertThat(told).isEmpty();
    }

    @Test
    void survivesDamage() {
        Fuzz.reader(
                text(Preset.shipped("mordent")).getBytes(StandardCharsets.UTF_8),
                150,
                bytes -> notes(Preset.parse(Json.parse(bytes, "mine.json"))));
    }
}
