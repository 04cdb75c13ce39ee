package likewise.music;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import likewise.LikewiseException;

/**
 * The notes that were played under one hold of the pedal. They are sorted by onset and then by pitch, the first starts
 * at 0, and times are rounded to 0.1 ms.
 */
public record Phrase(List<Note> notes) {
    public static final int MAX_NOTES = 256;
    public static final int MAX_MILLIS = 120_000;

    public Phrase {
        if (notes.isEmpty()) {
            throw new LikewiseException("The phrase has no notes. Play a few notes for each phrase.");
        }
        double start = notes.stream().mapToDouble(Note::onsetMillis).min().orElseThrow();
        if (notes.size() > MAX_NOTES || notes.stream().anyMatch(note -> note.endMillis() - start > MAX_MILLIS)) {
            throw new LikewiseException("The phrase is over the limit of " + MAX_NOTES + " notes or "
                    + MAX_MILLIS / 1000 + " seconds. Three to twelve notes are enough.");
        }
        notes = notes.stream()
                .map(note -> new Note(
                        note.pitch(),
                        roundedToTenths(note.onsetMillis() - start),
                        roundedToTenths(note.lengthMillis()),
                        note.velocity()))
                .sorted(Comparator.comparingDouble(Note::onsetMillis).thenComparingInt(Note::pitch))
                .toList();
    }

    private static double roundedToTenths(double millis) {
        return Math.round(10 * millis) / 10.0;
    }

    /** Makes a legato melody of equally long notes, which have no velocities. */
    public static Phrase melody(double millisPerNote, int... pitches) {
        return new Phrase(IntStream.range(0, pitches.length)
                .mapToObj(i -> new Note(pitches[i], i * millisPerNote, millisPerNote))
                .toList());
    }
}
