package likewise.realtime.engine;

import java.util.List;
import java.util.stream.Stream;
import likewise.midi.Midi;
import likewise.playing.Plan;

/** What the engine answers with: up to four layers. Immutable. */
public final class Program {
    public static final int MAX_LAYERS = 4;
    /** As a layer's channel: the one that the note came in on. */
    public static final int SAME_CHANNEL = -1;

    public static final Program SILENT = new Program(List.of());

    /** One answer, with its channel, and its velocity as a percentage of the player's. */
    public record Layer(Plan plan, int channel, int levelPercent) {
        int channelFor(int message) {
            return channel == SAME_CHANNEL ? Midi.channel(message) : channel;
        }

        int answer(int noteOn, int pitch) {
            int velocity = (Midi.data2(noteOn) * levelPercent + 50) / 100;
            return Midi.noteOn(channelFor(noteOn), pitch, Math.max(1, Math.min(127, velocity)));
        }
    }

    final Layer[] layers;
    final boolean needsClock;

    public Program(List<Layer> layers) {
        this.layers = layers.stream().filter(layer -> layer.levelPercent() > 0).toArray(Layer[]::new);
        needsClock = Stream.of(this.layers).anyMatch(layer -> layer.plan().needsClock());
    }

    /** Whether any of it is scheduled on the grid. */
    public boolean needsClock() {
        return needsClock;
    }
}
