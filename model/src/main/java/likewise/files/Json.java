package likewise.files;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import likewise.LikewiseException;

/**
 * One value in a JSON document that a person may have edited, with the path that leads to it. Field names match in any
 * letter case. A getter that finds a wrong value throws a {@link LikewiseException} that names the document and the
 * path, such as {@code layers[1].channel}.
 */
public final class Json {
    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES, JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private final JsonNode node;

    /** What error messages call the document, usually its file's name. */
    private final String source;

    private final String path;

    private Json(JsonNode node, String source, String path) {
        this.node = node;
        this.source = source;
        this.path = path;
    }

    /**
     * Parses a document, and accepts comments, trailing commas, single quotes and unquoted field names in it.
     *
     * @param source what error messages call the document
     */
    public static Json parse(byte[] bytes, String source) {
        try {
            return new Json(MAPPER.readTree(Text.decode(bytes)), source, "");
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            String where = at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
            throw new LikewiseException(
                    source + " is damaged: its JSON breaks" + where + ". Mend it there, and save it as UTF-8.", e);
        }
    }

    /** Wraps a tree that is already in memory. Error messages call it {@code source}. */
    public static Json of(JsonNode node, String source) {
        return new Json(node, source, "");
    }

    public JsonNode node() {
        return node;
    }

    /** Returns a new, empty JSON object. */
    public static ObjectNode object() {
        return MAPPER.createObjectNode();
    }

    /** Starts a document that {@link #checkFormat} accepts. */
    public static ObjectNode document(String format, int version) {
        return object().put("format", format).put("version", version);
    }

    /** Returns the document as indented UTF-8 text, with each innermost object or list on one line. */
    public static byte[] pretty(JsonNode document) {
        return (indent(document, "") + "\n").getBytes(StandardCharsets.UTF_8);
    }

    private static String indent(JsonNode node, String margin) {
        boolean isTable = node.isArray()
                && node.valueStream()
                        .allMatch(row -> row.isArray() && row.valueStream().allMatch(JsonNode::isNumber));
        boolean flat = isTable || node.valueStream().noneMatch(JsonNode::isContainerNode);
        if (node.isEmpty()) {
            return node.toString();
        }
        String inner = margin + "  ";
        Stream<String> members = node.isArray()
                ? node.valueStream().map(item -> indent(item, inner))
                : node.propertyStream()
                        .map(field -> JsonNodeFactory.instance.textNode(field.getKey()) + ": "
                                + indent(field.getValue(), inner));
        String body = flat
                ? members.collect(Collectors.joining(", "))
                : members.collect(Collectors.joining(",\n" + inner, "\n" + inner, "\n" + margin));
        return node.isArray() ? "[" + body + "]" : "{" + body + "}";
    }

    /** Returns whether the document's version is above the given one, which means that a later Likewise wrote it. */
    public boolean isNewerThan(int version) {
        return get("version").node.asDouble(0) > version;
    }

    /** Throws unless the document names the given format and has a version from 1 to {@code newestVersion}. */
    public void checkFormat(String format, int newestVersion) {
        if (!node.isObject() || !get("format").node.asText().strip().equalsIgnoreCase(format)) {
            throw new LikewiseException(source + " is not a " + format + " file. Check that it is the file you meant.");
        }
        int version = get("version").integer(1, Integer.MAX_VALUE);
        if (version > newestVersion) {
            throw new LikewiseException(source + " has the newer format version " + version
                    + "; this Likewise reads up to " + newestVersion + ". Update Likewise.");
        }
    }

    /** Returns a field of this object. A missing field is no error yet: see {@link #isPresent}. */
    public Json get(String name) {
        JsonNode value = node.has(name)
                ? node.get(name)
                : node.propertyStream()
                        .filter(field -> field.getKey().strip().equalsIgnoreCase(name.strip()))
                        .map(Map.Entry::getValue)
                        .findFirst()
                        .orElse(MissingNode.getInstance());
        return new Json(value, source, path.isEmpty() ? name : path + "." + name);
    }

    /** Returns the names of this object's fields, as they are spelt in the document. */
    public List<String> names() {
        return node.propertyStream().map(Map.Entry::getKey).toList();
    }

    /** Returns false if this value is missing from the document, or is JSON's null. */
    public boolean isPresent() {
        return !node.isMissingNode() && !node.isNull();
    }

    /** Returns the entries of this list, and throws unless there are from {@code fewest} to {@code most}. */
    public List<Json> items(int fewest, int most) {
        if (!node.isArray() || node.size() < fewest || node.size() > most) {
            throw invalid("must be a list of " + fewest + " to " + most + " entries");
        }
        return IntStream.range(0, node.size())
                .mapToObj(i -> new Json(node.get(i), source, path + "[" + i + "]"))
                .toList();
    }

    /** Returns this value as text. A number is accepted too, and a whole number has no decimal point. */
    public String text() {
        if (!node.isTextual() && !node.isNumber()) {
            throw invalid("must be text");
        }
        return node.canConvertToExactIntegral() ? node.bigIntegerValue().toString() : node.asText();
    }

    /** Reads this value's text with a parser. If the parser refuses, its message gains the document and the path. */
    public <T> T as(Function<String, T> parser) {
        String text = text();
        try {
            return parser.apply(text);
        } catch (LikewiseException e) {
            throw new LikewiseException(source + ", " + path + ": " + e.getMessage(), e);
        }
    }

    /** Returns the enum constant that this value names, in any letter case and with hyphens or underscores. */
    public <T extends Enum<T>> T choice(Class<T> type) {
        String word = text().strip().replace('-', '_');
        return Stream.of(type.getEnumConstants())
                .filter(constant -> constant.name().equalsIgnoreCase(word))
                .findFirst()
                .orElseThrow(() -> invalid("must be one of "
                        + Arrays.toString(type.getEnumConstants()).toLowerCase(Locale.ROOT)));
    }

    /** Returns this number, which may be written as text, and throws if it is outside the inclusive range. */
    public double number(long least, long most) {
        double value = node.isNumber() || node.isTextual() ? node.asDouble(Double.NaN) : Double.NaN;
        if (!(value >= least && value <= most)) {
            throw invalid("must be a number from " + least + " to " + most);
        }
        return value;
    }

    public int integer(int least, int most) {
        double value = number(least, most);
        if (value != Math.rint(value)) {
            throw invalid("must be a whole number");
        }
        return (int) value;
    }

    /** Returns the named true-or-false field of this object, or false if the field is absent. */
    public boolean flag(String name) {
        Json field = get(name);
        String word = field.isPresent() ? field.node.asText().strip() : "false";
        if (!word.equalsIgnoreCase("true") && !word.equalsIgnoreCase("false")) {
            throw field.invalid("must be true or false");
        }
        return Boolean.parseBoolean(word);
    }

    /**
     * Returns the error to throw when this value is wrong.
     *
     * @param complaint the words that follow the path, such as "must be text"
     */
    public LikewiseException invalid(String complaint) {
        return new LikewiseException(
                source + " is damaged: " + path + " " + complaint + ". Mend it, or restore a copy.");
    }

    /** Returns this whole number, or {@code absent} if the value is missing or null. */
    public int integer(int least, int most, int absent) {
        return isPresent() ? integer(least, most) : absent;
    }

    /** Reads this value as {@link #as} does, but returns empty if the value is missing or null. */
    public <T> Optional<T> optional(Function<String, T> parser) {
        return isPresent() ? Optional.of(as(parser)) : Optional.empty();
    }

    /** Converts a record to a JSON object with a field for each component, or a list of records to a JSON list. */
    public static JsonNode tree(Object value) {
        return MAPPER.valueToTree(value);
    }

    /** Returns the text of the named field of this object. */
    public String text(String name) {
        return get(name).text();
    }

    /** Reads a list of between {@code fewest} and {@code most} whole numbers, each within a range. */
    public List<Integer> integers(int fewest, int most, int lowest, int highest) {
        return items(fewest, most).stream()
                .map(item -> item.integer(lowest, highest))
                .toList();
    }

    /** Returns a constant's name as {@link #choice} reads it, such as "first-chord". */
    public static String nameOf(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
