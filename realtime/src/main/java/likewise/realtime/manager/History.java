package likewise.realtime.manager;

import java.util.ArrayDeque;
import java.util.Deque;
import likewise.realtime.layers.Lesson;
import org.jspecify.annotations.Nullable;

/** What captures, edits and presets have replaced, for undo. */
final class History {
    private static final int DEPTH = 32;

    record Replaced(int layer, @Nullable Lesson lesson) {}

    private final Deque<Replaced> replaced = new ArrayDeque<>();

    void add(int layer, @Nullable Lesson lesson) {
        replaced.push(new Replaced(layer, lesson));
        if (replaced.size() > DEPTH) {
            replaced.removeLast();
        }
    }

    boolean isEmpty() {
        return replaced.isEmpty();
    }

    Replaced take() {
        return replaced.pop();
    }

    void clear() {
        replaced.clear();
    }
}
