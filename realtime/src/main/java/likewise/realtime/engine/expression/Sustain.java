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
    private int withheld;

    private int passed;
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
        return withheld != 0 && (state.program.figureChannels >> channel & 1) == 1;
    }

    void hear(int message) {
        onPedal.accept(message);
    }

    void send(int message, boolean isCopy) {
        int channel = 1 << Midi.channel(message);
        boolean blurs = (state.program.figureChannels & channel) != 0;
        if (!blurs || (passed & channel) != 0) {
            boolean down = !blurs && Midi.data2(message) > 0;
            passed = down ? passed | channel : passed & ~channel;
            state.sendCounterpart(blurs ? Midi.control(Midi.channel(message), Midi.SUSTAIN, 0) : message, isCopy);
        }
        int before = withheld;
        withheld = blurs && Midi.data2(message) >= 64 ? withheld | channel : withheld & ~channel;
        if (before != 0 && withheld == 0) {
            onDamp.run();
        }
    }

    /** Whether the program has changed so that a channel's pedal must be sent again. */
    boolean isMisplaced(int channel) {
        int blurred = state.program.figureChannels;
        return (((passed & blurred) | (withheld & ~blurred)) >> channel & 1) == 1;
    }
}
