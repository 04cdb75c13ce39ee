package likewise.training.voicing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import likewise.midi.Midi;
import likewise.midi.TrackWriter;
import likewise.transformation.CMajor;

/** A small corpus in POP909's layout. Its arranger keeps the right hand between two pitches, which neither rule does. */
public final class MadeUpSongs {
    private static final String[] LABELS = {"C:maj", "D:min", "E:min", "F:maj", "G:maj", "A:min"};
    private static final int CHORDS = 24;

    private MadeUpSongs() {}

    /** Songs from 1 on, at 120 BPM with two beats to a chord. Gives the folder that holds them. */
    public static Path write(Path repository, int songs) throws IOException {
        for (int number = 1; number <= songs; number++) {
            Path folder =
                    Files.createDirectories(repository.resolve(String.format(Locale.ROOT, "POP909/%03d", number)));
            int[] degrees = new Random(number).ints(CHORDS, 0, LABELS.length).toArray();
            TrackWriter piano = new TrackWriter("PIANO");
            for (int i = 0; i < CHORDS; i++) {
                int degree = degrees[i];
                int[] hand = IntStream.of(0, 2, 4)
                        .map(step -> 55 + Math.floorMod(CMajor.pitch(degree + step) - 55, 12))
                        .sorted()
                        .toArray();
                int[] line = {36 + CMajor.pitch(degree), hand[0], hand[2], hand[1]};
                for (int eighth = 0; eighth < line.length; eighth++) {
                    piano.add(960L * i + 240 * eighth, Midi.noteOn(0, line[eighth], 80));
                    piano.add(960L * i + 240 * eighth + 200, Midi.noteOff(0, line[eighth]));
                }
            }
            Files.write(
                    folder.resolve(String.format(Locale.ROOT, "%03d.mid", number)),
                    TrackWriter.wholeFile(480, List.of(piano.drain())));
            Files.write(
                    folder.resolve("beat_midi.txt"),
                    IntStream.rangeClosed(0, 2 * CHORDS)
                            .mapToObj(beat -> beat / 2.0 + " 1.0 0.0")
                            .toList());
            Files.write(
                    folder.resolve("chord_midi.txt"),
                    IntStream.range(0, CHORDS)
                            .mapToObj(i -> i + "\t" + (i + 1) + "\t" + LABELS[degrees[i]])
                            .toList());
            Files.writeString(folder.resolve("key_audio.txt"), "0\t" + CHORDS + "\tC:maj\n");
        }
        return repository.resolve("POP909");
    }
}
