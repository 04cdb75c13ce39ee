package likewise.realtime.rack;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import likewise.LikewiseException;
import likewise.gae.Routes;
import likewise.music.Key;
import likewise.playing.Plan;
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

    /** Whether the key of the playing can change a note. */
    public boolean followsKey() {
        return Stream.concat(layers.stream().map(Layer::lesson), Stream.ofNullable(morphTarget))
                .anyMatch(lesson -> lesson != null
                        && key.follows(lesson)
                        && lesson.analogy().dependsOnKey());
    }

    /** Compiles the rack for a followed key and a value of the morph control. */
    public Program program(Key followed, int morph) {
        List<Program.Layer> sounding = new ArrayList<>();
        Routes chain = null;
        for (int i = 0; i < layers.size(); i++) {
            Layer layer = layers.get(i);
            chain = layer.chained() ? chain : null;
            Lesson lesson = layer.lesson();
            if (lesson != null) {
                Routes routes = routes(lesson, followed);
                if (i == selected && morphTarget != null) {
                    routes = Morph.between(routes, routes(morphTarget, followed), morph, key.keyFor(lesson, followed));
                }
                chain = chain == null ? routes : chain.then(routes);
            }
            if (chain != null && (i + 1 == layers.size() || !layers.get(i + 1).chained())) {
                sounding.add(new Program.Layer(new Plan(chain), layer.channel(), layer.levelPercent()));
            }
        }
        return new Program(sounding);
    }

    private Routes routes(Lesson lesson, Key followed) {
        return lesson.analogy().routes(key.keyFor(lesson, followed));
    }
}
