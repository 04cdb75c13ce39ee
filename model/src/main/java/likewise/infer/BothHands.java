package likewise.infer;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import likewise.music.Note;
import likewise.music.Phrase;
import likewise.music.Together;

/** Tells a melody from the chords that the left hand holds under it. */
final class BothHands {
    /** In semitones: the least gap between the hands. */
    private static final int GAP = 3;

    /** So many of a melody's notes are struck alone over a chord that is held. */
    private static final int NOTES_ALONE = 2;

    private BothHands() {}

    /** The pitch from which A is a melody, if it has both hands. */
    static OptionalInt split(Phrase a) {
        int[] pitches =
                a.notes().stream().mapToInt(Note::pitch).distinct().sorted().toArray();
        return IntStream.range(1, pitches.length)
                .filter(i -> pitches[i] - pitches[i - 1] >= GAP && divides(a, pitches[i]))
                .boxed()
                .max(Comparator.comparingInt(i -> pitches[i] - pitches[i - 1]))
                .map(i -> OptionalInt.of(Math.floorDiv(pitches[i - 1] + pitches[i] + 1, 2)))
                .orElse(OptionalInt.empty());
    }

    private static boolean divides(Phrase a, int from) {
        int alone = 0;
        for (List<Note> chord : Together.chords(a)) {
            long above = chord.stream().filter(note -> note.pitch() >= from).count();
            double onset = chord.get(0).onsetMillis();
            if (above > 1) {
                return false;
            }
            long under = a.notes().stream()
                    .filter(note -> note.pitch() < from
                            && note.onsetMillis() < onset
                            && note.endMillis() > onset + chord.get(0).lengthMillis() / 2)
                    .count();
            alone += above == chord.size() && under > 1 ? 1 : 0;
        }
        return alone >= NOTES_ALONE;
    }
}
