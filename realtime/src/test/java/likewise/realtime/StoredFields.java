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
        JsonNode actual = Json.parse(Json.pretty(written), "What was written").node();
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
        JsonNode actual = Json.parse(Json.pretty(written), "What was written").node();
        dropAdditions(actual, expected);
        assertThat(actual).isEqualTo(expected);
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
