package likewise.realtime.library;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import likewise.files.Json;

/** The presets' program numbers, which stay put. A preset goes by its file's name, or if it is shipped by its own. */
final class Numbering {
    static final int MAX_PROGRAM = 127;

    private final StoredFile file;
    private final Map<String, Integer> numbers = new LinkedHashMap<>();

    /** Version 1 has only the order of the player's files, which the shipped presets follow. */
    private List<String> order = List.of();

    Numbering(Path path, Consumer<String> warn) {
        file = new StoredFile(path, "likewise-preset-order", 2, warn);
        file.read(this::read, json -> "Presets whose number is lost get a new one.");
    }

    private void read(Json json) {
        if (!json.get("numbers").isPresent()) {
            order = json.get("files").items(0, Integer.MAX_VALUE).stream()
                    .map(Json::text)
                    .toList();
            return;
        }
        StoredFile.readEach(json.get("numbers").items(0, 10_000), entry -> {
            int number = entry.get("program").integer(0, 10_000);
            if (!numbers.containsValue(number)) {
                numbers.put(entry.text("preset"), number);
            }
        });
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
        int number = wished >= 0 && !taken.contains(wished) ? wished : next > MAX_PROGRAM ? 0 : next;
        while (taken.contains(number)) {
            number++;
        }
        numbers.put(id, number);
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
        ObjectNode json = file.document();
        ArrayNode list = json.putArray("numbers");
        numbers.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .forEach(entry ->
                        list.addObject().put("program", entry.getValue()).put("preset", entry.getKey()));
        file.write(json);
    }
}
