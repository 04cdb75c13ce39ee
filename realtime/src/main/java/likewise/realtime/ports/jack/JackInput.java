package likewise.realtime.ports.jack;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import likewise.midi.Midi;
import likewise.realtime.engine.transport.ClockSelector;
import likewise.realtime.threads.EngineRunner;
import likewise.realtime.threads.SysExAssembler;

/**
 * One of Likewise's JACK input ports, which the engine treats as one source. Only the process callback reads its
 * events. It can delay them, to line up a DAW that plays ahead of time.
 */
final class JackInput {
    // Offsets in jack_midi_event_t.
    private static final int EVENT_FRAME = 0;
    private static final int EVENT_SIZE = 8;
    private static final int EVENT_DATA = 16;

    /** A null pointer, whose offsets are therefore absolute addresses. Using it allocates nothing. */
    static final Pointer MEMORY = new Pointer(0);

    /** What {@link #nextFrame()} returns when the period has no more events. */
    static final int NO_MORE = Integer.MAX_VALUE;

    final long port;
    final int source;

    private final EngineRunner runner;
    private final Memory event = new Memory(32);
    private final SysExAssembler sysExReader;

    /** The messages that wait out {@link #delayFrames}. Only the thread that holds the engine uses them. */
    private final DelayedMessages delayed = new DelayedMessages();

    private volatile int delayFrames;

    /**
     * How many frames the callback has run the engine for before this period. Delayed messages are timed by this count.
     */
    private long pastFrames;

    /**
     * The frames of this period in which delayed messages can be played: all, or 0 if the callback lacks the engine.
     */
    private int playableFrames;

    private long buffer;
    private int eventCount;
    private int nextEventIndex;

    /** The frame within the period of the event that was fetched last, or {@link #NO_MORE}. */
    private int nextFrame = NO_MORE;

    /** The engine's time of the event being played, or -1 if the callback does not hold the engine. */
    private long nanos;

    /** How many other ports are connected to this one. */
    private volatile int connections;

    /** How many clock pulses came together in the last frame that had any. */
    private int clockCopies = Integer.MAX_VALUE;

    private int pulseFrame;
    private int pulsesInFrame;

    JackInput(EngineRunner runner, long port, int source) {
        this.runner = runner;
        this.port = port;
        this.source = source;
        sysExReader = new SysExAssembler(runner, this::deliver);
        runner.submit(engine -> engine.forgetRoles(source));
    }

    /** Ends this input's held notes if a connection has gone since the last call, or if the server has stalled. */
    void checkConnections(boolean stalled) {
        int current = JackCalls.portConnected(port);
        if (stalled || current < connections) {
            release();
        }
        connections = current;
    }

    /** Plays the delayed messages at once, and then ends the notes and pedals that this input holds. */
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

    /**
     * Fetches the port's buffer for a new period.
     *
     * @param listening whether to read the port's events at all
     * @param inEngine whether the callback holds the engine in this period
     */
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

    /** Returns the frame within the period of the next event, delayed or new, or {@link #NO_MORE}. */
    int nextFrame() {
        return isDelayedNext() ? (int) Math.max(0, delayed.firstDueFrame() - pastFrames) : nextFrame;
    }

    private boolean isDelayedNext() {
        return playableFrames > 0 && delayed.firstDueFrame() - pastFrames < Math.min(nextFrame, playableFrames);
    }

    /**
     * Plays the next event, and returns whether it counts as activity, which a delayed or real-time message does not.
     *
     * @param atNanos the engine's time for the event, or -1 to leave the event in the engine's inbox
     */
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

    /**
     * Returns whether a clock pulse is a duplicate to be dropped. A clock that is patched in twice gives every pulse
     * twice in one frame. A sender that catches up also puts several pulses in a frame, but only once, so the number of
     * copies is taken from the frame before, and is never more than the number of connections.
     */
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
