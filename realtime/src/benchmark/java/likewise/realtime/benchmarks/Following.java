package likewise.realtime.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import likewise.midi.MidiFile;
import likewise.music.Key;
import likewise.music.KeyFinder;
import likewise.music.KeyFollower;

/** How steadily the key is followed in some MIDI files, beside the best single key for each file. */
final class Following {
    private Following() {}

    static void run(Path folder) throws IOException {
        long notes = 0;
        long changes = 0;
        long inFollowed = 0;
        double inBestFixed = 0;
        double minutes = 0;
        for (MidiFile file : Benchmarks.read(folder)) {
            KeyFollower follower = new KeyFollower(Key.C_MAJOR);
            double[] weights = new double[12];
            for (MidiFile.Span note : file.pitchedNotes()) {
                // Each note is judged by the key in force before it, which is the one that answers it.
                inFollowed += follower.key().contains(note.pitch()) ? 1 : 0;
                changes += follower.hear(note.pitch()) ? 1 : 0;
                weights[note.pitch() % 12]++;
                notes++;
            }
            inBestFixed += Arrays.stream(weights).sum()
                    * (1 - KeyFinder.outside(KeyFinder.rank(weights).get(0), weights));
            minutes += file.tempoMap().nanosAt(file.lastTick()) / 60e9;
        }
        Benchmarks.print(
                "%d notes in %.0f minutes: a change every %.0f notes, %.1f a minute; %.1f%% fit the followed key, %.1f%% the best fixed one",
                notes,
                minutes,
                (double) notes / changes,
                changes / minutes,
                100.0 * inFollowed / notes,
                100 * inBestFixed / notes);
    }
}
