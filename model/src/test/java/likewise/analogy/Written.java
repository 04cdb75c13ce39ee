package likewise.analogy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import likewise.music.Note;
import likewise.music.Phrase;
import likewise.music.Pitch;

/** Phrases as text, in sixteenths at 120 BPM. */
final class Written {
    static final double STEP = 125;

    private Written() {}

    /** Words such as "C4+E4:4/3.5!60": the notes, the steps to the next word, how long they are held, and the velocity. */
    static Phrase phrase(String words) {
        List<Note> notes = new ArrayList<>();
        double time = 0;
        for (String word : words.trim().split(" +")) {
            Matcher match = Pattern.compile("([^:/!]+)(?::([\\d.]+))?(?:/([\\d.]+))?(?:!(\\d+))?")
                    .matcher(word);
            assertThat(match.matches()).as(word).isTrue();
            double steps = match.group(2) == null ? 1 : Double.parseDouble(match.group(2));
            double held = match.group(3) == null ? 0.94 * steps : Double.parseDouble(match.group(3));
            for (String name : match.group(1).split("\\+")) {
                notes.add(new Note(
                        Pitch.parse(name),
                        time,
                        held * STEP,
                        match.group(4) == null ? 80 : Integer.parseInt(match.group(4))));
            }
            time += steps * STEP;
        }
        return new Phrase(notes);
    }

    /** Such as "C4@0 E4@1", with onsets to the nearest half step. */
    static String onsets(List<Note> notes) {
        return notes.stream()
                .map(note -> Pitch.name(note.pitch()) + "@"
                        + String.valueOf(Math.round(2 * note.onsetMillis() / STEP) / 2.0)
                                .replaceFirst("\\.0$", ""))
                .collect(Collectors.joining(" "));
    }

    /** As loose hands would play it, at a pace, with a tempo that sways by a tenth. */
    static Phrase byHand(Phrase phrase, double pace, long seed) {
        Random random = new Random(seed);
        return new Phrase(phrase.notes().stream()
                .map(note -> new Note(
                        note.pitch(),
                        pace * (note.onsetMillis() + 80 * Math.sin(note.onsetMillis() / 800 + seed))
                                + 8 * random.nextGaussian(),
                        pace * note.lengthMillis() * (0.8 + 0.2 * random.nextDouble()),
                        note.velocity() + random.nextInt(-8, 9)))
                .toList());
    }
}
