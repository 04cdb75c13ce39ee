package likewise.realtime.library;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import likewise.LikewiseException;
import likewise.files.AtomicFile;
import likewise.files.InputFile;
import likewise.files.Json;

/** The presets' program numbers, which stay put. A preset goes by its file's name, or if it is shipped by its own. */
final class Numbering {
    static final int MAX_PROGRAM = 127;

    private static final String FORMAT = "likewise-preset-order";
    private static final int VERSION = 2;

    private final Path file;
    private final Map<String, Integer> numbers = new LinkedHashMap<>();

    /** Version 1 has only the order of the player's files, which the shipped presets follow. */
    private List<String> order = List.of();

    private boolean newer;
    private boolean damaged;

    Numbering(Path file, Consumer<String> warn) {
        this.file = file;
        try {
            if (Files.exists(file)) {
                read(Json.parse(InputFile.read(file, "preset order", 1), file.toString()));
            }
        } catch (LikewiseException e) {
            damaged = true;
            warn.accept("The presets are numbered by file name: " + e.getMessage());
        }
    }

    private void read(Json json) {
        newer = json.isNewerThan(VERSION);
        json.checkFormat(FORMAT, VERSION);
        if (!json.get("numbers").isPresent()) {
            order = json.get("files").items(0, Integer.MAX_VALUE).stream()
                    .map(Json::text)
                    .toList();
            return;
        }
        for (Json entry : json.get("numbers").items(0, 10_000)) {
            int number = entry.get("program").integer(0, 10_000);
            if (!numbers.containsValue(number)) {
                numbers.put(entry.get("preset").text(), number);
            }
        }
    }

    /** Numbers those that have none, and forgets those that have gone. */
    void cover(List<String> files, List<String> shipped) {
        numbers.keySet().removeIf(id -> !files.contains(id) && !shipped.contains(id));
        Stream.concat(
                        files.stream()
                                .sorted(Comparator.comparingInt((String id) -> order.indexOf(id) & Integer.MAX_VALUE)
                                        .thenComparing(id -> id)),
                        shipped.stream())
                .filter(id -> !numbers.containsKey(id))
                .toList()
                .forEach(id -> add(id, -1));
    }

    boolean has(String id) {
        return numbers.containsKey(id);
    }

    int of(String id) {
        return requireNonNull(numbers.get(id));
    }

    /** With a number if that is free; else with the one after the highest, or past 127 with the lowest that is free. */
    void add(String id, int wished) {
        Set<Integer> taken = new HashSet<>(numbers.values());
        int next = taken.stream().max(Integer::compare).orElse(-1) + 1;
        numbers.put(
                id,
                wished >= 0 && !taken.contains(wished)
                        ? wished
                        : IntStream.iterate(next > MAX_PROGRAM ? 0 : next, n -> n + 1)
                                .filter(n -> !taken.contains(n))
                                .findFirst()
                                .orElseThrow());
    }

    int remove(String id) {
        return requireNonNull(numbers.remove(id));
    }

    /** The preset that had the number takes this one's. */
    void set(String id, int number) {
        int old = of(id);
        numbers.replaceAll((other, its) -> its == number ? old : its);
        numbers.put(id, number);
    }

    void write() {
        if (newer) {
            return;
        }
        if (damaged) {
            AtomicFile.keepDamaged(file);
        }
        damaged = false;
        ObjectNode json = Json.document(FORMAT, VERSION);
        ArrayNode list = json.putArray("numbers");
        numbers.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .forEach(entry ->
                        list.addObject().put("program", entry.getValue()).put("preset", entry.getKey()));
        AtomicFile.createFolder(requireNonNull(file.toAbsolutePath().getParent()));
        AtomicFile.write(file, Json.pretty(json));
    }
}
