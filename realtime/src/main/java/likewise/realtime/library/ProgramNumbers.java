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

/**
 * The presets' MIDI program numbers, which stay the same as presets come and go. A preset is known here by an id: the
 * name of its file, or its own name if it is shipped.
 */
final class ProgramNumbers {
    static final int MAX_PROGRAM = 127;

    private static final Pattern JSON_OBJECT = Pattern.compile("\\{[^{}]*}");

    /**
     * Stands in the order for an entry of a version 1 file that cannot be read, so that the later entries keep their
     * numbers.
     */
    private static final String UNREADABLE = "";

    private final StoredFile file;

    /** The numbers as the file has them, keyed by id. */
    private final Map<String, Integer> stored = new LinkedHashMap<>();

    /** The numbers in use, keyed by id. */
    private final Map<String, Integer> numbers = new LinkedHashMap<>();

    /**
     * The ids in a version 1 file, which stored only the order of the player's presets. The shipped presets came after
     * them.
     */
    private final List<String> versionOneOrder = new ArrayList<>();

    ProgramNumbers(Path path, Consumer<String> warn) {
        file = new StoredFile(path, "likewise-preset-order", 2, warn);
        catchUp();
        numbers.putAll(stored);
    }

    /**
     * Reads the file if another copy has changed it, and returns whether it had. {@link #assignAll} puts what was read to
     * use.
     */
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

    /**
     * Takes the entries one by one from the file's text, since a typing error in one can break the JSON of the whole.
     */
    private String salvage() {
        stored.clear();
        JSON_OBJECT.matcher(file.lastSeenText()).results().forEach(entry -> {
            try {
                readEntry(Json.parse(entry.group().getBytes(StandardCharsets.UTF_8), ""));
            } catch (LikewiseException e) {
                // This entry is the damaged one. The copy of the file still has it.
            }
        });
        return "Presets whose number is lost get a new one.";
    }

    /**
     * Gives a number to each of the given presets that has none, and forgets the presets that have gone. A number in
     * the file wins over one that was only given in memory.
     */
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

    /**
     * Returns whether every number in use has been read from the file or given to {@link #write}, even if that write
     * failed.
     */
    boolean isStored() {
        return stored.entrySet().containsAll(numbers.entrySet());
    }

    boolean has(String id) {
        return numbers.containsKey(id) || stored.containsKey(id);
    }

    /** Returns a preset's number, or -1 if the preset has gone. */
    int numberOf(String id) {
        return numbers.getOrDefault(id, -1);
    }

    /**
     * Gives a preset the preferred number if that is free; -1 prefers none. Otherwise the preset gets the number after
     * the highest in use, or the lowest free number if that would be past 127.
     */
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

    /** Gives a preset a number. If another preset has that number, the two swap. */
    void set(String id, int number) {
        int old = numberOf(id);
        numbers.replaceAll((other, its) -> its == number ? old : its);
        numbers.put(id, number);
    }

    /** Stores the numbers. Call this only under the folder's lock, and after {@link #catchUp} under the same lock. */
    void write() {
        stored.clear();
        stored.putAll(numbers);
        ObjectNode json = file.newDocument();
        ArrayNode list = json.putArray("numbers");
        numbers.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .forEach(entry ->
                        list.addObject().put("program", entry.getValue()).put("preset", entry.getKey()));
        file.write(json);
    }
}
