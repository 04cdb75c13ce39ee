package likewise.realtime.rack;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import likewise.LikewiseException;
import likewise.music.Key;
import likewise.realtime.engine.Program;
import org.jspecify.annotations.Nullable;

/**
 * The changes that are playing.
 *
 * @param selected the layer that captures and preset changes go to
 * @param morphTarget what the morph control moves the selected layer to
 */
public record Rack(
        List<Layer> layers,
        int selected,
        KeyChoice key,
        @Nullable Lesson morphTarget) {
    public static final Rack EMPTY = new Rack(List.of(Layer.EMPTY), 0, new KeyChoice.Template(), null);

    public Rack {
        if (layers.isEmpty() || layers.size() > Program.MAX_LAYERS) {
            throw new LikewiseException(
                    "There can be 1 to " + Program.MAX_LAYERS + " layers. Remove one before you add another.");
        }
        layers = List.copyOf(layers);
        selected = Math.max(0, Math.min(selected, layers.size() - 1));
    }

    public @Nullable Lesson lesson() {
        return layers.get(selected).lesson();
    }

    public Rack withLesson(@Nullable Lesson lesson) {
        return withLayer(selected, layers.get(selected).withLesson(lesson));
    }

    /** An index just past the last adds a layer, and null removes one. */
    public Rack withLayer(int index, @Nullable Layer layer) {
        List<Layer> changed = new ArrayList<>(layers);
        if (index < layers.size()) {
            changed.remove(index);
        }
        if (layer != null) {
            changed.add(index, layer);
        }
        return new Rack(changed, layer == null && index < selected ? selected - 1 : selected, key, morphTarget);
    }

    public Rack selecting(int index) {
        return new Rack(layers, index, key, morphTarget);
    }

    public Rack withKey(KeyChoice newKey) {
        return new Rack(layers, selected, newKey, morphTarget);
    }

    public Rack withMorphTarget(@Nullable Lesson target) {
        return new Rack(layers, selected, key, target);
    }

    /** After a change of key signature. */
    public Rack moved(Key from, Key to) {
        List<Layer> moved = layers.stream()
                .map(layer -> layer.lesson() == null
                        ? layer
                        : layer.withLesson(layer.lesson().moved(from, to)))
                .toList();
        return new Rack(moved, selected, key, morphTarget == null ? null : morphTarget.moved(from, to));
    }

    /** Whether the key of the playing can change a note. */
    public boolean followsKey() {
        return Stream.concat(layers.stream().map(Layer::lesson), Stream.ofNullable(morphTarget))
                .anyMatch(lesson -> lesson != null
                        && key.follows(lesson)
                        && lesson.analogy().dependsOnKey());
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

    /** Compiles the rack for a followed key and a value of the morph control. */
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

    /** Routes that follow one another become one plan; anything else hands its notes on as it plays them. */
    private List<Program.Layer> chain(int first, int last, Key followed, int morph) {
        List<Stage> stages = new ArrayList<>();
        for (int i = first; i <= last; i++) {
            Lesson lesson = layers.get(i).lesson();
            if (lesson != null) {
                Stage stage = stage(lesson, i == selected ? morphTarget : null, followed, morph);
                Optional<Stage> joined = stages.isEmpty()
                        ? Optional.empty()
                        : stages.get(stages.size() - 1).then(stage);
                joined.ifPresentOrElse(both -> stages.set(stages.size() - 1, both), () -> stages.add(stage));
            }
        }
        List<Program.Layer> chain = List.of();
        for (int i = stages.size() - 1; i >= 0; i--) {
            chain = chain.isEmpty()
                    ? stages.get(i)
                            .layers(
                                    first + i,
                                    layers.get(last).channel(),
                                    layers.get(last).levelPercent(),
                                    null)
                    : stages.get(i).layers(first + i, Program.SAME_CHANNEL, 100, new Program(chain));
        }
        return chain;
    }

    private Stage stage(Lesson lesson, @Nullable Lesson target, Key followed, int morph) {
        if (target == null || Morph.crossed(morph) == 0) {
            return stage(lesson, followed, pitch -> true);
        }
        if (Morph.crossed(morph) == Morph.crossed(127)) {
            return stage(target, followed, pitch -> true);
        }
        IntPredicate crossed = Morph.crossedPitches(morph, key.keyFor(lesson, followed));
        return stage(lesson, followed, crossed.negate()).with(stage(target, followed, crossed), crossed);
    }

    private Stage stage(Lesson lesson, Key followed, IntPredicate answered) {
        Key frame = key.keyFor(lesson, followed);
        return Stage.of(lesson.analogy().playable(frame), key.scalingFor(lesson, frame), answered);
    }
}
