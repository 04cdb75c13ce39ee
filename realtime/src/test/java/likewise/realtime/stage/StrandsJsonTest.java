package likewise.realtime.stage;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import likewise.analogy.Preset;
import likewise.files.Json;
import likewise.music.Key;
import likewise.pattern.LineEdit;
import likewise.realtime.Performer;
import likewise.realtime.Unshipped;
import likewise.realtime.layers.LoadedPreset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StrandsJsonTest {
    private static ObjectNode drawn(LoadedPreset loaded, Key key, LineEdit... edits) {
        ObjectNode json = Json.object();
        loaded.analogy()
                .judged()
                .reading()
                .editable()
                .map(change -> change.shifted(key.shiftFrom(loaded.analogy().key())))
                .ifPresent(change -> StrandsJson.put(change, List.of(edits), key, json));
        return json;
    }

    /** Such as "C4@0-4 E4@4-8". */
    private static String notes(JsonNode json, String which) {
        JsonNode notes = json.get("figure").get(which);
        return IntStream.range(0, notes.size())
                .mapToObj(notes::get)
                .map(note -> note.get("name").asText() + "@" + note.get("from") + "-" + note.get("to"))
                .collect(Collectors.joining(" "))
                .replaceAll("\\.0\\b", "");
    }

    @Test
    void everyStrandOfEveryKindIsSeenToSoundInMajorAndMinor() {
        List<LoadedPreset> presets = Stream.concat(
                        Preset.shippedNames().stream().map(Performer::loaded),
                        Stream.of(Unshipped.values()).map(Unshipped::loaded))
                .toList();
        for (Key key : List.of(Key.C_MAJOR, Key.parse("F#m"))) {
            List<ObjectNode> pictures = presets.stream()
                    .map(loaded ->
                            drawn(loaded, key).put("name", loaded.preset().name()))
                    .filter(json -> json.has("figure"))
                    .toList();
            assertThat(pictures)
                    .hasSizeGreaterThan(45)
                    .allSatisfy(json -> assertThat(json.get("figure").findValues("strand").stream()
                                    .map(JsonNode::asInt)
                                    .distinct())
                            .as(json.get("name").asText())
                            .hasSize(json.get("strands").size()));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            dotted-echo | C4@0-1.5 | C4@0-1.5 C4@3-4.5
            running-arpeggio | G4@0-5 F4@5-10 | E4@4-4.8 C5@5-5.8 F4@6-6.8
            root-and-fifth | G4@0-8 C4@8-16 F4@8-16 A4@8-16 | C2@0-3 G2@4-7 F2@8-11 C3@12-15
            nearest-inversion | F4@4-8 A4@4-8 C5@4-8 | F4@4-8 A4@4-8 C4@4-8
            duet | G3@0-8 G4@0-2 E4@2-4 | E4@0-2 C4@2-4
            legato | C4@0-1.5 E4@4-5.5 | C4@0-4 E4@4-8
            """)
    void aPresetIsShownUnderKeysThatSuitIt(String preset, String keys, String answers) {
        ObjectNode json = drawn(Performer.loaded(preset), Key.C_MAJOR);
        assertThat(notes(json, "keys")).contains(keys);
        assertThat(notes(json, "answers")).contains(answers);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            KEY_RANGE | C4@0-4 B3@4-8 | C4@0-4 B2@4-8
            EVERY_OTHER | C4@0-4 F4@4-8 G4@8-12 C4@12-16 | C4@0-4 F5@4-8 G4@8-12 C5@12-16
            IN_SCALE | C4@0-4 C#4@4-8 | C4@0-4
            TAIL | C4@0-1.5 | C4@0-5.5
            """)
    void aConditionIsShownFromBothSidesAndATailPastItsKey(Unshipped kind, String keys, String answers) {
        ObjectNode json = drawn(kind.loaded(), Key.C_MAJOR);
        assertThat(notes(json, "keys")).isEqualTo(keys);
        assertThat(notes(json, "answers")).isEqualTo(answers);
    }

    @Test
    void aMutedStrandIsStillDrawnWithItsOtherEdits() {
        ObjectNode json = drawn(Performer.loaded("even-touch"), Key.C_MAJOR, new LineEdit(true, 50, 1));
        assertThat(notes(json, "answers")).startsWith("C5@0-4");
        assertThat(json.get("strands").get(0).get("curve")).hasSize(127).allMatch(velocity -> velocity.asInt() == 45);
    }
}
