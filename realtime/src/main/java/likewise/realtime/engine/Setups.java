package likewise.realtime.engine;

import java.util.Arrays;
import java.util.function.IntConsumer;
import likewise.midi.Midi;
import likewise.music.Window;
import likewise.pattern.ControllerMap;

/** Gives each of the counterpart's channels the player's set-up, once: as it is sent, with the notes that follow it, or when a program first uses the channel. */
final class Setups {
    private final EventSink out;
    private final Position now;
    private final SetupLog[] logs = new SetupLog[Midi.CHANNELS];

    /** By the player's channel and the counterpart's: the stamp up to which it has been told. */
    private final long[][] told = new long[Midi.CHANNELS][Midi.CHANNELS];

    private final DelayLine waiting = new DelayLine(2048);
    private final IntConsumer send;
    private final IntConsumer copy;

    Setups(EventSink out, Position now) {
        this.out = out;
        this.now = now;
        Arrays.setAll(logs, i -> new SetupLog());
        send = message -> EventType.sendCounterpart(out, now.nanos, message, false);
        copy = message -> EventType.sendCounterpart(out, now.nanos, message, true);
    }

    int scheduled() {
        return waiting.size();
    }

    /** {@code afterNotes} if answers to earlier notes may still need the old set-up. */
    void play(int message, Program program, boolean afterNotes) {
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
            long slot = afterNotes && map != null && now.bars.window().kind() != Window.Kind.PHRASE
                    ? slotFor(map)
                    : Long.MIN_VALUE;
            if (slot < now.nextSlot || !waiting.add(slot, moved, false)) {
                flush();
                EventType.sendCounterpart(out, now.nanos, moved, channel == own);
            }
        }
    }

    /** A sound cannot be changed backwards, so a retrograde takes it from the nearer edge of its window. */
    private long slotFor(ControllerMap map) {
        int place = now.place(now.nextSlot - 1);
        int length = now.windowLength(now.nextSlot - 1);
        return map.stretch() < 0 ? now.answerSlot(map, 2 * place < length ? length : 0) : now.answerSlot(map, place);
    }

    /** Takes the message that resets a channel's controllers. */
    void reset(int message) {
        logs[Midi.channel(message)].hear(message);
    }

    void catchUp(Program program) {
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

    void playSlot() {
        play(now.nextSlot);
    }

    private void play(long slot) {
        while (waiting.first(slot) != null) {
            send.accept(waiting.take(slot));
        }
    }

    /** Sends all that is waiting. */
    void flush() {
        for (long slot = now.nextSlot; waiting.size() > 0; slot++) {
            play(slot);
        }
    }
}
