package likewise.realtime.stage;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import likewise.music.Key;
import likewise.music.Note;
import likewise.music.Pitch;
import likewise.music.Window;
import likewise.pattern.Accompaniment;
import likewise.pattern.EditableChange;
import likewise.pattern.Level;
import likewise.pattern.LineEdit;
import likewise.pattern.NoteContext;
import likewise.pattern.StrandDescription;
import likewise.pattern.StrandPitch;
import likewise.pattern.StrandSet;
import likewise.player.OfflinePlayer;
import likewise.player.OfflinePlayer.Answer;

/**
 * Writes the JSON from which the page draws a change that can be edited. It has a row for each strand or part, with the
 * player's edit of that row, and the notes that the change gives under a {@link Demonstration}.
 */
final class StrandsJson {
    /** An answer that lasts until the next key is drawn for this long after the last key has come up. */
    private static final double LEGATO_STEPS = 4;

    private StrandsJson() {}

    /**
     * Writes a change, which must be in the given key. There is either one edit for each of its lines, or none at all.
     */
    static void put(EditableChange change, List<LineEdit> edits, Key key, ObjectNode json) {
        List<LineEdit> all = edits.isEmpty() ? Collections.nCopies(change.lineCount(), LineEdit.NONE) : edits;
        if (change instanceof Accompaniment accompaniment) {
            putParts(accompaniment, all, key, json);
        } else {
            putStrands((StrandSet) change, all, key, json);
        }
    }

    private static void putParts(Accompaniment accompaniment, List<LineEdit> edits, Key key, ObjectNode json) {
        Accompaniment drawn = accompaniment.edited(unmuted(edits));
        ArrayNode rows = json.putArray("strands");
        for (int i = 0; i < drawn.lineCount(); i++) {
            addRow(edits.get(i), drawn.parts().get(i).role().label(), rows);
        }
        putFigure(
                drawn,
                Demonstration.of(accompaniment, key),
                answer -> drawn.parts().indexOf(answer.line()),
                json);
    }

    private static void putStrands(StrandSet set, List<LineEdit> edits, Key key, ObjectNode json) {
        StrandSet drawn = set.edited(unmuted(edits));
        ArrayNode rows = json.putArray("strands");
        // A chord of another size gets copies of a strand, and two rows may hold equal strands. So a row is recognised
        // by
        // the very object that holds its pitch, which the copies share.
        IdentityHashMap<StrandPitch, Integer> rowOfPitch = new IdentityHashMap<>();
        for (int i = 0; i < drawn.lineCount(); i++) {
            rowOfPitch.put(drawn.strands().get(i).pitch(), i);
            ObjectNode row =
                    addRow(edits.get(i), StrandDescription.label(set.strands().get(i), key), rows);
            if (drawn.strands().get(i).level() instanceof Level.Curve curve) {
                putCurve(curve, row.putArray("curve"));
            }
        }
        putFigure(
                drawn,
                StrandDemonstration.of(set, key),
                answer -> requireNonNull(rowOfPitch.get(answer.strand().pitch())),
                json);
    }

    /** Returns the edits with nothing muted, since the page draws a muted line too, as an outline. */
    private static List<LineEdit> unmuted(List<LineEdit> edits) {
        return edits.stream()
                .map(edit -> new LineEdit(false, edit.levelPercent(), edit.octaves()))
                .toList();
    }

    private static ObjectNode addRow(LineEdit edit, String label, ArrayNode rows) {
        return rows.addObject()
                .put("muted", edit.muted())
                .put("percent", edit.levelPercent())
                .put("octaves", edit.octaves())
                .put("label", label);
    }

    /** Writes the answer's velocity for each velocity of a key, from 1 to 127. */
    private static void putCurve(Level level, ArrayNode velocities) {
        IntStream.rangeClosed(1, 127)
                .forEach(velocity -> velocities.add(level.velocity(new NoteContext().of(new Note(0, 0, 0, velocity)))));
    }

    /** Plays a demonstration through a change, and writes its keys, and each answer with the index of its row. */
    private static void putFigure(
            EditableChange change, Demonstration shown, ToIntFunction<Answer> rowOf, ObjectNode parent) {
        ObjectNode json = parent.putObject("figure");
        ArrayNode keys = json.put("caption", shown.caption()).putArray("keys");
        shown.notes().forEach(note -> addNote(note, keys));
        ArrayNode chords = json.putArray("chords");
        shown.chords()
                .forEach((from, name) -> chords.addObject().put("from", from).put("name", name));
        double lastRelease =
                shown.notes().stream().mapToDouble(Note::endMillis).max().orElse(0) / Demonstration.STEP_MILLIS;
        double steps = lastRelease;
        ArrayNode answers = json.putArray("answers");
        for (Answer answer : new OfflinePlayer(shown.notes(), Demonstration.STEP_MILLIS, Window.DEFAULT)
                .play(change.compile(pitch -> true), null)) {
            addNote(answer.note(), answers).put("strand", rowOf.applyAsInt(answer));
            double end = answer.note().endMillis() / Demonstration.STEP_MILLIS;
            steps = Math.max(
                    steps, answer.line().length().endsAtNextKey() ? Math.min(end, lastRelease + LEGATO_STEPS) : end);
        }
        json.put("steps", (int) Math.ceil(steps - 0.01));
    }

    private static ObjectNode addNote(Note note, ArrayNode notes) {
        return notes.addObject()
                .put("pitch", note.pitch())
                .put("name", Pitch.name(note.pitch()))
                .put("from", roundedSteps(note.onsetMillis()))
                .put("to", roundedSteps(note.endMillis()))
                .put("velocity", note.velocity());
    }

    private static double roundedSteps(double millis) {
        return Math.round(100 * millis / Demonstration.STEP_MILLIS) / 100.0;
    }
}
