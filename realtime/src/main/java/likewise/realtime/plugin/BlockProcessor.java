package likewise.realtime.plugin;

import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.BooleanSupplier;
import likewise.midi.Midi;
import likewise.realtime.engine.Engine;
import likewise.realtime.engine.events.EventType;
import likewise.realtime.threads.EngineRunner;
import likewise.realtime.threads.SysExAssembler;

/**
 * Runs the engine on a host's blocks of audio, so that every event lands on its own frame. One thread uses this class,
 * and it allocates nothing.
 */
final class BlockProcessor {
    /** The source of the track's MIDI, which is the only input. */
    private static final int TRACK = 0;

    /**
     * The source of the Capture parameter. Being another source, the parameter and the pedal cannot end each other's
     * holds.
     */
    private static final int AUTOMATION = 1;

    /**
     * The longest time for which the plug-in may skip quiet blocks, and so the longest that a command from the page or
     * the manager waits for the engine.
     */
    private static final long LONGEST_QUIET_NANOS = 50_000_000;

    /**
     * A player who has struck a key within this time before the song starts is playing on, so the followed key and
     * chords are not forgotten.
     */
    private static final long PLAYING_ON_NANOS = 2_000_000_000L;

    private final EngineRunner runner;
    private final Engine engine;
    private final Lockstep lockstep;

    private final BooleanSupplier hasPages;
    private final FrameClock clock = new FrameClock();
    private final HostPosition position = new HostPosition();
    private final HostSong song;
    private final BlockReplies replies;
    private final SysExAssembler exclusives;

    /** Whether the host is bouncing, and so can wait for the manager as long as it takes. */
    private boolean offline;

    /** Whether the manager was too slow earlier in this block, and so is not waited for again. */
    private boolean managerIsBehind;

    private long struckNanos = -PLAYING_ON_NANOS;

    /**
     * {@code watched} tells whether a page is open. Its keys may be played at any time, so no block may be skipped
     * then.
     */
    BlockProcessor(EngineRunner runner, Lockstep lockstep, OutputStream out, BooleanSupplier watched) {
        this.runner = runner;
        this.lockstep = lockstep;

        this.hasPages = watched;
        replies = new BlockReplies(out, clock, runner.sysExRing());
        runner.setDrivenByCallback(true);
        runner.setOutputs(List.of(replies));
        engine = runner.beginPeriod(0);
        song = new HostSong(engine.transport());
        exclusives = new SysExAssembler(runner, message -> engine.receive(runner.engineNanos(), TRACK, message));
    }

    /** Takes any record but an order. This never throws, and every block is answered with an end record. */
    void take(ByteBuffer record) {
        int kind = record.get(WireFormat.KIND);
        try {
            play(kind, record.getInt(WireFormat.FRAME), record);
        } catch (Throwable e) {
            runner.recover(e);
        }
        if (kind == WireFormat.END) {
            replies.end(quietFrames());
        }
    }

    private void play(int kind, int frame, ByteBuffer record) {
        switch (kind) {
            case WireFormat.BEGIN -> begin(frame, record);
            case WireFormat.SONG -> follow(frame, record);
            case WireFormat.MIDI ->
                hear(
                        frame,
                        Midi.message(
                                record.get(WireFormat.DATA) & 0xFF,
                                record.get(WireFormat.DATA + 1),
                                record.get(WireFormat.DATA + 2)));
            case WireFormat.SYSEX -> {
                playThroughFrame(frame);
                for (int i = 0; i < record.get(WireFormat.SIZE); i++) {
                    exclusives.add(record.get(WireFormat.DATA + i));
                }
            }
            case WireFormat.PARAMETER ->
                setParameter(
                        frame, HostParameter.ALL.get(record.getShort(WireFormat.ID)), record.getInt(WireFormat.DATA));
            case WireFormat.RESET -> engine.panic();
            default -> playUntilFrame(clock.frames());
        }
    }

    private void begin(int frames, ByteBuffer record) {
        offline = record.getShort(WireFormat.ID) == 1;
        managerIsBehind = false;
        clock.begin(record.getDouble(WireFormat.DATA), record.getLong(WireFormat.DATA + 8), frames);
        playUntilFrame(0);
        runner.beginPeriod(clock.nanosBefore(0));
    }

    private void follow(int frame, ByteBuffer record) {
        playUntilFrame(frame);
        position.read(record);
        if (position.rolling && !song.isRolling()) {
            startAfresh();
        }
        song.follow(clock.nanosAt(frame), position);
        lockstep.setRolling(song.isRolling());
    }

    /** Forgets the playing so far as a song starts, so that the song gets the same answers each time. */
    private void startAfresh() {
        if (offline && !engine.isAtRest()) {
            engine.panic();
        }
        if (offline || (engine.isAtRest() && runner.engineNanos() - struckNanos >= PLAYING_ON_NANOS)) {
            askManager(Lockstep.AFRESH << 16);
        }
    }

    private void hear(int frame, int message) {
        playThroughFrame(frame);
        if (Midi.isShortStatus(Midi.status(message))) {
            struckNanos = Midi.isNoteOn(message) && !song.isRolling() ? runner.engineNanos() : struckNanos;
            engine.receive(runner.engineNanos(), TRACK, message);
        }
    }

    /** Sets a parameter at a frame. The new value counts for all the notes of that frame. */
    private void setParameter(int frame, HostParameter parameter, int value) {
        goRoundBefore(frame + 1);
        playUntilFrame(frame);
        if (parameter == HostParameter.CAPTURE) {
            playThroughFrame(frame);
            engine.receive(runner.engineNanos(), AUTOMATION, Engine.capturePedalMessage(value == 1));
        } else {

            askManager(parameter.id() << 16 | value);
        }
    }

    /**
     * Has the manager act on a parameter at the present time, and waits for it. In live playing, a manager that is busy
     * reading a pair is not waited for.
     */
    private void askManager(int message) {
        managerIsBehind |= lockstep.isReading();
        lockstep.accept(runner.engineNanos(), EventType.PARAMETER, message);
        if (offline || !managerIsBehind) {
            lockstep.await(offline);
            managerIsBehind = lockstep.isBusy();
        }
        advance(runner.engineNanos());
        runner.beginPeriod(runner.engineNanos());
    }

    /** Plays all that is due up to a frame's own time. */
    private void playThroughFrame(int frame) {
        goRoundBefore(frame + 1);
        playUntilFrame(frame);
        advance(clock.nanosAt(frame));
    }

    /** Plays all that belongs to the frames before a given frame. */
    private void playUntilFrame(int frame) {
        goRoundBefore(frame);
        advance(clock.nanosBefore(frame));
        replies.notBefore(frame);
    }

    private void goRoundBefore(int frame) {
        while (song.loopEndNanos() <= clock.nanosBefore(frame)) {
            advance(clock.nanosBefore((int) clock.frameAt(song.loopEndNanos())));
            song.goRound();
        }
    }

    private void advance(long nanos) {
        while (true) {
            if (offline) {
                lockstep.await(true);
            }
            long due = lockstep.dueNanos();
            if (due > nanos) {
                break;
            }
            runner.advance(due);
            lockstep.take().accept(engine);
        }
        runner.advance(nanos);
    }

    /** Returns for how many frames after this block the engine will have nothing to send. */
    private int quietFrames() {
        if (lockstep.isBusy() || hasPages.getAsBoolean()) {
            return 0;
        }
        long due = Math.min(
                Math.min(engine.messageDueNanos(), lockstep.dueNanos()),
                Math.min(song.loopEndNanos(), runner.engineNanos() + LONGEST_QUIET_NANOS));
        return (int) Math.max(0, clock.frameAt(due) - clock.frames() - 1);
    }
}
