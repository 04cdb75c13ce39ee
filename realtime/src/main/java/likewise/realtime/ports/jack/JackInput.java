package likewise.realtime.ports.jack;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import likewise.midi.Midi;
import likewise.realtime.engine.transport.ClockSelector;
import likewise.realtime.threads.EngineRunner;
import likewise.realtime.threads.SysExReader;

/** One of the input ports under JACK, which is one source. Only the process callback reads it. */
final class JackInput {
    // Offsets in jack_midi_event_t.
    private static final int EVENT_FRAME = 0;
    private static final int EVENT_SIZE = 8;
    private static final int EVENT_DATA = 16;

    /** Reads and writes at absolute addresses. */
    static final Pointer MEMORY = new Pointer(0);

    static final int NO_MORE = Integer.MAX_VALUE;

    final long port;
    final int source;

    private final EngineRunner runner;
    private final Memory event = new Memory(32);
    private final SysExReader sysExReader;

    /** Only the thread that holds the engine uses it. */
    private final DelayedMessages delayed = new DelayedMessages();

    private volatile int delayFrames;

    /** The frames before this period, and those of it in which delayed messages can be played. */
    private long pastFrames;

    private int playableFrames;
    private long buffer;
    private int eventCount;
    private int nextEventIndex;
    private int nextFrame = NO_MORE;

    /** The engine's time of the event being played, or -1 if the callback does not hold the engine. */
    private long nanos;

    /** How many other ports feed this one, and how many of them send the one clock. */
    private volatile int connections;

    private int clockCopies = Integer.MAX_VALUE;
    private int pulseFrame;
    private int pulsesInFrame;

    JackInput(EngineRunner runner, long port, int source) {
        this.runner = runner;
        this.port = port;
        this.source = source;
        sysExReader = new SysExReader(runner, this::deliver);
        runner.submit(engine -> engine.renew(source));
    }

    /** Looks at its connections, and lets go of its keys if one has gone. */
    void checkConnections(boolean stalled) {
        int current = JackCalls.portConnected(port);
        if (stalled || current < connections) {
            release();
        }
        connections = current;
    }

    void release() {
        runner.submit(engine -> {
            while (!delayed.isEmpty()) {
                runner.receive(0, source, delayed.take());
            }
            engine.release(source);
        });
    }

    void setDelay(int frames) {
        delayFrames = frames;
    }

    void beginPeriod(int frames, boolean listening, boolean inEngine) {
        pastFrames += playableFrames;
        playableFrames = inEngine ? frames : 0;
        buffer = JackCalls.portGetBuffer(port, frames);
        eventCount = listening ? JackCalls.midiGetEventCount(buffer) : 0;
        nextEventIndex = 0;
        pulseFrame = -1;
        fetchNextEvent();
    }

    private void fetchNextEvent() {
        nextFrame = nextEventIndex < eventCount
                        && JackCalls.midiEventGet(Pointer.nativeValue(event), buffer, nextEventIndex++) == 0
                ? event.getInt(EVENT_FRAME)
                : NO_MORE;
    }

    /** That of the next event. */
    int nextFrame() {
        return isDelayedNext() ? (int) Math.max(0, delayed.firstDueFrame() - pastFrames) : nextFrame;
    }

    private boolean isDelayedNext() {
        return playableFrames > 0 && delayed.firstDueFrame() - pastFrames < Math.min(nextFrame, playableFrames);
    }

    /** Plays the next event at a time, or for -1 leaves it for the engine. Tells whether it was new, and more than timing. */
    boolean playNextEvent(long atNanos) {
        if (isDelayedNext()) {
            runner.receive(atNanos, source, delayed.take());
            return false;
        }
        nanos = atNanos;
        long size = event.getLong(EVENT_SIZE);
        long data = event.getLong(EVENT_DATA);
        int status = size == 0 ? Midi.ACTIVE_SENSING : MEMORY.getByte(data) & 0xFF;
        if (!Midi.isShortStatus(status)) {
            for (int i = 0; i < size; i++) {
                sysExReader.add(MEMORY.getByte(data + i));
            }
        } else if (size > Midi.dataLength(status) && !(status == Midi.CLOCK && isDuplicatePulse())) {
            int length = Midi.dataLength(status);
            deliver(Midi.message(
                    status, length > 0 ? MEMORY.getByte(data + 1) : 0, length > 1 ? MEMORY.getByte(data + 2) : 0));
        }
        fetchNextEvent();
        return status < Midi.CLOCK;
    }

    /** A clock that is patched in twice gives each pulse twice in one frame. A burst has more, but only once. */
    private boolean isDuplicatePulse() {
        if (nextFrame != pulseFrame) {
            clockCopies = pulsesInFrame > 0 ? pulsesInFrame : clockCopies;
            pulseFrame = nextFrame;
            pulsesInFrame = 0;
        }
        return pulsesInFrame++ % Math.max(1, Math.min(clockCopies, connections)) != 0;
    }

    private void deliver(int message) {
        if (nanos < 0) {
            runner.post(source, message);
        } else if ((delayFrames == 0 && delayed.isEmpty()) || ClockSelector.isTiming(Midi.status(message))) {
            runner.receive(nanos, source, message);
        } else {
            if (delayed.isFull()) {
                runner.receive(nanos, source, delayed.take());
            }
            delayed.add(pastFrames + nextFrame + delayFrames, message);
        }
    }
}
