package likewise.realtime.engine.state;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import likewise.midi.Midi;
import likewise.music.Pitch;
import likewise.music.ScaleMap;
import likewise.music.Window;
import likewise.pattern.ControllerMap;
import likewise.pattern.Pattern;
import likewise.player.PatternPlayer;
import org.jspecify.annotations.Nullable;

/**
 * What the engine answers with: layers that sound side by side, each of which may feed its notes to further layers. A
 * program is immutable.
 */
public final class Program {
    public static final int MAX_LAYERS = 4;

    /**
     * How many layer indexes there are. Each of the player's layers has two, because during a morph it can be two
     * layers of the program.
     */
    public static final int LAYER_INDEXES = PatternPlayer.LAYER_INDEX_LIMIT;

    /** As a layer's channel, this means the channel on which the note came in. */
    public static final int SAME_CHANNEL = -1;

    public static final Program SILENT = new Program(List.of());

    /**
     * The scale that a layer's diatonic pitches are played in.
     *
     * @param tonic the tonic of the major scale in which the layer's pattern was compiled
     * @param scale the scale to play in, as {@link ScaleMap} packs it
     * @param follows whether the scale is instead chosen note by note, from what is being played
     */
    public record Scaling(int tonic, int scale, boolean follows) {
        public static final Scaling NONE = new Scaling(0, ScaleMap.NONE, false);
    }

    /**
     * One layer of a program, which gives one answer to each key.
     *
     * @param index the layer index, below {@link #LAYER_INDEXES}, which stays the same when the layer's preset is replaced
     * @param levelPercent the answer's velocity, as a percentage of the key's
     * @param fed the program that answers this layer's notes in turn, or null if they sound
     */
    public record Layer(
            int index,
            Pattern pattern,
            Scaling scaling,
            int channel,
            int levelPercent,
            @Nullable Program fed) {
        /** Whether this layer, or any that it feeds, repeats a figure for as long as a key is held. */
        boolean repeats() {
            return pattern.repeats || (fed != null && Stream.of(fed.layers).anyMatch(Layer::repeats));
        }

        /**
         * Whether the latch and the sustain pedal keep a key down for this layer. They do for the keys of a figure, and
         * for those of a chord under a melody.
         */
        boolean keeps(int pitch) {
            return pitch < pattern.split
                    && (pattern.repeats || pattern.harmonises || (fed != null && fed.layersKeeping(pitch) != 0));
        }

        /**
         * Returns the scales in which a note is read and answered, as {@link ScaleMap#fit} packs them. {@code followed}
         * is the scale that was being followed when the note was played.
         */
        public int fit(int followed) {
            return ScaleMap.fit(scaling.follows() ? followed : scaling.scale(), scaling.tonic());
        }

        public int channelFor(int message) {
            return channel == SAME_CHANNEL ? Midi.channel(message) : channel;
        }

        /** Returns a note-on moved to this layer's channel, with its velocity scaled by this layer's level. */
        public int output(int noteOn) {
            return Midi.noteOn(
                    channelFor(noteOn),
                    Midi.data1(noteOn),
                    Math.max(1, Math.min(127, (Midi.data2(noteOn) * levelPercent + 50) / 100)));
        }
    }

    /**
     * One way for the player's controllers through a chain of layers.
     *
     * @param last the layer that sounds, to whose channel the controllers go
     * @param timing the pattern with which the controllers keep time
     * @param repeats whether any layer of the chain repeats a figure
     */
    public record Output(Layer last, Pattern timing, boolean repeats) {
        /** Returns how controllers are moved in time within a window, or null if they are not delayed. */
        @Nullable
        public ControllerMap map(Window window) {
            return timing.forWindow(window).controllerMap;
        }
    }

    public final Layer[] layers;
    public final Output[] outputs;
    public final boolean followsScale;

    /** The indexes of the layers for which the latch and the sustain pedal keep any key down, as bits. */
    public final int keepingLayers;

    /** The channels on which figures repeat, as bits. */
    public final int figureChannels;

    private final int[] keepingLayersByPitch = new int[Pitch.COUNT];
    private final boolean needsClock;

    /** Whether the program needs a clock even when its windows are phrases. */
    private final boolean needsBeat;

    public Program(List<Layer> layers) {
        List<Layer> heard =
                layers.stream().filter(layer -> layer.levelPercent() > 0).toList();
        // When two layers play one pitch at one moment, the first is heard. Figures and half time go last, so that
        // their notes are the ones to give way.
        this.layers = heard.stream()
                .sorted(Comparator.comparing((Layer layer) -> layer.pattern().isFigure)
                        .thenComparing(layer -> layer.pattern().controllerMap != null
                                && layer.pattern().controllerMap.phraseLeadWindows() > 0))
                .toArray(Layer[]::new);
        needsBeat = any(
                layer -> layer.pattern().needsBeat
                        || (layer.pattern().isMapped && layer.pattern().controllerMap == null),
                then -> then.needsBeat);
        needsClock = needsBeat || any(layer -> layer.pattern().isMapped, then -> then.needsClock);
        followsScale = any(layer -> layer.scaling().follows(), then -> then.followsScale);
        Set<Integer> seen = new HashSet<>();
        outputs = heard.stream()
                .filter(layer -> seen.add(layer.index() / 2))
                .flatMap(Program::outputs)
                .toArray(Output[]::new);
        Arrays.setAll(
                keepingLayersByPitch,
                pitch -> heard.stream()
                        .filter(layer -> layer.keeps(pitch))
                        .mapToInt(layer -> 1 << layer.index())
                        .reduce(0, (a, b) -> a | b));
        keepingLayers = Arrays.stream(keepingLayersByPitch).reduce(0, (a, b) -> a | b);
        figureChannels = channels(output -> output.repeats() && output.last().channel() != SAME_CHANNEL)
                | (channels(Output::repeats) & ~channels(output -> output.last().channel() != SAME_CHANNEL));
    }

    /** Returns the indexes of the layers for which the latch and the sustain pedal keep a given key down, as bits. */
    public int layersKeeping(int pitch) {
        return keepingLayersByPitch[pitch];
    }

    private int channels(Predicate<Output> test) {
        return Stream.of(outputs)
                .filter(test)
                .mapToInt(output -> output.last().channel() == SAME_CHANNEL
                        ? Zone.ALL_CHANNELS
                        : 1 << output.last().channel())
                .reduce(0, (a, b) -> a | b);
    }

    private static Stream<Output> outputs(Layer layer) {
        Program then = layer.fed();
        return then == null
                ? Stream.of(new Output(layer, layer.pattern(), layer.repeats()))
                : Stream.of(then.outputs)
                        .map(output -> new Output(
                                output.last(),
                                layer.pattern().controllerMap != null ? layer.pattern() : output.timing(),
                                layer.repeats()));
    }

    private boolean any(Predicate<Layer> ofLayer, Predicate<Program> ofNext) {
        return Stream.of(layers)
                .anyMatch(layer -> ofLayer.test(layer) || (layer.fed() != null && ofNext.test(layer.fed())));
    }

    /**
     * Returns the channels on which a message is answered, as bits. With no layers, that is the message's own channel.
     */
    public int channelsFor(int message) {
        int channels = 0;
        for (Output output : outputs) {
            channels |= 1 << output.last().channelFor(message);
        }
        return channels == 0 ? 1 << Midi.channel(message) : channels;
    }

    /** Whether a sounding layer repeats a figure, or is fed by a layer that does. */
    public boolean repeatsIn(Layer last) {
        for (Output output : outputs) {
            if (output.last().index() / 2 == last.index() / 2 && output.repeats()) {
                return true;
            }
        }
        return last.pattern().repeats;
    }

    /** Returns the factor by which a sounding layer stretches time: 2 for half time, and negative for a retrograde. */
    public double stretchOf(Layer last) {
        for (Output output : outputs) {
            if (output.last().index() / 2 == last.index() / 2 && output.timing().controllerMap != null) {
                return output.timing().controllerMap.stretch();
            }
        }
        return 1;
    }

    /** Whether any layer is timed by the grid, so that the player has to keep to the clock. */
    public boolean needsClock(Window window) {
        return window.kind() == Window.Kind.PHRASE ? needsBeat : needsClock;
    }
}
