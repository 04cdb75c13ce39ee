package likewise.realtime.manager;

import java.util.HashMap;
import java.util.Map;
import likewise.music.Key;
import likewise.realtime.engine.state.Program;
import likewise.realtime.layers.LayerStack;
import likewise.realtime.layers.Morph;

/**
 * Keeps the program of one layer stack for each key that has come up. Chromatic playing changes key every few notes,
 * and compiling a program each time would make garbage, whose collection stops the note path.
 */
final class ProgramCache {
    private final Map<Key, Program> byKey = new HashMap<>();
    private LayerStack stack = LayerStack.EMPTY;
    private int morph;

    Program of(LayerStack newStack, Key followed, int newMorph) {
        if (Morph.crossed(newMorph) != Morph.crossed(morph) || !newStack.equals(stack)) {
            byKey.clear();
            stack = newStack;
            morph = newMorph;
        }
        return byKey.computeIfAbsent(followed, key -> newStack.program(key, newMorph));
    }
}
