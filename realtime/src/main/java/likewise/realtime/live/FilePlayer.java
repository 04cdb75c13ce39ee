package likewise.realtime.live;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import likewise.midi.Midi;
import likewise.midi.MidiFile;
import likewise.midi.TempoMap;
import likewise.realtime.clock.ClockSource;
import likewise.realtime.clock.Grid;
import likewise.realtime.engine.state.EngineState;
import likewise.realtime.threads.EngineRunner;
import org.jspecify.annotations.Nullable;

/** Plays a MIDI file into a live session, as a keyboard would, one file at a time. */
public final class FilePlayer {
    private static final int SOURCE = EngineState.SOURCES - 1;
    private static final long LEAD_NANOS = 300_000_000;
    private static final long TAIL_NANOS = 2_000_000_000;

    /** A rest after so many messages keeps a dense file from flooding the engine. */
    private static final int BURST = 32;

    private final EngineRunner runner;
    private volatile @Nullable Thread playing;
    private volatile String name = "";

    FilePlayer(EngineRunner runner) {
        this.runner = runner;
    }

    /** That of the file that is playing. */
    public Optional<String> name() {
        return Optional.ofNullable(playing).filter(Thread::isAlive).map(thread -> name);
    }

    /** With the internal clock, the file's tempo is taken while it lasts. {@code then} runs once it is over or stopped. */
    public synchronized void play(MidiFile file, String fileName, Setup setup, Runnable then) {
        stop();
        Thread thread = new Thread(
                () -> {
                    boolean leads = setup.wiring().clock() == ClockSource.INTERNAL;
                    run(file, leads ? file.tempoMap().tempos() : List.of());
                    runner.submit(engine -> {
                        engine.release(SOURCE);
                        engine.renew(SOURCE);
                        if (leads) {
                            engine.transport().setTempo(Grid.nanosPerBeat(setup.bpm()));
                        }
                    });
                    then.run();
                },
                "likewise-file");
        thread.setDaemon(true);
        name = fileName;
        playing = thread;
        thread.start();
    }

    private void run(MidiFile file, List<TempoMap.Tempo> tempos) {
        long start = runner.nanos() + LEAD_NANOS;
        TempoMap map = file.tempoMap();
        int nextTempo = 0;
        int sent = 0;
        for (MidiFile.Event event : file.events()) {
            for (; nextTempo < tempos.size() && tempos.get(nextTempo).tick() <= event.tick(); nextTempo++) {
                TempoMap.Tempo tempo = tempos.get(nextTempo);
                long nanos = start + map.nanosAt(tempo.tick());
                double beatNanos = Math.max(1000.0 * tempo.microsPerQuarter(), Grid.nanosPerBeat(4 * Grid.MAX_BPM));
                if (!waitUntil(nextTempo == 0 ? 0 : nanos, ++sent)) {
                    return;
                }
                runner.submit(engine ->
                        engine.transport().locate(nanos, (double) tempo.tick() / map.ticksPerQuarter(), beatNanos));
            }
            if (!waitUntil(start + map.nanosAt(event.tick()), ++sent)) {
                return;
            }
            // A file's program changes choose its sounds, and would pick presets here.
            if (Midi.command(event.message()) != Midi.PROGRAM) {
                runner.post(SOURCE, event.message());
            }
        }
        runner.submit(engine -> engine.release(SOURCE));
        waitUntil(runner.nanos() + TAIL_NANOS, 1);
    }

    /** False once it has been stopped. */
    private boolean waitUntil(long nanos, int sent) {
        long until = Math.max(nanos, sent % BURST == 0 ? runner.nanos() + 1_000_000 : 0);
        while (runner.nanos() < until && !Thread.currentThread().isInterrupted()) {
            LockSupport.parkNanos(until - runner.nanos());
        }
        return !Thread.currentThread().isInterrupted();
    }

    public synchronized void stop() {
        Thread thread = playing;
        if (thread != null) {
            thread.interrupt();
            try {
                thread.join();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
