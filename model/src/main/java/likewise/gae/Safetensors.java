package likewise.gae;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import likewise.LikewiseException;
import likewise.files.Json;

/**
 * Converts a checkpoint to and from the safetensors format: the header's length, a JSON header, and then little-endian
 * floats.
 */
final class Safetensors {
    private static final String FORMAT = "likewise-checkpoint";

    /**
     * The newest version of the format. Version 2 adds the strand GAE, and version 3 the voicing GAE. A checkpoint is
     * written in the earliest version that can hold it.
     */
    private static final int VERSION = 3;

    private static final String METADATA = "__metadata__";
    private static final String RECIPE_PREFIX = "recipe.";
    private static final int MAX_HEADER_BYTES = 1 << 16;

    private Safetensors() {}

    static byte[] encode(Checkpoint checkpoint) {
        ObjectNode header = Json.object();
        ObjectNode metadata = header.putObject(METADATA)
                .put("format", FORMAT)
                .put(
                        "version",
                        String.valueOf(VoicingShape.isIn(checkpoint) ? VERSION : StrandShape.isIn(checkpoint) ? 2 : 1))
                .put("model", checkpoint.model())
                .put("sha256", checksum(checkpoint));
        checkpoint.recipe().forEach((name, value) -> metadata.put(RECIPE_PREFIX + name, value));
        ByteArrayOutputStream data = new ByteArrayOutputStream();
        checkpoint.tensors().forEach((name, tensor) -> {
            ObjectNode entry = header.putObject(name).put("dtype", "F32");
            tensor.shape().forEach(entry.putArray("shape")::add);
            ArrayNode offsets = entry.putArray("data_offsets").add(data.size());
            data.writeBytes(bytes(tensor));
            offsets.add(data.size());
        });
        byte[] json = header.toString().getBytes(StandardCharsets.UTF_8);
        byte[] padding = " ".repeat(-json.length & 7).getBytes(StandardCharsets.UTF_8);
        return ByteBuffer.allocate(Long.BYTES + json.length + padding.length + data.size())
                .order(ByteOrder.LITTLE_ENDIAN)
                .putLong(json.length + (long) padding.length)
                .put(json)
                .put(padding)
                .put(data.toByteArray())
                .array();
    }

    /** Reads and checks a checkpoint. {@code source} is what error messages call the file. */
    static Checkpoint decode(byte[] bytes, String source) {
        ByteBuffer file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        long headerBytes = bytes.length < Long.BYTES ? 0 : file.getLong();
        if (headerBytes < 2 || headerBytes > Math.min(MAX_HEADER_BYTES, file.remaining())) {
            throw new LikewiseException(
                    source + " is not a checkpoint, or is cut short. Use a .safetensors file made by likewise-train.");
        }
        int dataStart = Long.BYTES + (int) headerBytes;
        Json header = Json.parse(Arrays.copyOfRange(bytes, Long.BYTES, dataStart), source);
        Json metadata = header.get(METADATA);
        metadata.checkFormat(FORMAT, VERSION);
        Map<String, String> recipe = new TreeMap<>();
        for (String name : metadata.names()) {
            if (name.startsWith(RECIPE_PREFIX)) {
                recipe.put(
                        name.substring(RECIPE_PREFIX.length()),
                        metadata.get(name).text());
            }
        }
        Map<String, Tensor> tensors = new TreeMap<>();
        long unclaimedBytes = bytes.length - (long) dataStart;
        for (String name : header.names()) {
            if (name.equals(METADATA)) {
                continue;
            }
            Json entry = header.get(name);
            List<Integer> shape = entry.get("shape").items(1, 4).stream()
                    .map(size -> size.integer(1, Integer.MAX_VALUE))
                    .toList();
            List<Json> offsets = entry.get("data_offsets").items(2, 2);
            int from = offsets.get(0).integer(0, Integer.MAX_VALUE);
            int to = offsets.get(1).integer(0, Integer.MAX_VALUE);
            unclaimedBytes -= to - (long) from;
            if (!entry.text("dtype").equals("F32")
                    || to - from != (long) Float.BYTES * Tensor.count(shape)
                    || to > bytes.length - dataStart
                    || unclaimedBytes < 0) {
                throw damaged(source, "the tensor " + name + " does not fit the file");
            }
            float[] values = new float[Tensor.count(shape)];
            file.position(dataStart + from).asFloatBuffer().get(values);
            if (IntStream.range(0, values.length).anyMatch(i -> !Float.isFinite(values[i]))) {
                throw damaged(source, "the tensor " + name + " holds a value that is no number");
            }
            tensors.put(name, new Tensor(shape, values));
        }
        Checkpoint checkpoint = new Checkpoint(metadata.get("model").text(), recipe, tensors);
        if (!checksum(checkpoint).equals(metadata.get("sha256").text())) {
            throw damaged(source, "its checksum does not match");
        }
        return checkpoint;
    }

    private static LikewiseException damaged(String source, String how) {
        return new LikewiseException(source + " is damaged: " + how + ". Restore a copy, or train it again.");
    }

    /** Returns the SHA-256 of the tensors' bytes, taken in the order of the tensors' names. */
    private static String checksum(Checkpoint checkpoint) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            checkpoint.tensors().values().forEach(tensor -> digest.update(bytes(tensor)));
            return HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java runtime has SHA-256", e);
        }
    }

    private static byte[] bytes(Tensor tensor) {
        float[] values = tensor.values();
        byte[] bytes = new byte[Float.BYTES * values.length];
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer().put(values);
        return bytes;
    }
}
