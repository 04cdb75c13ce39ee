package likewise.training.paper.data;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MidiEvent;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Sequence;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Track;
import likewise.music.Roll;
import likewise.training.paper.descent.Descent;
import likewise.training.paper.models.Model;

/** Small music for the tests: one voice that wanders through C major. */
public final class Fixtures {
    private static final int[] SCALE = {60, 62, 64, 65, 67, 69, 71, 72};

    private Fixtures() {}

    /** One pitch to a step, where 0 is a rest. */
    public static Roll melody(int... pitches) {
        Roll.Builder roll = new Roll.Builder();
        for (int step = 0; step < pitches.length; step++) {
            roll.add(pitches[step] == 0 ? -1 : pitches[step], step, step + 1);
        }
        return roll.build();
    }

    public static int[] tune(int notes, long seed) {
        return new SplittableRandom(seed)
                .ints(notes, 0, SCALE.length)
                .map(degree -> SCALE[degree])
                .toArray();
    }

    static List<Roll> grams(long seed) {
        return IntStream.range(0, 500)
                .mapToObj(i -> melody(tune(Roll.STEPS, 1000 * seed + i)))
                .toList();
    }

    public static Pairs pairs(Transformation transformation, int size, long seed) {
        return new Pairs(grams(seed), transformation, size, new SplittableRandom(seed));
    }

    /** Writes the pitches as sixteenths. */
    public static void write(Path file, int... pitches) throws IOException, InvalidMidiDataException {
        Sequence sequence = new Sequence(Sequence.PPQ, 4);
        Track track = sequence.createTrack();
        for (int step = 0; step < pitches.length; step++) {
            track.add(new MidiEvent(new ShortMessage(ShortMessage.NOTE_ON, pitches[step], 80), step));
            track.add(new MidiEvent(new ShortMessage(ShortMessage.NOTE_OFF, pitches[step], 0), step + 1));
        }
        Files.createDirectories(file.getParent());
        MidiSystem.write(sequence, 0, file.toFile());
    }

    public static void learn(Model model, Descent descent, Pairs pairs) {
        Supplier<int[]> batches = pairs.epochs(descent.batch(), new SplittableRandom(1));
        for (int step = 0; step < descent.steps(); step++) {
            model.learn(pairs, batches.get(), (step + 0.5) / descent.steps());
        }
    }
}
