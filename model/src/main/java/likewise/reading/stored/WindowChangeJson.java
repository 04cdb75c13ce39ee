package likewise.reading.stored;

import com.fasterxml.jackson.databind.node.ObjectNode;
import likewise.files.Json;
import likewise.files.Kinds;
import likewise.gae.DecodedJson;
import likewise.music.Key;
import likewise.music.Roll;
import likewise.pattern.StrandSet;
import likewise.reading.WindowReading;
import likewise.transformation.Inversion;
import likewise.transformation.Mode;
import likewise.transformation.Motion;
import likewise.transformation.NamedChange;
import likewise.transformation.PitchChange;
import likewise.transformation.TimeChange;
import likewise.transformation.Transposition;

/** The stored form of a window change: its routes, its name in theory, and the strands that it can be edited as. */
final class WindowChangeJson {
    /** No interval, and no sum of a pitch and its mirror image, is larger than this. */
    private static final int MAX_AMOUNT = 1000;

    static final Kinds<PitchChange> PITCH_CHANGES = new Kinds<>();

    static {
        PITCH_CHANGES.add(
                "transposition",
                Transposition.class,
                (voices, json) -> voices.intervals()
                        .forEach(json.put("diatonic", voices.diatonic()).putArray("amounts")::add),
                json -> new Transposition(
                        json.flag("diatonic"),
                        json.get("amounts").integers(1, Transposition.MAX_VOICES, -MAX_AMOUNT, MAX_AMOUNT)));
        PITCH_CHANGES.add(
                "inversion",
                Inversion.class,
                (mirror, json) -> json.put("diatonic", mirror.diatonic()).put("sum", mirror.sum()),
                json -> new Inversion(json.flag("diatonic"), json.get("sum").integer(-MAX_AMOUNT, MAX_AMOUNT)));
        PITCH_CHANGES.add(
                "mode",
                Mode.class,
                (mode, json) -> json.put("alters", Json.nameOf(mode)),
                json -> json.get("alters").choice(Mode.class));
    }

    private WindowChangeJson() {}

    static void write(WindowReading reading, ObjectNode json) {
        NamedChange name = reading.name();
        if (name != null) {
            json.set("pitch", PITCH_CHANGES.write(name.pitch()));
            json.put("motion", Json.nameOf(name.time().motion()))
                    .put("echoSteps", name.time().echoSteps());
        }
        json.put("level", reading.level()).set("routes", DecodedJson.write(reading.routes()));
        StrandSet asStrands = reading.asStrands();
        if (asStrands != null) {
            StrandSetJson.write(asStrands, json.putObject("asStrands"));
        }
    }

    static WindowReading read(Json json, Key key) {
        NamedChange name = json.get("pitch").isPresent()
                ? new NamedChange(
                        PITCH_CHANGES.read(json.get("pitch")),
                        new TimeChange(
                                json.get("motion").choice(Motion.class),
                                json.get("echoSteps").integer(0, Roll.STEPS)))
                : null;
        return new WindowReading(
                key,
                DecodedJson.readRoutes(json.get("routes")),
                name,
                json.get("level").number(0, StrandPartsJson.MAX_FACTOR),
                json.get("asStrands").isPresent() ? StrandSetJson.read(json.get("asStrands")) : null);
    }
}
