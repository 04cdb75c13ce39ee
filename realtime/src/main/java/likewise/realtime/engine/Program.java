package likewise.realtime.engine;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import likewise.midi.Midi;
import likewise.playing.Figure;
import likewise.playing.Plan;
import org.jspecify.annotations.Nullable;

/** What the engine answers with: layers that sound side by side, each of which may feed further ones. Immutable. */
public final class Program {

    public static final int MAX_LAYERS = 4;

    /** In a morph, one of the rack's layers can be two here. */
    static final int PLACES = 2 * MAX_LAYERS;

    /** As a layer's channel: the one that the note came in on. */
    public static final int SAME_CHANNEL = -1;

    public static final Program SILENT = new Program(List.of());

    /**
     * One answer: a plan or a figure.
     *
     * @param place its number, below twice {@link #MAX_LAYERS}, which stays while its change is replaced
     * @param levelPercent its velocity as a percentage of the note's
     * @param then what answers its notes in turn, or null if they sound
     */
    public record Layer(
            int place,
            Plan plan,
            Figure figure,
            int channel,
            int levelPercent,
            @Nullable Program then) {

        int channelFor(int message) {
            return channel == SAME_CHANNEL ? Midi.channel(message) : channel;
        }

        int answer(int noteOn, int pitch) {
            int velocity = (Midi.data2(noteOn) * levelPercent + 50) / 100;
            return Midi.noteOn(channelFor(noteOn), pitch, Math.max(1, Math.min(127, velocity)));
        }
    }

    /** Where controllers go: to the channel of the layer that sounds, in time with a plan. */
    record Output(Layer last, Plan timing) {}

    final Layer[] layers;
    final Output[] outputs;
    final boolean needsClock;

    public Program(List<Layer> layers) {
        this.layers = layers.stream().filter(layer -> layer.levelPercent() > 0).toArray(Layer[]::new);
        needsClock = Stream.of(this.layers)
                .anyMatch(layer -> layer.plan().needsClock()
                        || layer.figure().needsBeat()
                        || (layer.then() != null && layer.then().needsClock));
        Set<Integer> seen = new HashSet<>();
        outputs = Stream.of(this.layers)
                .filter(layer -> seen.add(layer.place() / 2))
                .flatMap(Program::outputs)
                .toArray(Output[]::new);
    }

    private static Stream<Output> outputs(Layer layer) {
        Program then = layer.then();
        return then == null
                ? Stream.of(new Output(layer, layer.plan()))
                : Stream.of(then.outputs)
                        .map(output ->
                                layer.plan().delaysControllers() ? new Output(output.last(), layer.plan()) : output);
    }

    /** Whether any of it is scheduled on the grid. */
    public boolean needsClock() {
        return needsClock;
    }
}
