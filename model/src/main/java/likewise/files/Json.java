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
 * A place in a JSON document that a person may have edited. Field names match in any letter case, and a wrong value
 * is reported with its path.
 */
public final class Json {
    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES, JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private final JsonNode node;
    private final String source;
    private final String path;

    private Json(JsonNode node, String source, String path) {
        this.node = node;
        this.source = source;
        this.path = path;
    }

    /** Parses a document; errors call it by {@code source}. */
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

    public static Json of(JsonNode node, String source) {
        return new Json(node, source, "");
    }

    public JsonNode node() {
        return node;
    }

    public static ObjectNode object() {
        return MAPPER.createObjectNode();
    }

    /** Starts a document that {@link #checkFormat} accepts. */
    public static ObjectNode document(String format, int version) {
        return object().put("format", format).put("version", version);
    }

    /** Indents, but keeps each innermost object or list on one line. */
    public static byte[] pretty(JsonNode document) {
        return (indent(document, "") + "\n").getBytes(StandardCharsets.UTF_8);
    }

    private static String indent(JsonNode node, String margin) {
        boolean flat = node.valueStream().noneMatch(JsonNode::isContainerNode);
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

    /** Whether it says that a later Likewise wrote it. */
    public boolean isNewerThan(int version) {
        return get("version").node.asDouble(0) > version;
    }

    /** Refuses a document of another kind, or of a version past the one given. */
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

    public Json get(String name) {
        JsonNode value = node.propertyStream()
                .filter(field -> field.getKey().strip().equalsIgnoreCase(name.strip()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(MissingNode.getInstance());
        return new Json(value, source, path.isEmpty() ? name : path + "." + name);
    }

    public List<String> names() {
        return node.propertyStream().map(Map.Entry::getKey).toList();
    }

    public boolean isPresent() {
        return !node.isMissingNode() && !node.isNull();
    }

    public List<Json> items(int fewest, int most) {
        if (!node.isArray() || node.size() < fewest || node.size() > most) {
            throw invalid("must be a list of " + fewest + " to " + most + " entries");
        }
        return IntStream.range(0, node.size())
                .mapToObj(i -> new Json(node.get(i), source, path + "[" + i + "]"))
                .toList();
    }

    public String text() {
        if (!node.isTextual() && !node.isNumber()) {
            throw invalid("must be text");
        }
        return node.canConvertToExactIntegral() ? node.bigIntegerValue().toString() : node.asText();
    }

    /** Reads text through a parser, and adds the place to its complaint. */
    public <T> T as(Function<String, T> parser) {
        String text = text();
        try {
            return parser.apply(text);
        } catch (LikewiseException e) {
            throw new LikewiseException(source + ", " + path + ": " + e.getMessage(), e);
        }
    }

    public <T extends Enum<T>> T choice(Class<T> type) {
        String word = text().strip().replace('-', '_');
        return Stream.of(type.getEnumConstants())
                .filter(constant -> constant.name().equalsIgnoreCase(word))
                .findFirst()
                .orElseThrow(() -> invalid("must be one of "
                        + Arrays.toString(type.getEnumConstants()).toLowerCase(Locale.ROOT)));
    }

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

    /** A field's, which is false when absent. */
    public boolean flag(String name) {
        Json field = get(name);
        String word = field.isPresent() ? field.node.asText().strip() : "false";
        if (!word.equalsIgnoreCase("true") && !word.equalsIgnoreCase("false")) {
            throw field.invalid("must be true or false");
        }
        return Boolean.parseBoolean(word);
    }

    public LikewiseException invalid(String complaint) {
        return new LikewiseException(
                source + " is damaged: " + path + " " + complaint + ". Mend it, or restore a copy.");
    }

    /** A whole number, or another if it is absent. */
    public int integer(int least, int most, int absent) {
        return isPresent() ? integer(least, most) : absent;
    }

    /** As {@link #as}, or nothing if it is absent. */
    public <T> Optional<T> optional(Function<String, T> parser) {
        return isPresent() ? Optional.of(as(parser)) : Optional.empty();
    }

    /** A record's components, or a list of such records. */
    public static JsonNode tree(Object value) {
        return MAPPER.valueToTree(value);
    }

    public String text(String name) {
        return get(name).text();
    }
}
