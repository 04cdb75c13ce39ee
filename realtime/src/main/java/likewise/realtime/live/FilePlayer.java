package likewise.realtime.live;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import java.util.stream.IntStream;
import likewise.midi.MidiFile;
import likewise.music.Key;
import likewise.music.Metre;
import likewise.realtime.clock.Grid;
import likewise.realtime.clock.Transport;
import likewise.realtime.engine.state.EngineState;
import likewise.realtime.offline.Performance;
import likewise.realtime.offline.Playback;
import likewise.realtime.threads.EngineRunner;
import likewise.realtime.threads.WorkLoop;
import org.jspecify.annotations.Nullable;

/** Plays a MIDI file into a live session by the same rules as a rendering, one file at a time. */
public final class FilePlayer {
    private static final long LEAD_NANOS = 300_000_000;
    private static final long TAIL_NANOS = 2_000_000_000;

    /** The player waits a millisecond after this many events, which keeps a dense file from flooding the engine. */
    private static final int EVENTS_PER_BURST = 32;

    private final Session session;
    private final Consumer<String> say;
    private volatile @Nullable Live playing;

    FilePlayer(Session session, Consumer<String> say) {
        this.session = session;
        this.say = say;
    }

    /** Returns the name of the file that is playing, if any. */
    public Optional<String> name() {
        return Optional.ofNullable(playing).filter(live -> live.loop.isAlive()).map(live -> live.name);
    }

    /**
     * Starts a file, and stops any that is playing. If the clock follows files, it takes the file's tempo and metre
     * while the file lasts. {@code then} runs once the file is over or stopped.
     */
    public synchronized void play(MidiFile file, String name, Runnable then) {
        stop();
        playing = new Live(file, name, then);
    }

    public synchronized void stop() {
        Live live = playing;
        if (live != null) {
            live.stopped = true;
            live.loop.wake();
            live.loop.join(1000);
        }
    }

    /**
     * One playing of a file. Its notes, tempos and releases all go to the engine as commands, so that they keep their
     * order.
     */
    private final class Live implements Playback {
        final String name;
        final WorkLoop loop;
        volatile boolean stopped;
        private final EngineRunner runner = session.runner();
        private final Setup setup = session.setup();
        private final long start = runner.nowNanos() + LEAD_NANOS;
        private final List<Key> signatures = new ArrayList<>();
        private int events;

        Live(MidiFile file, String name, Runnable then) {
            this.name = name;
            loop = WorkLoop.startOnce("file", say, () -> {
                try {
                    new Performance(file).play(this, setup.wiring().window(), port -> true, share -> {});
                    runUntil(runner.nowNanos() - start + TAIL_NANOS);
                } finally {
                    putBack();
                    then.run();
                }
            });
        }

        private void putBack() {
            release();
            steer((song, unused) -> {
                song.setTempo(Grid.nanosPerBeat(setup.bpm()));
                song.setMetre(Metre.COMMON.count(), Metre.COMMON.unit());
            });
            if (signatures.size() > 1) {
                session.execute(() ->
                        session.manager().takeKeySignature(signatures.get(signatures.size() - 1), signatures.get(0)));
            }
        }

        @Override
        public boolean runUntil(long nanos) {
            long until = Math.max(start + nanos, ++events % EVENTS_PER_BURST == 0 ? runner.nowNanos() + 1_000_000 : 0);
            while (runner.nowNanos() < until && !stopped) {
                LockSupport.parkNanos(until - runner.nowNanos());
            }
            return !stopped;
        }

        /**
         * Returns the engine's source for a port of the file. If the file has more ports than there are sources for,
         * the rest share the last.
         */
        private static int source(int port) {
            return Math.min(EngineState.FIRST_FILE_SOURCE + port, EngineState.SOURCES - 1);
        }

        @Override
        public void receive(int port, int message) {
            runner.submit(engine -> runner.receive(0, source(port), message));
        }

        @Override
        public void release() {
            IntStream.range(EngineState.FIRST_FILE_SOURCE, EngineState.SOURCES)
                    .forEach(source -> runner.submit(engine -> {
                        engine.release(source);
                        engine.forgetRoles(source);
                    }));
        }

        @Override
        public void steer(ObjLongConsumer<Transport> command) {
            if (setup.wiring().clock().followsFiles()) {
                runner.submit(engine -> {
                    command.accept(engine.transport(), start);
                    // A file's tempo has no limit, and the engine must keep up with real time.
                    engine.transport()
                            .setTempo(Math.max(engine.transport().nanosPerBeat(), Grid.nanosPerBeat(4 * Grid.MAX_BPM)));
                });
            }
        }

        /** The notes that follow wait until the manager has sent the new key's program. */
        @Override
        public void takeKeySignature(@Nullable Key before, Key signature) {
            CompletableFuture<?> heeded = CompletableFuture.runAsync(
                    () -> session.manager().takeKeySignature(before, signature), session::execute);
            signatures.add(signature);
            while (!heeded.isDone() && !stopped) {
                LockSupport.parkNanos(100_000);
            }
        }
    }
}
