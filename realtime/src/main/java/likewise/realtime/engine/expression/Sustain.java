package likewise.realtime.engine.expression;

import java.util.function.IntConsumer;
import likewise.midi.Midi;
import likewise.realtime.engine.state.EngineState;

/**
 * The counterpart's sustain pedal. The pedal would blur a repeating figure, so it is withheld from the channels of such
 * figures. On those channels, the engine itself holds the notes of the other layers.
 */
public final class Sustain {
    private final EngineState state;

    /** The channels, as bits, on which the pedal is down but withheld from the receiver. */
    private int withheldChannels;

    /** The channels, as bits, on which the receiver was last sent a pedal value above zero. */
    private int passedChannels;

    private IntConsumer onPedal = message -> {};
    private Runnable onDamp = () -> {};

    Sustain(EngineState state) {
        this.state = state;
    }

    /**
     * Sets the listeners.
     *
     * @param pedal gets each message of the player's sustain pedal
     * @param damp runs when the notes that the engine has held for the pedal are to end
     */
    public void listen(IntConsumer pedal, Runnable damp) {
        onPedal = pedal;
        onDamp = damp;
    }

    /** Returns whether a note that is released on a channel now should ring on, as the pedal is down but withheld. */
    public boolean engineHoldsNotesOn(int channel) {
        return withheldChannels != 0 && (state.program.figureChannels >> channel & 1) == 1;
    }

    void hear(int message) {
        onPedal.accept(message);
    }

    /**
     * Sends a pedal message to the counterpart. A figure's channel gets nothing, or a lift if its pedal is still down.
     */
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

    /**
     * Returns whether a channel's pedal must be sent again, because a new program has put a figure on it or taken one
     * off.
     */
    boolean needsResending(int channel) {
        int figureChannels = state.program.figureChannels;
        return (((passedChannels & figureChannels) | (withheldChannels & ~figureChannels)) >> channel & 1) == 1;
    }
}
