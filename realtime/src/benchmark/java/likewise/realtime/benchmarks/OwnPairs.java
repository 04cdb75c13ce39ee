package likewise.realtime.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import likewise.harmony.KeyFinder;
import likewise.midi.Midi;
import likewise.midi.MidiFile;
import likewise.midi.TrackWriter;
import likewise.music.Roll;

/**
 * Writes pairs of a change that no training family holds, from random windows of some MIDI files moved into C major:
 * each note becomes the root of its primary triad in the octave below, and the two eighths of each beat swap places.
 */
final class OwnPairs {
    private static final int[] ROOT = {0, 0, -5, -5, 0, 5, 5, 7, 7, 5, 5, 7};

    private OwnPairs() {}

    static void write(Path corpus, Path folder, int count) throws IOException {
        List<MidiFile> files = Benchmarks.read(corpus);
        Files.createDirectories(folder);
        Random random = new Random(1);
        int written = 0;
        while (written < count) {
            Roll x = window(files.get(random.nextInt(files.size())), random);
            if (x.pitches().length >= 3) {
                Roll y = x.map(
                        pitch -> pitch / 12 * 12 - 12 + ROOT[pitch % 12], row -> (row & 0x33) << 2 | (row & 0xCC) >> 2);
                Files.write(folder.resolve(written + "-a.mid"), bytes(x));
                Files.write(folder.resolve(written++ + "-b.mid"), bytes(y));
            }
        }
    }

    private static Roll window(MidiFile file, Random random) {
        double ticksPerStep = file.tempoMap().ticksPerQuarter() / 4.0;
        int first = Roll.STEPS * random.nextInt((int) (file.lastTick() / ticksPerStep / Roll.STEPS));
        Roll.Builder builder = new Roll.Builder();
        for (MidiFile.Span note : file.pitchedNotes()) {
            int from = (int) Math.round(note.onTick() / ticksPerStep) - first;
            builder.add(
                    note.pitch(), from, Math.max(from + 1, (int) Math.round(note.offTick() / ticksPerStep) - first));
        }
        Roll roll = builder.build().cropped(Roll.STEPS);
        double[] weights = new double[12];
        Arrays.stream(roll.pitches()).forEach(pitch -> weights[pitch % 12]++);
        return roll.shifted(-KeyFinder.rank(weights).get(0).shiftFromC());
    }

    private static byte[] bytes(Roll roll) {
        TrackWriter track = new TrackWriter("Phrase");
        for (int step = 0; step <= Roll.STEPS; step++) {
            for (int pitch : roll.pitches()) {
                if (roll.isOn(pitch, step) != (step > 0 && roll.isOn(pitch, step - 1))) {
                    track.add(120L * step, Midi.noteOn(0, pitch, roll.isOn(pitch, step) ? 80 : 0));
                }
            }
        }
        return TrackWriter.wholeFile(480, List.of(track.drain()));
    }
}
