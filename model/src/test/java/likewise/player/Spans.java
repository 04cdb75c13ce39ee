package likewise.player;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import likewise.music.Note;
import likewise.music.Phrase;
import likewise.music.PhrasePair;
import likewise.music.Pitch;

/** Notes as text, such as "C4+E4@0-1.5 G4@2-4": each from one step to another, in sixteenths at 120 BPM. */
public final class Spans {
    public static final double STEP = 125;

    private Spans() {}

    public static List<Note> notes(String words) {
        return Stream.of(words.split(" +"))
                .map(word -> word.split("[@-]"))
                .flatMap(parts -> {
                    double onset = STEP * Double.parseDouble(parts[1]);
                    double end = STEP * Double.parseDouble(parts[2]);
                    return Stream.of(parts[0].split("\\+"))
                            .map(name -> new Note(Pitch.parse(name), onset, end - onset, 80));
                })
                .toList();
    }

    public static PhrasePair pair(String a, String b) {
        return new PhrasePair(new Phrase(notes(a)), new Phrase(notes(b)));
    }

    /** One word for each note, by onset and then pitch, to a hundredth of a step. */
    public static String text(List<Note> notes) {
        return notes.stream()
                .sorted(Comparator.comparingLong((Note note) -> hundredths(note.onsetMillis()))
                        .thenComparingInt(Note::pitch))
                .map(note -> Pitch.name(note.pitch()) + "@" + steps(note.onsetMillis()) + "-" + steps(note.endMillis()))
                .collect(Collectors.joining(" "));
    }

    private static long hundredths(double millis) {
        return Math.round(100 * millis / STEP);
    }

    private static String steps(double millis) {
        return BigDecimal.valueOf(hundredths(millis), 2).stripTrailingZeros().toPlainString();
    }
}
