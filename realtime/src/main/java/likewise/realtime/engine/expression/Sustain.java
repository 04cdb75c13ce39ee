package likewise.realtime.engine.expression;

import java.util.function.IntConsumer;
import likewise.midi.Midi;
import likewise.realtime.engine.state.EngineState;

/**
 * The counterpart's sustain pedal. It would blur a figure that goes round, so it is withheld from such a figure's channels,
 * and the engine itself holds the notes of other layers there.
 */
public final class Sustain {
    private final EngineState state;

    /** These are channels, as bits: where the pedal is down but withheld, and where the receiver has it pressed at all. */
    private int withheldChannels;

    private int passedChannels;
    private IntConsumer onPedal = message -> {};
    private Runnable onDamp = () -> {};

    Sustain(EngineState state) {
        this.state = state;
    }

    /** One is told of the player's pedal, and the other when the notes that were held in its place are to end. */
    public void listen(IntConsumer pedal, Runnable damp) {
        onPedal = pedal;
        onDamp = damp;
    }

    /** Whether a note that ends on a channel now should ring on. */
    public boolean holds(int channel) {
        return withheldChannels != 0 && (state.program.figureChannels >> channel & 1) == 1;
    }

    void hear(int message) {
        onPedal.accept(message);
    }

    void send(int message, boolean isCopy) {
        int channelBit = 1 << Midi.channel(message);
        boolean hasFigure = (state.program.figureChannels & channelBit) != 0;
        if (!hasFigure || (passedChannels & channelBit) != 0) {
            boolean down = !hasFigure && Midi.data2(message) > 0;
            passedChannels = down ? passedChannels | channelBit : passedChannels & ~channelBit;
            state.sendCounterpart(hasFigure ? Midi.control(Midi.channel(message), Midi.SUSTAIN, 0) : message, isCopy);
        }
        int before = withheldChannels;
        withheldChannels =
                hasFigure && Midi.data2(message) >= 64 ? withheldChannels | channelBit : withheldChannels & ~channelBit;
        if (before != 0 && withheldChannels == 0) {
            onDamp.run();
        }
    }

    /** Whether the program has changed so that a channel's pedal must be sent again. */
    boolean needsResending(int channel) {
        int figureChannels = state.program.figureChannels;
        return (((passedChannels & figureChannels) | (withheldChannels & ~figureChannels)) >> channel & 1) == 1;
    }
}
