package likewise.realtime.ports;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import java.util.concurrent.atomic.AtomicLong;
import likewise.midi.Midi;
import likewise.realtime.controls.Action;
import likewise.realtime.engine.Engine;

/** The work of JACK's process callback: the engine's time is the frame count, so every event lands on its own frame. */
final class JackPeriod implements MessageSink {
    // Offsets in jack_midi_event_t.
    private static final int EVENT_FRAME = 0;
    private static final int EVENT_SIZE = 8;
    private static final int EVENT_DATA = 16;

    private static final int BACKLOG = 1 << 14;
    /** Reads and writes at absolute addresses. */
    private static final Pointer MEMORY = new Pointer(0);

    private final Conductor conductor;
    private final long inPort;
    private final long outPort;
    private final int sampleRate;
    private final JackTransport transport;
    private final Memory event = new Memory(32);
    /** Messages that found the port's buffer full, or came between periods. Only the thread in the engine uses it. */
    private final int[] backlog = new int[BACKLOG];

    private final AtomicLong periods = new AtomicLong();
    private final AtomicLong received = new AtomicLong();
    private final AtomicLong sent = new AtomicLong();
    private long backlogFirst;
    private long backlogNext;
    private boolean lost;
    private long firstFrame;
    private int frames;
    private int lastWrittenFrame;
    /** 0 outside the callback. */
    private long outBuffer;

    private volatile boolean listening;
    private volatile boolean followsTransport;

    JackPeriod(Conductor conductor, long client, long inPort, long outPort, int sampleRate) {
        this.conductor = conductor;
        this.inPort = inPort;
        this.outPort = outPort;
        this.sampleRate = sampleRate;
        transport = new JackTransport(client, sampleRate);
    }

    void configure(boolean listen, boolean followTransport) {
        listening = listen;
        followsTransport = followTransport;
    }

    long periods() {
        return periods.get();
    }

    long activity(boolean input) {
        return (input ? received : sent).get();
    }

    /** Never throws: an exception would stop the client and leave its ports listed. */
    void process(int frameCount) {
        long out = JackCalls.portGetBuffer(outPort, frameCount);
        JackCalls.midiClearBuffer(out);
        if (conductor.enter()) {
            outBuffer = out;
            try {
                run(frameCount);
            } catch (RuntimeException e) {
                conductor.recover(e);
            } finally {
                outBuffer = 0;
                conductor.leave();
            }
        } else {
            read(frameCount, false);
        }
        periods.incrementAndGet();
    }

    private void run(int frameCount) {
        // The timer may have had the engine since the last period.
        firstFrame = Math.max(firstFrame + frames, (long) Math.ceil(conductor.engineNanos() * 1e-9 * sampleRate));
        frames = frameCount;
        lastWrittenFrame = 0;
        while (backlogFirst < backlogNext && write(0, backlog[(int) (backlogFirst % BACKLOG)])) {
            backlogFirst++;
        }
        Engine engine = conductor.beginPeriod(nanosAt(0));
        if (followsTransport) {
            transport.follow(nanosAt(0), engine.transport());
        }
        read(frameCount, true);
        conductor.advance(nanosAt(frameCount - 0.501));
        if (lost && backlogFirst == backlogNext) {
            lost = false;
            engine.trigger(Action.PANIC);
        }
    }

    private void read(int frameCount, boolean inEngine) {
        long buffer = JackCalls.portGetBuffer(inPort, frameCount);
        int count = listening ? JackCalls.midiGetEventCount(buffer) : 0;
        for (int i = 0; i < count && JackCalls.midiEventGet(Pointer.nativeValue(event), buffer, i) == 0; i++) {
            long size = event.getLong(EVENT_SIZE);
            long data = event.getLong(EVENT_DATA);
            int status = size == 0 ? 0 : MEMORY.getByte(data) & 0xFF;
            if (status < Midi.NOTE_OFF || status == Midi.SYSTEM || size <= Midi.dataLength(status)) {
                continue;
            }
            int length = Midi.dataLength(status);
            int message = Midi.message(
                    status, length > 0 ? MEMORY.getByte(data + 1) : 0, length > 1 ? MEMORY.getByte(data + 2) : 0);
            if (inEngine) {
                conductor.receive(nanosAt(event.getInt(EVENT_FRAME)), Conductor.JACK_SOURCE, message);
            } else {
                conductor.post(Conductor.JACK_SOURCE, message);
            }
            received.addAndGet(status < Midi.CLOCK ? 1 : 0);
        }
    }

    private long nanosAt(double frameInPeriod) {
        return Math.round((firstFrame + frameInPeriod) * 1e9 / sampleRate);
    }

    @Override
    public void send(long nanos, int message) {
        long frame = Math.round(nanos * 1e-9 * sampleRate) - firstFrame;
        if (outBuffer != 0 && backlogFirst == backlogNext && write((int) Math.min(frame, frames - 1L), message)) {
            return;
        }
        if (backlogNext - backlogFirst < BACKLOG) {
            backlog[(int) (backlogNext++ % BACKLOG)] = message;
        } else {
            lost = true;
        }
    }

    private boolean write(int frame, int message) {
        lastWrittenFrame = Math.max(lastWrittenFrame, frame);
        int size = 1 + Midi.dataLength(Midi.status(message));
        long data = JackCalls.midiEventReserve(outBuffer, lastWrittenFrame, size);
        if (data == 0) {
            return false;
        }
        for (int i = 0; i < size; i++) {
            MEMORY.setByte(data + i, (byte) (message >> (16 - 8 * i)));
        }
        sent.addAndGet(Midi.status(message) < Midi.CLOCK ? 1 : 0);
        return true;
    }
}
