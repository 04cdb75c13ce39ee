package likewise.realtime.layers;

import likewise.realtime.engine.state.Program;
import org.jspecify.annotations.Nullable;

/**
 * A place in the stack.
 *
 * @param loadedPreset null while nothing has been captured or chosen
 * @param channel from 0, or {@link Program#SAME_CHANNEL}
 * @param muted like solo, it counts for a layer that sounds, and so for its whole chain
 * @param chained whether it changes the answer of the layer before it, which is then not heard by itself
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
