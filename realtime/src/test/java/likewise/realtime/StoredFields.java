package likewise.realtime;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import likewise.files.Json;
import likewise.realtime.settings.Setting;
import likewise.realtime.settings.Settings;

/** Compares a stored sample with what Likewise writes after it has opened that sample. */
public final class StoredFields {
    private StoredFields() {}

    /** Asserts that the two are the same, field for field, but for settings that are newer than the sample. */
    public static void assertWrittenBack(String sample, ObjectNode written) {
        JsonNode expected = Json.parse(sample.getBytes(StandardCharsets.UTF_8), "The sample")
                .node();
        JsonNode actual = asInVersionOf(expected, written);
        for (String group : List.of("", "/routing", "/wiring")) {
            for (Setting<?> setting : Settings.all()) {
                if (actual.at(group) instanceof ObjectNode fields
                        && !expected.at(group).has(setting.name())) {
                    fields.remove(setting.name());
                }
            }
        }
        assertThat(actual).isEqualTo(expected);
    }

    /** Asserts that every field of a sample from an earlier version is written back with its value. */
    public static void assertEveryFieldKept(String sample, ObjectNode written) {
        JsonNode expected = Json.parse(sample.getBytes(StandardCharsets.UTF_8), "The sample")
                .node();
        JsonNode actual = asInVersionOf(expected, written);
        dropAdditions(actual, expected);
        assertThat(actual).isEqualTo(expected);
    }

    /** Gives a document the sample's version. If the sample's presets hold no readings, those that they gained are taken out. */
    private static JsonNode asInVersionOf(JsonNode sample, ObjectNode written) {
        ObjectNode document = (ObjectNode)
                Json.parse(Json.pretty(written), "What was written").node();
        document.set("version", sample.get("version"));
        if (sample.findValue("checksum") == null) {
            for (JsonNode found : document.findParents("examples")) {
                ObjectNode preset = (ObjectNode) found;
                assertThat(preset.remove("reading").has("change")).isTrue();
                preset.set("version", preset.remove("pairsVersion"));
                if (preset.has("preferredReading")) {
                    preset.set("reading", preset.remove("preferredReading"));
                }
            }
        }
        return document;
    }

    private static void dropAdditions(JsonNode actual, JsonNode expected) {
        if (actual instanceof ObjectNode fields) {
            fields.retain(expected.propertyStream().map(Map.Entry::getKey).toList());
            fields.properties().forEach(field -> dropAdditions(field.getValue(), expected.get(field.getKey())));
        } else {
            IntStream.range(0, actual.size()).forEach(i -> dropAdditions(actual.get(i), expected.path(i)));
        }
    }
}
