package likewise.realtime.ports.jack;

import com.sun.jna.Memory;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import likewise.midi.Midi;
import likewise.realtime.controls.Action;
import likewise.realtime.engine.Engine;
import likewise.realtime.threads.EngineRunner;
import likewise.realtime.threads.MessageSink;
import likewise.realtime.threads.SysExRing;

/**
 * Does the work of JACK's process callback: it reads the inputs, runs the engine through the period, and writes what
 * the engine sends. The engine's time is derived from the frame count, so every event lands on its own frame.
 */
final class JackPeriod implements MessageSink {
    private static final int BACKLOG_CAPACITY = 1 << 14;

    private final EngineRunner runner;

    private final long outPort;
    private final long client;
    private final JackTransport transport = new JackTransport();
    private final JackPosition position = new JackPosition();
    private final Memory positionBuffer = new Memory(256);
    private final byte[] bytes = new byte[SysExRing.MAX_BYTES];
    /**
     * A ring of the messages that found the output's buffer full, or came between periods. Only the thread that holds
     * the engine uses it.
     */
    private final int[] backlog = new int[BACKLOG_CAPACITY];

    private final AtomicLong periodCount = new AtomicLong();
    private final AtomicLong received = new AtomicLong();
    private final AtomicLong sent = new AtomicLong();
    private long backlogFirst;
    private long backlogNext;
    private boolean backlogOverflowed;
    /** The engine's time at frame 0. The origin moves when PipeWire changes the sample rate. */
    private long originNanos;

    private int sampleRate;

    /** The first frame of the present period, counted from the origin. */
    private long firstFrame;

    private int frames;
    private int lastWrittenFrame;
    /** The address of the output port's buffer, or 0 outside the callback. */
    private long outBuffer;

    /** The array is replaced whole and never changed, so the callback can read it with no lock. */
    private volatile JackInput[] inputs;

    private volatile boolean listening;
    private volatile boolean followsTransport;
    private volatile int leadFrames;

    JackPeriod(EngineRunner runner, long client, JackInput in, long outPort) {
        this.runner = runner;
        inputs = new JackInput[] {in};
        this.outPort = outPort;
        this.client = client;
        sampleRate = JackCalls.getSampleRate(client);
    }

    void configure(boolean listen, boolean followTransport) {
        listening = listen;
        followsTransport = followTransport;
    }

    /** Sets how many frames ahead of JACK's transport the grid runs. */
    void setLead(int frameCount) {
        leadFrames = frameCount;
    }

    List<JackInput> inputs() {
        return List.of(inputs);
    }

    void add(JackInput input) {
        inputs = Stream.concat(Stream.of(inputs), Stream.of(input)).toArray(JackInput[]::new);
    }

    long periodCount() {
        return periodCount.get();
    }

    /** Returns how many messages have come in or gone out, not counting real-time ones such as clock pulses. */
    long activity(boolean input) {
        return (input ? received : sent).get();
    }

    /** Handles one period. This never throws, as an exception would stop the client and leave its ports listed. */
    void process(int frameCount) {
        long out = JackCalls.portGetBuffer(outPort, frameCount);
        JackCalls.midiClearBuffer(out);
        if (runner.tryEnter()) {
            outBuffer = out;
            try {
                run(frameCount);
            } catch (Throwable e) {
                runner.recover(e);
            } finally {
                outBuffer = 0;
                runner.leave();
            }
        } else {
            readInputs(frameCount, false);
        }
        periodCount.incrementAndGet();
    }

    private void run(int frameCount) {
        int rate = JackCalls.getSampleRate(client);
        if (rate != sampleRate && rate > 0) {
            originNanos = nanosAt(frames);
            firstFrame = -frames;
            sampleRate = rate;
        }
        // A timer may have run the engine since the last period, and the engine's time must not go back.
        firstFrame = Math.max(
                firstFrame + frames, (long) Math.ceil((runner.engineNanos() - originNanos) * 1e-9 * sampleRate));
        frames = frameCount;
        lastWrittenFrame = 0;
        while (backlogFirst < backlogNext && write(0, backlog[(int) (backlogFirst % BACKLOG_CAPACITY)])) {
            backlogFirst++;
        }
        Engine engine = runner.beginPeriod(nanosAt(0));
        if (followsTransport) {
            position.query(client, positionBuffer);
            transport.follow(nanosAt(0), sampleRate, position, nanosAt(leadFrames) - nanosAt(0), engine.transport());
        }
        readInputs(frameCount, true);
        // Stop just short of the times that would round to the next period's first frame.
        runner.advance(nanosAt(frameCount - 0.501));
        if (backlogOverflowed && backlogFirst == backlogNext) {
            backlogOverflowed = false;
            engine.trigger(Action.PANIC);
        }
    }

    /** Plays the events of all the inputs, merged in the order of their frames. */
    private void readInputs(int frameCount, boolean inEngine) {
        JackInput[] all = inputs;
        for (JackInput input : all) {
            input.beginPeriod(frameCount, listening, inEngine);
        }
        while (true) {
            JackInput earliest = all[0];
            for (JackInput input : all) {
                earliest = input.nextFrame() < earliest.nextFrame() ? input : earliest;
            }
            if (earliest.nextFrame() == JackInput.NO_MORE) {
                return;
            }
            received.addAndGet(earliest.playNextEvent(inEngine ? nanosAt(earliest.nextFrame()) : -1) ? 1 : 0);
        }
    }

    private long nanosAt(double frameInPeriod) {
        return originNanos + Math.round((firstFrame + frameInPeriod) * 1e9 / sampleRate);
    }

    @Override
    public void send(long nanos, int message) {
        long frame = Math.round((nanos - originNanos) * 1e-9 * sampleRate) - firstFrame;
        if (outBuffer != 0 && backlogFirst == backlogNext && write((int) Math.min(frame, frames - 1L), message)) {
            return;
        }
        if (backlogNext - backlogFirst < BACKLOG_CAPACITY) {
            backlog[(int) (backlogNext++ % BACKLOG_CAPACITY)] = message;
        } else {
            backlogOverflowed = true;
        }
    }

    /**
     * Writes a message to the output's buffer. Returns false if there is no room, and it must wait for the next period.
     */
    private boolean write(int frame, int message) {
        lastWrittenFrame = Math.max(lastWrittenFrame, frame);
        int size = runner.sysExRing().unpack(message, bytes);
        long data = size == 0 ? 0 : JackCalls.midiEventReserve(outBuffer, lastWrittenFrame, size);
        if (data == 0) {
            // A SysEx that does not fit even an empty buffer is dropped, or it would hold up all that follows for good.
            boolean undeliverable =
                    size == 0 || (Midi.status(message) == Midi.SYSTEM && JackCalls.midiGetEventCount(outBuffer) == 0);
            if (undeliverable) {
                runner.sysExRing().reportLoss();
            }
            return undeliverable;
        }
        JackInput.MEMORY.write(data, bytes, 0, size);
        sent.addAndGet(Midi.status(message) < Midi.CLOCK ? 1 : 0);
        return true;
    }
}
