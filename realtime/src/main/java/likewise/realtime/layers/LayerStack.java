package likewise.realtime.layers;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import likewise.LikewiseException;
import likewise.music.Key;
import likewise.realtime.engine.state.Program;
import org.jspecify.annotations.Nullable;

/**
 * The layers that are playing, with the key that they play in. Immutable.
 *
 * @param selected the index of the layer that captures and preset changes go to
 * @param morphTarget what the morph control moves the selected layer to
 */
public record LayerStack(
        List<Layer> layers,
        int selected,
        KeyChoice key,
        @Nullable LoadedPreset morphTarget) {
    public static final LayerStack EMPTY = new LayerStack(List.of(Layer.EMPTY), 0, KeyChoice.Open.TEMPLATE, null);

    public LayerStack {
        if (layers.isEmpty() || layers.size() > Program.MAX_LAYERS) {
            throw new LikewiseException(
                    "There can be 1 to " + Program.MAX_LAYERS + " layers. Remove one before you add another.");
        }
        layers = List.copyOf(layers);
        selected = Math.max(0, Math.min(selected, layers.size() - 1));
    }

    public @Nullable LoadedPreset selectedPreset() {
        return layers.get(selected).loadedPreset();
    }

    public LayerStack withSelectedPreset(@Nullable LoadedPreset loaded) {
        return withLayer(selected, layers.get(selected).withPreset(loaded));
    }

    /** Replaces the layer at an index. An index just past the last layer adds one, and a layer of null removes one. */
    public LayerStack withLayer(int index, @Nullable Layer layer) {
        List<Layer> changed = new ArrayList<>(layers);
        if (index < layers.size()) {
            changed.remove(index);
        }
        if (layer != null) {
            changed.add(index, layer);
        }
        return new LayerStack(changed, layer == null && index < selected ? selected - 1 : selected, key, morphTarget);
    }

    public LayerStack selecting(int index) {
        return new LayerStack(layers, index, key, morphTarget);
    }

    public LayerStack withKey(KeyChoice newKey) {
        return new LayerStack(layers, selected, newKey, morphTarget);
    }

    public LayerStack withMorphTarget(@Nullable LoadedPreset target) {
        return new LayerStack(layers, selected, key, target);
    }

    /** Moves the presets that were in one key to another, when a file's key signature changes. */
    public LayerStack moved(Key from, Key to) {
        List<Layer> moved = layers.stream()
                .map(layer -> layer.loadedPreset() == null
                        ? layer
                        : layer.withPreset(layer.loadedPreset().moved(from, to)))
                .toList();
        return new LayerStack(moved, selected, key, morphTarget == null ? null : morphTarget.moved(from, to));
    }

    /** Whether the key of the playing can change a note. */
    public boolean followsKey() {
        return Stream.concat(layers.stream().map(Layer::loadedPreset), Stream.ofNullable(morphTarget))
                .anyMatch(loaded -> loaded != null
                        && key.follows(loaded)
                        && loaded.analogy().dependsOnKey());
    }

    private boolean endsChain(int index) {
        return index + 1 == layers.size() || !layers.get(index + 1).chained();
    }

    /** Whether mute and solo let a layer's chain sound. */
    public boolean isHeard(int index) {
        if (!endsChain(index)) {
            return isHeard(index + 1);
        }
        return !layers.get(index).muted()
                && (layers.get(index).solo()
                        || IntStream.range(0, layers.size())
                                .noneMatch(i -> endsChain(i) && layers.get(i).solo()));
    }

    /** Compiles the stack for a followed key and a value of the morph control. */
    public Program program(Key followed, int morph) {
        List<Program.Layer> sounding = new ArrayList<>();
        int first = 0;
        for (int last = 0; last < layers.size(); last++) {
            if (endsChain(last)) {
                sounding.addAll(isHeard(last) ? chain(first, last, followed, morph) : List.of());
                first = last + 1;
            }
        }
        return new Program(sounding);
    }

    /**
     * Compiles the layers from {@code first} to {@code last} as one chain. Window changes that follow one another become one
     * pattern. Any other change hands its notes on to the next layer as it plays them.
     */
    private List<Program.Layer> chain(int first, int last, Key followed, int morph) {
        List<ChainStep> steps = new ArrayList<>();
        for (int i = first; i <= last; i++) {
            LoadedPreset loaded = layers.get(i).loadedPreset();
            if (loaded != null) {
                ChainStep step = step(loaded, i == selected ? morphTarget : null, followed, morph);
                Optional<ChainStep> joined = steps.isEmpty()
                        ? Optional.empty()
                        : steps.get(steps.size() - 1).then(step);
                joined.ifPresentOrElse(both -> steps.set(steps.size() - 1, both), () -> steps.add(step));
            }
        }
        List<Program.Layer> chain = List.of();
        for (int i = steps.size() - 1; i >= 0; i--) {
            Layer end = chain.isEmpty() ? layers.get(last) : Layer.EMPTY;
            Program then = chain.isEmpty() ? null : new Program(chain);
            chain = steps.get(i).layers(first + i, end.channel(), end.levelPercent(), then);
        }
        return chain;
    }

    private ChainStep step(LoadedPreset loaded, @Nullable LoadedPreset target, Key followed, int morph) {
        if (target == null || Morph.crossed(morph) == 0) {
            return step(loaded, followed, pitch -> true);
        }
        if (Morph.crossed(morph) == Morph.crossed(127)) {
            return step(target, followed, pitch -> true);
        }
        IntPredicate crossed = Morph.crossedPitches(morph, key.keyFor(loaded, followed));
        return step(loaded, followed, crossed.negate()).with(step(target, followed, crossed));
    }

    private ChainStep step(LoadedPreset loaded, Key followed, IntPredicate answered) {
        Key frame = key.keyFor(loaded, followed);
        return ChainStep.of(loaded.analogy().playable(frame), key.scalingFor(loaded, frame), answered);
    }
}
