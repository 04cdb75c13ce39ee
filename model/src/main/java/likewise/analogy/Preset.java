package likewise.analogy;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import likewise.LikewiseException;
import likewise.files.AtomicFile;
import likewise.files.Checksum;
import likewise.files.InputFile;
import likewise.files.Json;
import likewise.files.Names;
import likewise.infer.ShownPairs;
import likewise.legacy.LegacyReader;
import likewise.music.Key;
import likewise.music.Note;
import likewise.music.Phrase;
import likewise.music.Pitch;
import likewise.reading.stored.StoredReading;
import org.jspecify.annotations.Nullable;

/**
 * A named change. A preset holds the phrases that show the change, and usually the reading that was made of them, so that it
 * plays alike in every later release.
 *
 * @param key the key that the phrases are in, or null to find it
 * @param followsKey whether the preset plays in the player's key rather than its own, when no key is set
 * @param bpm the clock's tempo when the phrases were played, or {@link #NO_TEMPO}. A figure's speed counts against this tempo.
 * @param version the format version that the phrases were first stored in, whose rules apply whenever they are read. This is 1
 *     for phrases that have neither a tempo nor velocities.
 * @param storedReading the reading, or null if the phrases have to be read. Two presets are equal whatever readings they hold.
 */
public record Preset(
        String name,
        @Nullable Key key,
        boolean followsKey,
        List<Example> examples,
        double bpm,
        Shaping shaping,
        int version,
        @Nullable StoredReading storedReading) {
    public static final double NO_TEMPO = ShownPairs.NO_TEMPO;
    public static final int MAX_NAME_LENGTH = Names.MAX_LENGTH;
    public static final int MAX_BPM = ShownPairs.MAX_BPM;

    /** The format version that is written, and the newest that can be read. */
    static final int VERSION = 5;

    private static final String FORMAT = "likewise-preset";

    public Preset {
        name = Names.checked(name, "preset");
        if (!(bpm == NO_TEMPO || (bpm >= 1 && bpm <= MAX_BPM))) {
            throw new LikewiseException("A preset needs a tempo of 1 to " + MAX_BPM + " BPM, or none. Choose another.");
        }
        examples = List.copyOf(examples);
        boolean hasVelocities = examples.stream()
                .flatMap(example -> Stream.concat(example.a().notes().stream(), example.b().notes().stream()))
                .anyMatch(note -> note.velocity() != Note.NO_VELOCITY);
        version = hasVelocities || bpm != NO_TEMPO ? Math.max(2, version) : 1;
    }

    public Preset(
            String name,
            @Nullable Key key,
            boolean followsKey,
            List<Example> examples,
            double bpm,
            Shaping shaping,
            int version) {
        this(name, key, followsKey, examples, bpm, shaping, version, null);
    }

    public Preset(
            String name, @Nullable Key key, boolean followsKey, List<Example> examples, double bpm, Shaping shaping) {
        this(name, key, followsKey, examples, bpm, shaping, VERSION);
    }

    public Preset(String name, @Nullable Key key, boolean followsKey, List<Example> examples, double bpm) {
        this(name, key, followsKey, examples, bpm, Shaping.NONE);
    }

    public Preset(String name, @Nullable Key key, boolean followsKey, List<Example> examples) {
        this(name, key, followsKey, examples, NO_TEMPO);
    }

    /** The presets inside this library, in the order of their program numbers. */
    public static List<Preset> shipped() {
        return shippedNames().stream().map(Preset::shipped).toList();
    }

    public static List<String> shippedNames() {
        return new String(InputFile.readShipped("order.txt"), StandardCharsets.UTF_8)
                .lines()
                .toList();
    }

    public static Preset shipped(String name) {
        return parse(Json.parse(InputFile.readShipped(name + ".json"), "The preset " + name));
    }

    public static Preset read(Path file) {
        return parse(Json.parse(InputFile.read(file, "preset", 1), file.toString()));
    }

    public void write(Path file) {
        AtomicFile.write(file, Json.pretty(toJson()));
    }

    public Preset named(String newName) {
        return new Preset(newName, key, followsKey, examples, bpm, shaping, version, storedReading);
    }

    /** Returns this preset with another shaping and tempo. Giving a tempo to a preset of version 1 makes it one of version 2. */
    public Preset shaped(Shaping newShaping, double newBpm) {
        Preset shaped = new Preset(name, key, followsKey, examples, newBpm, newShaping, version);
        return newBpm == bpm && Objects.equals(newShaping.preferredReading(), shaping.preferredReading())
                ? shaped.holding(storedReading)
                : shaped;
    }

    Preset holding(@Nullable StoredReading reading) {
        return new Preset(name, key, followsKey, examples, bpm, shaping, version, reading);
    }

    /** Returns a checksum of all that a reading is made from. A stored reading holds it, so that an edit by hand is noticed. */
    String checksumOfPairs() {
        Checksum checksum = new Checksum()
                .add(key == null ? "" : key.toString())
                .add(bpm == NO_TEMPO ? ShownPairs.USUAL_BPM : bpm)
                .add(Objects.requireNonNullElse(shaping.preferredReading(), ""));
        for (Example example : examples) {
            for (Phrase phrase : List.of(example.a(), example.b())) {
                checksum.add(phrase.notes().size());
                phrase.notes()
                        .forEach(note -> checksum.add(note.pitch())
                                .add(note.onsetMillis())
                                .add(note.lengthMillis())
                                .add(note.velocity()));
            }
        }
        return checksum.toString();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Preset preset && withoutReading().equals(preset.withoutReading());
    }

    @Override
    public int hashCode() {
        return withoutReading().hashCode();
    }

    private List<@Nullable Object> withoutReading() {
        return Arrays.asList(name, key, followsKey, examples, bpm, shaping, version);
    }

    public static Preset parse(Json json) {
        json.checkFormat(FORMAT, VERSION);

        Key key = json.get("key").optional(Key::parse).orElse(null);
        boolean followsKey = json.flag("followsKey");
        List<Example> examples = json.get("examples").items(1, Analogist.MAX_EXAMPLES).stream()
                .map(Preset::parseExample)
                .toList();
        int version =
                json.get("pairsVersion").integer(1, VERSION, json.get("version").integer(1, VERSION));
        double bpm = json.get("bpm").isPresent()
                ? json.get("bpm").number(1, MAX_BPM)
                : version == 1 ? NO_TEMPO : ShownPairs.USUAL_BPM;
        Json reading = json.get("reading");
        StoredReading stored = reading.isPresent() && !reading.node().isTextual() ? StoredReading.found(reading) : null;
        return json.get("name")
                .as(name -> new Preset(name, key, followsKey, examples, bpm, Shaping.parse(json), version, stored));
    }

    /** Reads an object with the phrases "a" and "b". */
    public static Example parseExample(Json json) {
        return new Example(parsePhrase(json.get("a")), parsePhrase(json.get("b")));
    }

    private static Phrase parsePhrase(Json json) {
        return new Phrase(json.items(1, Phrase.MAX_NOTES).stream()
                .map(note -> new Note(
                        note.get("pitch").as(Pitch::parse),
                        note.get("onsetMillis").number(0, Phrase.MAX_MILLIS),
                        note.get("lengthMillis").number(0, Phrase.MAX_MILLIS),
                        note.get("velocity").integer(1, 127, Note.NO_VELOCITY)))
                .toList());
    }

    /** A preset that holds no reading keeps the format of its own version, so that the release which wrote it can still open it. */
    public ObjectNode toJson() {
        int format = storedReading == null ? version : VERSION;
        ObjectNode json = Json.document(FORMAT, format).put("name", name);
        if (version != format) {
            json.put("pairsVersion", version);
        }
        if (key != null) {
            json.put("key", key.toString());
        }
        if (bpm != NO_TEMPO) {
            json.put("bpm", bpm);
        }
        shaping.put(json, format > LegacyReader.LAST_VERSION ? "preferredReading" : "reading");
        ArrayNode list = json.put("followsKey", followsKey).putArray("examples");
        for (Example example : examples) {
            list.add(toJson(example));
        }
        if (storedReading != null) {
            json.set("reading", storedReading.toJson());
        }
        return json;
    }

    /** Writes an example in the form that {@link #parseExample} reads. */
    public static ObjectNode toJson(Example example) {
        ObjectNode pair = Json.object();
        put(example.a().notes(), pair.putArray("a"));
        put(example.b().notes(), pair.putArray("b"));
        return pair;
    }

    public static void put(List<Note> phrase, ArrayNode notes) {
        for (Note note : phrase) {
            ObjectNode json = notes.addObject()
                    .put("pitch", note.pitch())
                    .put("onsetMillis", note.onsetMillis())
                    .put("lengthMillis", note.lengthMillis());
            if (note.velocity() != Note.NO_VELOCITY) {
                json.put("velocity", note.velocity());
            }
        }
    }
}
