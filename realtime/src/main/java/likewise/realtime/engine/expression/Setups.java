package likewise.realtime.engine.expression;

import java.util.Arrays;
import java.util.function.IntConsumer;
import likewise.midi.Midi;
import likewise.music.Window;
import likewise.pattern.ControllerMap;
import likewise.realtime.engine.state.EngineState;
import likewise.realtime.engine.state.Program;

/** Gives each of the counterpart's channels the player's set-up, once: as it is sent, with the notes that follow it, or when a program first uses the channel. */
public final class Setups {
    private final EngineState state;
    private final SetupLog[] logs = new SetupLog[Midi.CHANNELS];

    /** By the player's channel and the counterpart's: the stamp up to which it has been told. */
    private final long[][] told = new long[Midi.CHANNELS][Midi.CHANNELS];

    private final DelayLine waiting = new DelayLine(2048);
    private final IntConsumer send;
    private final IntConsumer copy;

    public Setups(EngineState state) {
        this.state = state;
        Arrays.setAll(logs, i -> new SetupLog());
        send = message -> state.sendCounterpart(message, false);
        copy = message -> state.sendCounterpart(message, true);
    }

    public int scheduled() {
        return waiting.entries.size();
    }

    /** {@code afterNotes} if answers to earlier notes may still need the old set-up. */
    public void play(int message, Program program, boolean afterNotes) {
        int own = Midi.channel(message);
        SetupLog log = logs[own];
        boolean zone = log.isZone(message);
        catchUp(program, own);
        log.hear(message);
        for (Program.Output output : program.outputs) {
            int channel = output.last().channelFor(message);
            if (told[own][channel] == log.stamp()) {
                continue;
            }
            told[own][channel] = log.stamp();
            if (zone && channel != own) {
                continue;
            }
            int moved = Midi.onChannel(message, channel);
            ControllerMap map = output.timing().guide;
            long slot = afterNotes && map != null && state.bars.window().kind() != Window.Kind.PHRASE
                    ? slotFor(map)
                    : Long.MIN_VALUE;
            if (slot < state.nextSlot || !waiting.add((double) slot, moved, false)) {
                flush();
                state.sendCounterpart(moved, channel == own);
            }
        }
    }

    /** A sound cannot be changed backwards, so a retrograde takes it from the nearer edge of its window. */
    private long slotFor(ControllerMap map) {
        int place = state.place(state.nextSlot - 1);
        int length = state.windowLength(state.nextSlot - 1);
        return map.stretch() < 0
                ? state.answerSlot(map, 2 * place < length ? length : 0)
                : state.answerSlot(map, place);
    }

    /** Takes the message that resets a channel's controllers. */
    public void reset(int message) {
        logs[Midi.channel(message)].hear(message);
    }

    public void catchUp(Program program) {
        // The masters of MPE zones go first, since a zone's message resets its members.
        for (int i = 0; i < Midi.CHANNELS; i++) {
            catchUp(program, (i + Midi.CHANNELS - 1) % Midi.CHANNELS);
        }
    }

    private void catchUp(Program program, int own) {
        for (Program.Output output : program.outputs) {
            int channel = output.last().channelFor(Midi.onChannel(0, own));
            if (told[own][channel] < logs[own].stamp()) {
                flush();
                logs[own].replay(told[own][channel], channel, channel == own, channel == own ? copy : send);
                told[own][channel] = logs[own].stamp();
            }
        }
    }

    public void sendUntil(long slot) {
        while (waiting.entries.due() <= slot) {
            send.accept(waiting.take());
        }
    }

    /** Sends all that is waiting. */
    public void flush() {
        sendUntil(Long.MAX_VALUE);
    }
}
