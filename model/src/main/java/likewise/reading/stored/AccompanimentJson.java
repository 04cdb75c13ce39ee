package likewise.reading.stored;

import static likewise.reading.stored.StrandPartsJson.ALL_PITCH_CLASSES;
import static likewise.reading.stored.StrandPartsJson.MAX_FACTOR;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import likewise.files.Json;
import likewise.gae.VoicingGae;
import likewise.harmony.ChordFigure;
import likewise.harmony.ChordSymbol;
import likewise.music.Key;
import likewise.music.Phrase;
import likewise.music.Pitch;
import likewise.pattern.Accompaniment;

/** The stored form of an accompaniment: its sections, each chord as it was heard, and the notes that were played for it. */
final class AccompanimentJson {
    /** A bass that was not played is put near the lowest note, which may be just above the keyboard. */
    private static final int HIGHEST_BASS = Pitch.COUNT + 12;

    private AccompanimentJson() {}

    static void write(Accompaniment accompaniment, ObjectNode json) {
        ArrayNode sections = json.put("locked", accompaniment.lockedToClock()).putArray("sections");
        for (Accompaniment.Section section : accompaniment.sections()) {
            ArrayNode chords = sections.addObject().putArray("chords");
            section.chords().forEach(chord -> write(chord, chords.addObject()));
        }
    }

    private static void write(Accompaniment.ShownChord shown, ObjectNode json) {
        ChordSymbol chord = shown.figure().chord();
        shown.keys().forEach(json.putArray("keys")::add);
        json.putObject("chord")
                .put("bass", chord.bass())
                .put("root", chord.root())
                .put("pitchClasses", chord.pitchClasses())
                .put("scale", chord.scale());
        ArrayNode notes = json.put("steps", shown.figure().lengthSteps()).putArray("notes");
        for (ChordFigure.Tone tone : shown.figure().tones()) {
            notes.addObject()
                    .put("pitch", tone.pitch())
                    .put("onset", tone.onset())
                    .put("lag", tone.lag())
                    .put("length", tone.length())
                    .put("level", tone.level());
        }
    }

    /** {@code voicing} will voice the chords that were not shown. */
    static Accompaniment read(Json json, Key key, VoicingGae voicing) {
        List<Accompaniment.Section> sections = json.get("sections").items(1, Phrase.MAX_NOTES).stream()
                .map(section -> new Accompaniment.Section(section.get("chords").items(1, Phrase.MAX_NOTES).stream()
                        .map(AccompanimentJson::readChord)
                        .toList()))
                .toList();
        return Accompaniment.of(voicing, sections, key, json.flag("locked"));
    }

    private static Accompaniment.ShownChord readChord(Json json) {
        Json symbol = json.get("chord");
        ChordSymbol chord = ChordSymbol.restored(
                symbol.get("bass").integer(0, HIGHEST_BASS),
                symbol.get("pitchClasses").integer(1, ALL_PITCH_CLASSES),
                symbol.get("root").integer(0, 11),
                symbol.get("scale").integer(1, ALL_PITCH_CLASSES));
        List<ChordFigure.Tone> tones = json.get("notes").items(1, Phrase.MAX_NOTES).stream()
                .map(note -> new ChordFigure.Tone(
                        note.get("pitch").integer(0, Pitch.COUNT - 1),
                        StrandSetJson.steps(note, "onset"),
                        StrandSetJson.steps(note, "lag"),
                        StrandSetJson.steps(note, "length"),
                        note.get("level").number(0, MAX_FACTOR)))
                .toList();
        return new Accompaniment.ShownChord(
                new ChordFigure(chord, tones, StrandSetJson.period(json, "steps")),
                json.get("keys").integers(1, Phrase.MAX_NOTES, 0, Pitch.COUNT - 1));
    }
}
