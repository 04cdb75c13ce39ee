package likewise.realtime.library;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import likewise.LikewiseException;
import likewise.files.Json;

/** The presets' program numbers, which stay put. A preset goes by its file's name, or if it is shipped by its own. */
final class ProgramNumbers {
    static final int MAX_PROGRAM = 127;

    private static final Pattern JSON_OBJECT = Pattern.compile("\\{[^{}]*}");

    /** Holds the place of an entry of version 1 that cannot be read. */
    private static final String UNREADABLE = "";

    private final StoredFile file;
    private final Map<String, Integer> stored = new LinkedHashMap<>();
    private final Map<String, Integer> numbers = new LinkedHashMap<>();

    /** Version 1 has only the order of the player's files, which the shipped presets follow. */
    private final List<String> versionOneOrder = new ArrayList<>();

    ProgramNumbers(Path path, Consumer<String> warn) {
        file = new StoredFile(path, "likewise-preset-order", 2, warn);
        catchUp();
        numbers.putAll(stored);
    }

    /** Reads the file if another copy has changed it, and says so. It takes effect with {@link #assignAll}. */
    boolean catchUp() {
        return file.readIfChanged(this::read, json -> salvage());
    }

    private void read(Json json) {
        stored.clear();
        versionOneOrder.clear();
        if (json.get("numbers").isPresent()) {
            StoredFile.readEach(json.get("numbers").items(0, 10_000), this::readEntry);
            return;
        }
        StoredFile.readEach(json.get("files").items(0, Integer.MAX_VALUE), entry -> {
            versionOneOrder.add(UNREADABLE);
            versionOneOrder.set(versionOneOrder.size() - 1, entry.text());
        });
    }

    private void readEntry(Json entry) {
        int number = entry.get("program").integer(0, 10_000);
        String id = entry.text("preset");
        if (stored.containsValue(number) || stored.containsKey(id)) {
            throw entry.invalid("repeats a program or a preset");
        }
        stored.put(id, number);
    }

    /** Takes the entries one by one from the text, since a slip in one can break the JSON of the whole. */
    private String salvage() {
        stored.clear();
        JSON_OBJECT.matcher(file.lastSeenText()).results().forEach(entry -> {
            try {
                readEntry(Json.parse(entry.group().getBytes(StandardCharsets.UTF_8), ""));
            } catch (LikewiseException e) {
                // This is the damage, and the copy keeps it.
            }
        });
        return "Presets whose number is lost get a new one.";
    }

    /** Numbers those that have none, and forgets those that have gone. The file's number wins over one given here. */
    void assignAll(List<String> files, List<String> shipped) {
        List<String> ids = Stream.concat(
                        files.stream()
                                .sorted(Comparator.comparingInt(this::indexInVersionOne)
                                        .thenComparing(id -> id)),
                        shipped.stream())
                .toList();
        Map<String, Integer> before = new LinkedHashMap<>(numbers);
        numbers.clear();
        for (Map<String, Integer> known : List.of(stored, before)) {
            for (String id : ids) {
                Integer number = known.get(id);
                if (number != null && !numbers.containsValue(number)) {
                    numbers.putIfAbsent(id, number);
                }
            }
        }
        ids.stream().filter(id -> !numbers.containsKey(id)).toList().forEach(id -> add(id, -1));
    }

    private int indexInVersionOne(String id) {
        int index = versionOneOrder.indexOf(versionOneOrder.contains(id) ? id : UNREADABLE);
        return index < 0 ? Integer.MAX_VALUE : index;
    }

    /** Whether every number is in the file, or could not be put there. */
    boolean isStored() {
        return stored.entrySet().containsAll(numbers.entrySet());
    }

    boolean has(String id) {
        return numbers.containsKey(id) || stored.containsKey(id);
    }

    /** -1 for one that has gone. */
    int numberOf(String id) {
        return numbers.getOrDefault(id, -1);
    }

    /** With a number if that is free; else with the one after the highest, or past 127 with the lowest that is free. */
    void add(String id, int preferred) {
        Set<Integer> taken = new HashSet<>(numbers.values());
        int next = taken.stream().max(Integer::compare).orElse(-1) + 1;
        int number = preferred >= 0 && !taken.contains(preferred) ? preferred : next > MAX_PROGRAM ? 0 : next;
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
        int old = numberOf(id);
        numbers.replaceAll((other, its) -> its == number ? old : its);
        numbers.put(id, number);
    }

    /** Only under the folder's lock, and after catching up under it. */
    void write() {
        stored.clear();
        stored.putAll(numbers);
        ObjectNode json = file.document();
        ArrayNode list = json.putArray("numbers");
        numbers.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .forEach(entry ->
                        list.addObject().put("program", entry.getValue()).put("preset", entry.getKey()));
        file.write(json);
    }
}
