package likewise.realtime.live;

import java.util.concurrent.locks.LockSupport;
import likewise.midi.MidiFile;
import likewise.realtime.threads.Conductor;

/** Plays a MIDI file of one tempo into a live session, as a keyboard would. */
public final class FilePlayer {
    private static final long LEAD_NANOS = 300_000_000;
    private static final long TAIL_NANOS = 2_000_000_000;

    private FilePlayer() {}

    /** Runs the session until the file and its answer are over, and closes it. */
    public static void play(MidiFile file, Session session) {
        Conductor conductor = session.conductor();
        long start = conductor.nanos() + LEAD_NANOS;
        double nanosPerBeat = 1000.0 * file.tempoMap().tempos().get(0).microsPerQuarter();
        conductor.submit(engine -> engine.transport().locate(start, 0, nanosPerBeat));
        Thread keyboard = new Thread(
                () -> {
                    for (MidiFile.Event event : file.events()) {
                        sleepUntil(conductor, start + file.tempoMap().nanosAt(event.tick()));
                        conductor.post(Conductor.FIRST_PAGE_SOURCE, event.message());
                    }
                    sleepUntil(conductor, conductor.nanos() + TAIL_NANOS);
                    session.close();
                },
                "likewise-file");
        keyboard.start();
        session.run();
    }

    private static void sleepUntil(Conductor conductor, long nanos) {
        while (conductor.nanos() < nanos) {
            LockSupport.parkNanos(nanos - conductor.nanos());
        }
    }
}
