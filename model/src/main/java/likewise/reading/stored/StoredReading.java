package likewise.reading.stored;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import likewise.LikewiseException;
import likewise.files.Checksum;
import likewise.files.Json;
import likewise.files.Kinds;
import likewise.gae.VoicingGae;
import likewise.music.Key;
import likewise.reading.AccompanimentReading;
import likewise.reading.Accuracy;
import likewise.reading.Alternative;
import likewise.reading.JudgedReading;
import likewise.reading.Reading;
import likewise.reading.StrandReading;
import likewise.reading.WindowReading;
import org.jspecify.annotations.Nullable;

/**
 * A reading as a preset holds it. Nothing in it is checked until it is restored, so a damaged reading never keeps a preset's
 * pairs from loading. Immutable. This is no part of the library's promise.
 */
public final class StoredReading {
    private static final int MAX_DIFFERENCES = 64;

    private final JsonNode node;

    private StoredReading(JsonNode node) {
        this.node = node;
    }

    /** Takes a reading as it was found in a file. */
    public static StoredReading found(Json json) {
        return new StoredReading(json.node().deepCopy());
    }

    /**
     * Stores a reading.
     *
     * @param pairs a checksum of all that the readers were given
     * @param checkpoint a checksum of the weights that they used
     */
    public static StoredReading of(JudgedReading judged, String pairs, String checkpoint) {
        ObjectNode json = Json.object()
                .put("pairs", pairs)
                .put("checkpoint", checkpoint)
                .put("key", judged.reading().key().toString())
                .put("stepMillis", judged.stepMillis())
                .put("rebuildF1", judged.accuracy().rebuildF1())
                .put("slips", judged.accuracy().slips());
        judged.accuracy().differences().forEach(json.putArray("notCopied")::add);
        ArrayNode alternatives = json.putArray("alternatives");
        for (Alternative other : judged.alternatives()) {
            alternatives
                    .addObject()
                    .put("description", other.description())
                    .put("settledBy", other.settledBy())
                    .put("correction", other.correction());
        }
        json.set("change", kinds(judged.reading().key(), null).write(judged.reading()));
        return new StoredReading(json.put("checksum", checksumOf(json)));
    }

    /** The kinds of reading. Only restoring an accompaniment needs the voicing GAE. */
    static Kinds<Reading> kinds(Key key, @Nullable VoicingGae voicing) {
        Kinds<Reading> kinds = new Kinds<>();
        kinds.add(
                "strands",
                StrandReading.class,
                (reading, json) -> StrandSetJson.write(reading.strands(), json),
                json -> new StrandReading(key, StrandSetJson.read(json)));
        kinds.add("window", WindowReading.class, WindowChangeJson::write, json -> WindowChangeJson.read(json, key));
        kinds.add(
                "accompaniment",
                AccompanimentReading.class,
                (reading, json) -> AccompanimentJson.write(reading.accompaniment(), json),
                json -> new AccompanimentReading(key, AccompanimentJson.read(json, key, requireNonNull(voicing))));
        return kinds;
    }

    /** The checksum covers every field but itself. */
    private static String checksumOf(JsonNode reading) {
        ObjectNode covered = Json.object();
        reading.propertyStream()
                .filter(field -> !field.getKey().strip().equalsIgnoreCase("checksum"))
                .forEach(field -> covered.set(field.getKey(), field.getValue()));
        return new Checksum().add(covered).toString();
    }

    /** Whether every value is still as it was written. */
    public boolean isWhole() {
        return has("checksum", checksumOf(node));
    }

    /** Whether this reading was made from the pairs that have a checksum. */
    public boolean isOf(String pairs) {
        return has("pairs", pairs);
    }

    /** Whether this reading was made with the weights that have a checksum. */
    public boolean wasMadeWith(String checkpoint) {
        return has("checkpoint", checkpoint);
    }

    private boolean has(String field, String checksum) {
        return json().get(field).node().asText().strip().equalsIgnoreCase(checksum);
    }

    private Json json() {
        return Json.of(node, "The stored reading");
    }

    /**
     * Rebuilds the reading from its data. No reader runs.
     *
     * @param voicing voices an accompaniment's new chords as they are played
     * @throws LikewiseException if a value is missing or out of range
     */
    public JudgedReading restore(@Nullable VoicingGae voicing) {
        Json json = json();
        return LikewiseException.orRefuse(() -> new JudgedReading(
                kinds(json.get("key").as(Key::parse), voicing).read(json.get("change")),
                StrandSetJson.period(json, "stepMillis"),
                new Accuracy(
                        json.get("rebuildF1").number(0, 1),
                        json.get("slips").integer(0, Integer.MAX_VALUE),
                        json.get("notCopied").items(0, MAX_DIFFERENCES).stream()
                                .map(Json::text)
                                .toList()),
                json.get("alternatives").items(0, JudgedReading.MAX_ALTERNATIVES).stream()
                        .map(other -> new Alternative(
                                other.text("description"), other.text("settledBy"), other.text("correction")))
                        .toList()));
    }

    public JsonNode toJson() {
        return node.deepCopy();
    }
}
