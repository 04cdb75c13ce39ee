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

/** What the engine answers with: layers that sound side by side, each of which may feed further ones. Immutable. */
public final class Program {
    public static final int MAX_LAYERS = 4;

    /** In a morph, one of the stack's layers can be two here. */
    public static final int PLACES = PatternPlayer.PLACES;

    /** As a layer's channel: the one that the note came in on. */
    public static final int SAME_CHANNEL = -1;

    public static final Program SILENT = new Program(List.of());

    /**
     * The scale that a layer's diatonic pitches are played in.
     *
     * @param tonic that of the major scale which its code was compiled in
     * @param scale as {@link ScaleMap} packs it
     * @param follows whether it is chosen note by note instead
     */
    public record Scaling(int tonic, int scale, boolean follows) {
        public static final Scaling NONE = new Scaling(0, ScaleMap.NONE, false);
    }

    /**
     * One answer.
     *
     * @param place its number, below {@link #PLACES}, which stays while its change is replaced
     * @param levelPercent its velocity as a percentage of the note's
     * @param then what answers its notes in turn, or null if they sound
     */
    public record Layer(
            int place,
            Pattern pattern,
            Scaling scaling,
            int channel,
            int levelPercent,
            @Nullable Program then) {
        /** Whether it or what follows it goes round. */
        boolean repeats() {
            return pattern.repeats || (then != null && Stream.of(then.layers).anyMatch(Layer::repeats));
        }

        /** Whether the latch and the sustain pedal keep a key down for it: one of a figure's, or of the chord under a melody. */
        boolean keeps(int pitch) {
            return pitch < pattern.split
                    && (pattern.repeats || pattern.harmonises || (then != null && then.placesKeeping(pitch) != 0));
        }

        /** How a note is read and answered, given the scale that was being followed. */
        public int fit(int followed) {
            return ScaleMap.fit(scaling.follows() ? followed : scaling.scale(), scaling.tonic());
        }

        public int channelFor(int message) {
            return channel == SAME_CHANNEL ? Midi.channel(message) : channel;
        }

        /** On its channel and at its level. */
        public int output(int noteOn) {
            return Midi.noteOn(
                    channelFor(noteOn),
                    Midi.data1(noteOn),
                    Math.max(1, Math.min(127, (Midi.data2(noteOn) * levelPercent + 50) / 100)));
        }
    }

    /** Where controllers go: to the channel of the layer that sounds, in time with a pattern. Any layer on the way may repeat. */
    public record Output(Layer last, Pattern timing, boolean repeats) {
        /** Null if they are not delayed. */
        @Nullable
        public ControllerMap map(Window window) {
            return timing.in(window).guide;
        }
    }

    public final Layer[] layers;
    public final Output[] outputs;
    public final boolean followsScale;

    /** As bits: the places of the layers that keep any key down, and the channels on which figures go round. */
    public final int keepingPlaces;

    public final int figureChannels;
    private final int[] placesByPitch = new int[Pitch.COUNT];
    private final boolean needsClock;

    /** Whether it needs a clock even when its windows are phrases. */
    private final boolean needsBeat;

    public Program(List<Layer> layers) {
        List<Layer> heard =
                layers.stream().filter(layer -> layer.levelPercent() > 0).toList();
        // Of two notes on one pitch at one moment the first is heard, and a figure's gives way. So does half time's.
        this.layers = heard.stream()
                .sorted(Comparator.comparing((Layer layer) -> layer.pattern().isFigure)
                        .thenComparing(layer -> layer.pattern().guide != null
                                && layer.pattern().guide.phraseLead() > 0))
                .toArray(Layer[]::new);
        needsBeat = any(
                layer -> layer.pattern().needsBeat || (layer.pattern().isMapped && layer.pattern().guide == null),
                then -> then.needsBeat);
        needsClock = needsBeat || any(layer -> layer.pattern().isMapped, then -> then.needsClock);
        followsScale = any(layer -> layer.scaling().follows(), then -> then.followsScale);
        Set<Integer> seen = new HashSet<>();
        outputs = heard.stream()
                .filter(layer -> seen.add(layer.place() / 2))
                .flatMap(Program::outputs)
                .toArray(Output[]::new);
        Arrays.setAll(
                placesByPitch,
                pitch -> heard.stream()
                        .filter(layer -> layer.keeps(pitch))
                        .mapToInt(layer -> 1 << layer.place())
                        .reduce(0, (a, b) -> a | b));
        keepingPlaces = Arrays.stream(placesByPitch).reduce(0, (a, b) -> a | b);
        figureChannels = channels(output -> output.repeats() && output.last().channel() != SAME_CHANNEL)
                | (channels(Output::repeats) & ~channels(output -> output.last().channel() != SAME_CHANNEL));
    }

    /** As bits, those of the layers for which the latch and the sustain pedal keep a key down. */
    public int placesKeeping(int pitch) {
        return placesByPitch[pitch];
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
        Program then = layer.then();
        return then == null
                ? Stream.of(new Output(layer, layer.pattern(), layer.repeats()))
                : Stream.of(then.outputs)
                        .map(output -> new Output(
                                output.last(),
                                layer.pattern().guide != null ? layer.pattern() : output.timing(),
                                layer.repeats()));
    }

    private boolean any(Predicate<Layer> ofLayer, Predicate<Program> ofNext) {
        return Stream.of(layers)
                .anyMatch(layer -> ofLayer.test(layer) || (layer.then() != null && ofNext.test(layer.then())));
    }

    /** The channels that answer a message's, as bits; with no layers, its own. */
    public int channelsFor(int message) {
        int channels = 0;
        for (Output output : outputs) {
            channels |= 1 << output.last().channelFor(message);
        }
        return channels == 0 ? 1 << Midi.channel(message) : channels;
    }

    /** Whether a layer that sounds is at the end of a figure that goes round. */
    public boolean repeatsIn(Layer last) {
        for (Output output : outputs) {
            if (output.last().place() / 2 == last.place() / 2 && output.repeats()) {
                return true;
            }
        }
        return last.pattern().repeats;
    }

    /** How much longer a key is in the answers of a layer that sounds, and negative if it runs backward. */
    public double stretchOf(Layer last) {
        for (Output output : outputs) {
            if (output.last().place() / 2 == last.place() / 2 && output.timing().guide != null) {
                return output.timing().guide.stretch();
            }
        }
        return 1;
    }

    /** Whether any of it is timed by the grid. */
    public boolean needsClock(Window window) {
        return window.kind() == Window.Kind.PHRASE ? needsBeat : needsClock;
    }
}
