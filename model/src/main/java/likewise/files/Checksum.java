package likewise.files;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;

/**
 * A CRC-32 of some values, to notice that they were edited or damaged. It guards against accidents, and not against forgery.
 * Checksums are stored in presets, so the way in which a value is added must never change.
 */
public final class Checksum {
    private final CRC32 crc = new CRC32();
    private final ByteBuffer buffer = ByteBuffer.allocate(Double.BYTES);

    public Checksum add(double number) {
        // Adding zero turns -0.0 into 0.0, which some editors would do too.
        crc.update(buffer.putDouble(0, number + 0.0).array());
        return this;
    }

    /** Letter case and spaces at the ends make no difference. */
    public Checksum add(String text) {
        byte[] bytes = text.strip().toLowerCase(Locale.ROOT).getBytes(StandardCharsets.UTF_8);
        crc.update(bytes);
        return add(bytes.length);
    }

    public Checksum add(float[] numbers) {
        ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * numbers.length);
        bytes.asFloatBuffer().put(numbers);
        crc.update(bytes);
        return this;
    }

    /**
     * Adds what a JSON value means, however an editor has laid it out. The order and letter case of fields make no difference,
     * and neither does writing 2 as 2.0 or "2".
     */
    public Checksum add(JsonNode value) {
        if (value.isObject()) {
            Map<String, JsonNode> fields = new TreeMap<>();
            value.properties()
                    .forEach(field -> fields.put(field.getKey().strip().toLowerCase(Locale.ROOT), field.getValue()));
            fields.forEach((name, field) -> add(name).add(field));
            return add("}");
        }
        if (value.isArray()) {
            value.forEach(this::add);
            return add("]");
        }
        double number = value.isNumber() || isNumeral(value.asText()) ? value.asDouble(Double.NaN) : Double.NaN;
        return Double.isNaN(number) ? add(value.asText()) : add(number);
    }

    /** A quick test that spares most words the cost of being parsed as a number. */
    private static boolean isNumeral(String text) {
        String stripped = text.strip();
        return !stripped.isEmpty() && Character.isDigit(stripped.charAt(stripped.length() - 1));
    }

    /** Returns the checksum, such as "crc32:0a1b2c3d". The prefix keeps tools from taking it for a number. */
    @Override
    public String toString() {
        return "crc32:" + HexFormat.of().toHexDigits((int) crc.getValue());
    }
}
