package likewise.analogy;

import java.util.ArrayList;
import java.util.List;
import likewise.LikewiseException;
import likewise.gae.Routes;
import likewise.music.Key;
import likewise.music.Note;
import likewise.music.Phrase;
import likewise.music.Roll;
import likewise.pattern.Groove;
import likewise.pattern.LineEdit;
import likewise.player.OfflinePlayer;
import likewise.reading.AccompanimentReading;
import likewise.reading.JudgedReading;
import likewise.reading.Playable;
import likewise.reading.Reading;
import likewise.reading.WindowReading;

/** A change that the model has understood. It was shown in one key, and can be played in any. Immutable. */
public final class Analogy {
    /**
     * Another change that explains the examples as well.
     *
     * @param settledBy what a further example needs, such as "a phrase that includes B"
     */
    public record OtherReading(String description, String settledBy) {}

    private final JudgedReading judged;

    /** The judged reading with the player's edits. */
    private final Reading reading;

    private final double stepMillis;
    private final Groove groove;

    /** Refuses edits that are not one for each of the reading's strands or parts. */
    Analogy(JudgedReading judged, Shaping shaping) {
        this(judged, edited(judged.reading(), shaping.edits()), shaping.groove());
    }

    private Analogy(JudgedReading judged, Reading reading, Groove groove) {
        this.judged = judged;
        this.reading = reading;
        this.groove = groove;
        stepMillis = judged.stepMillis();
    }

    private static Reading edited(Reading reading, List<LineEdit> edits) {
        if (edits.isEmpty()) {
            return reading;
        }
        if (reading.editable()
                .filter(change -> change.lineCount() == edits.size())
                .isEmpty()) {
            throw new LikewiseException(
                    "Its edits are for other strands than this checkpoint reads. Take \"strands\" out of its file.");
        }
        return reading.edited(edits);
    }

    /** The key that the examples were read in. */
    public Key key() {
        return reading.key();
    }

    /** How well the model rebuilds phrase B from phrase A, as an F1. */
    public double rebuildF1() {
        return judged.accuracy().rebuildF1();
    }

    /** Whether this change gives phrase B back for phrase A, but for the player's own looseness and a slip or two. */
    public boolean isExact() {
        return judged.accuracy().differences().isEmpty();
    }

    /** What this change does not copy, such as "B grows louder". The list is empty if the change is exact. */
    public List<String> differences() {
        return judged.accuracy().differences().stream()
                .map(words -> "B " + words)
                .toList();
    }

    /** How many notes of phrase B were taken for slips of the hand. Notes that differ in a pattern do not count as slips. */
    public int slips() {
        return judged.accuracy().slips();
    }

    /** Whether this change is an accompaniment, which is voiced afresh for each chord. */
    public boolean isAccompaniment() {
        return reading instanceof AccompanimentReading;
    }

    /** Whether playing in another key gives other notes. */
    public boolean dependsOnKey() {
        return reading.dependsOnKey();
    }

    /**
     * The counterpart of a phrase, by onset, as the instrument plays it at the tempo of the examples. The phrase begins
     * on a beat.
     */
    public List<Note> answer(Phrase phrase, Key key) {
        return play(phrase.notes(), key);
    }

    private List<Note> play(List<Note> notes, Key key) {
        return OfflinePlayer.counterpart(playable(key).compile(pitch -> true), notes, stepMillis);
    }

    /** The counterpart of one window. A roll cannot show levels, or a figure's notes between the steps. */
    public Roll answer(Roll window, Key key) {
        if (reading instanceof WindowReading) {
            return routes(key).apply(window);
        }
        List<Note> notes = new ArrayList<>();
        for (int pitch : window.pitches()) {
            for (int row = window.cropped(Roll.STEPS).row(pitch); row != 0; row &= row + Integer.lowestOneBit(row)) {
                int from = Integer.numberOfTrailingZeros(row);
                notes.add(
                        new Note(pitch, from * stepMillis, Integer.numberOfTrailingZeros(~(row >> from)) * stepMillis));
            }
        }
        Roll.Builder roll = new Roll.Builder();
        for (Note note : play(notes, key)) {
            int from = (int) Math.round(note.onsetMillis() / stepMillis);
            roll.add(note.pitch(), from, (int) Math.max(from + 1L, Math.round(note.endMillis() / stepMillis)));
        }
        return roll.build();
    }

    /** Where each cell of a window leads in a key. For strands, the routes give each strand's first note under one held key. */
    public Routes routes(Key key) {
        return playable(key).routes();
    }

    /** Describes this change in a key, such as "a third up in D major, retrograde" or "an echo after a dotted eighth, softer". */
    public String describe(Key key) {
        return reading.describe(key);
    }

    /** Up to three other changes that explain the examples as well, the simplest first. */
    public List<OtherReading> otherReadings() {
        return judged.alternatives().stream()
                .map(other -> new OtherReading(other.description(), other.settledBy()))
                .toList();
    }

    /** For the instrument: the reading before the player's edits, with what the readers found out about it. */
    public JudgedReading judged() {
        return judged;
    }

    /** For the instrument: returns this change with another groove. */
    public Analogy with(Groove newGroove) {
        return new Analogy(judged, reading, newGroove);
    }

    /** For the instrument: returns what it needs in order to play this change in a key. */
    public Playable playable(Key key) {
        return reading.playable(key).with(groove);
    }
}
