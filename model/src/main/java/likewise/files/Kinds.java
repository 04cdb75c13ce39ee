package likewise.files;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Writes and reads the implementations of a sealed interface as JSON objects. Each object names its implementation in the
 * field "kind". Those names are part of a stored format, so they stay as they are when a class is renamed.
 *
 * @param <T> the sealed interface
 */
public final class Kinds<T> {
    private record Kind<K>(String name, Class<K> type, BiConsumer<K, ObjectNode> writer, Function<Json, K> reader) {
        ObjectNode write(Object value) {
            ObjectNode json = Json.object().put("kind", name);
            writer.accept(type.cast(value), json);
            return json;
        }
    }

    private final List<Kind<? extends T>> kinds = new ArrayList<>();

    /** Adds an implementation, with the code that writes its fields into an object and the code that reads them back. */
    public <K extends T> Kinds<T> add(
            String name, Class<K> type, BiConsumer<K, ObjectNode> writer, Function<Json, K> reader) {
        kinds.add(new Kind<>(name, type, writer, reader));
        return this;
    }

    /** Adds an implementation that has no fields. */
    public <K extends T> Kinds<T> add(String name, Class<K> type, Supplier<K> value) {
        return add(name, type, (unused, json) -> {}, json -> value.get());
    }

    /** The implementations that have been added. */
    public List<Class<?>> types() {
        return kinds.stream().<Class<?>>map(Kind::type).toList();
    }

    public ObjectNode write(T value) {
        return kinds.stream()
                .filter(kind -> kind.type.isInstance(value))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(value.getClass() + " has no stored form"))
                .write(value);
    }

    public T read(Json json) {
        String name = json.text("kind").strip();
        for (Kind<? extends T> kind : kinds) {
            if (kind.name.equalsIgnoreCase(name)) {
                return kind.reader.apply(json);
            }
        }
        throw json.invalid("is of an unknown kind");
    }
}
