package likewise.realtime.stage;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;
import likewise.music.Key;
import likewise.music.Note;
import likewise.music.Pitch;
import likewise.music.Window;
import likewise.pattern.Accompaniment;
import likewise.pattern.EditableChange;
import likewise.pattern.Level;
import likewise.pattern.NoteContext;
import likewise.pattern.Pattern;
import likewise.pattern.Strand;
import likewise.pattern.StrandDescription;
import likewise.pattern.StrandEdit;
import likewise.pattern.StrandPitch;
import likewise.pattern.StrandSet;
import likewise.player.OfflinePlayer;

/** A code as a page shows it: its strands with their edits, and what the player gives for a {@link Demonstration}. */
final class StrandsJson {
    /** How much is drawn after the last key of an answer that waits for the next. */
    private static final double LEGATO_STEPS = 4;

    private StrandsJson() {}

    /** The code must be in this key. There is an edit for each strand, or none. */
    static void put(EditableChange change, List<StrandEdit> edits, Key key, ObjectNode json) {
        StrandSet code = change instanceof Accompaniment accompaniment ? accompaniment.asStrands() : (StrandSet) change;
        ArrayNode rows = json.putArray("strands");
        List<Strand> edited = new ArrayList<>();
        for (Strand strand : code.strands()) {
            StrandEdit edit = edits.isEmpty() ? StrandEdit.NONE : edits.get(rows.size());
            // A muted strand is drawn too, as an outline.
            Strand drawn = new StrandEdit(false, edit.levelPercent(), edit.octaves()).applyTo(strand);
            edited.add(drawn);
            ObjectNode row = rows.addObject()
                    .put("muted", edit.muted())
                    .put("percent", edit.levelPercent())
                    .put("octaves", edit.octaves())
                    .put("label", StrandDescription.label(strand, key));
            if (drawn.level() instanceof Level.Curve curve) {
                putCurve(curve, row.putArray("curve"));
            }
        }
        putFigure(code.with(edited), new Demonstration(code, key), json.putObject("figure"));
    }

    /** The answer's velocity for each of a key's, from 1. */
    private static void putCurve(Level level, ArrayNode velocities) {
        IntStream.rangeClosed(1, 127)
                .forEach(velocity -> velocities.add(level.velocity(new NoteContext().of(new Note(0, 0, 0, velocity)))));
    }

    private static void putFigure(StrandSet code, Demonstration shown, ObjectNode json) {
        // A chord of another size gets copies of a strand, and equal strands may be two rows, so each is known by its
        // own pitches.
        IdentityHashMap<StrandPitch, Integer> rows = new IdentityHashMap<>();
        code.strands().forEach(strand -> rows.put(strand.pitch(), rows.size()));
        ArrayNode keys = json.put("caption", shown.caption()).putArray("keys");
        shown.notes().forEach(note -> add(note, keys));
        ArrayNode chords = json.putArray("chords");
        shown.chords()
                .forEach((from, name) -> chords.addObject().put("from", from).put("name", name));
        double lastRelease =
                shown.notes().stream().mapToDouble(Note::endMillis).max().orElse(0) / Demonstration.STEP_MILLIS;
        double steps = lastRelease;
        ArrayNode answers = json.putArray("answers");
        for (OfflinePlayer.Answer answer : new OfflinePlayer(shown.notes(), Demonstration.STEP_MILLIS, Window.DEFAULT)
                .play(new Pattern(code, pitch -> true), null)) {
            add(answer.note(), answers)
                    .put("strand", requireNonNull(rows.get(answer.strand().pitch())));
            double end = answer.note().endMillis() / Demonstration.STEP_MILLIS;
            steps = Math.max(
                    steps, answer.strand().length().endsAtNextKey() ? Math.min(end, lastRelease + LEGATO_STEPS) : end);
        }
        json.put("steps", (int) Math.ceil(steps - 0.01));
    }

    private static ObjectNode add(Note note, ArrayNode notes) {
        return notes.addObject()
                .put("pitch", note.pitch())
                .put("name", Pitch.name(note.pitch()))
                .put("from", steps(note.onsetMillis()))
                .put("to", steps(note.endMillis()))
                .put("velocity", note.velocity());
    }

    private static double steps(double millis) {
        return Math.round(100 * millis / Demonstration.STEP_MILLIS) / 100.0;
    }
}
