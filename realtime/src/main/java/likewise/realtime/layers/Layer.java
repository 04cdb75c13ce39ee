package likewise.realtime.layers;

import likewise.realtime.engine.state.Program;
import org.jspecify.annotations.Nullable;

/**
 * One layer of the stack: a preset, and how its notes are sent on.
 *
 * @param loadedPreset null while nothing has been captured or chosen
 * @param channel the MIDI channel, counted from 0, or {@link Program#SAME_CHANNEL}
 * @param muted whether the layer is silent. Mute and solo count only on the last layer of a chain, and apply to the whole chain.
 * @param chained whether this layer changes the answer of the layer before it, which is then not heard by itself
 */
public record Layer(
        @Nullable LoadedPreset loadedPreset,
        int channel,
        int levelPercent,
        boolean chained,
        boolean muted,
        boolean solo) {
    public static final int MAX_LEVEL_PERCENT = 200;
    public static final Layer EMPTY = new Layer(null, Program.SAME_CHANNEL, 100, false, false, false);

    public Layer withPreset(@Nullable LoadedPreset newLesson) {
        return new Layer(newLesson, channel, levelPercent, chained, muted, solo);
    }
}
