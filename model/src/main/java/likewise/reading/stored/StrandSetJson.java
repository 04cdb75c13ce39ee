package likewise.reading.stored;

import static java.util.Objects.requireNonNull;
import static likewise.reading.stored.StrandPartsJson.MAX_FACTOR;
import static likewise.reading.stored.StrandPartsJson.MAX_STEPS;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import likewise.files.Json;
import likewise.files.Kinds;
import likewise.gae.DecodedJson;
import likewise.harmony.ChordFigure;
import likewise.music.Phrase;
import likewise.music.Pitch;
import likewise.pattern.StepRhythm;
import likewise.pattern.Strand;
import likewise.pattern.StrandPitch;
import likewise.pattern.StrandSet;
import likewise.pattern.Timing;
import likewise.pattern.WindowMap;

/** The stored form of a strand set. The rows of a step pattern share one rhythm, which is stored once, beside them. */
final class StrandSetJson {
    /** A step pattern may have a strand for the melody besides its rows. */
    private static final int MAX_STRANDS = StrandSet.MAX_ROWS + StrandSet.MAX_STRANDS;

    private static final int MAX_SLOTS = Phrase.MAX_NOTES;
    private static final int MAX_BEAT_STEPS = 16;

    private StrandSetJson() {}

    static void write(StrandSet strands, ObjectNode json) {
        json.put("chordSize", strands.chordSize())
                .put("beatSteps", strands.beatSteps())
                .put("locked", strands.lockedToClock())
                .put("split", strands.split());
        StepRhythm rhythm = strands.stepRhythm().orElse(null);
        if (rhythm != null) {
            write(rhythm, json.putObject("rhythm"));
        }
        Kinds<Timing> timings = timings(() -> requireNonNull(rhythm));
        ArrayNode list = json.putArray("strands");
        for (Strand strand : strands.strands()) {
            ObjectNode item = list.addObject();
            item.set("notes", StrandPartsJson.SELECTORS.write(strand.selector()));
            item.set("origin", StrandPartsJson.ORIGINS.write(strand.pitch().origin()));
            ObjectNode pitch = StrandPartsJson.PITCH_RULES.write(strand.pitch().rule());
            DecodedJson.write(strand.pitch().map(), pitch);
            item.set("pitch", pitch);
            item.set("timing", timings.write(strand.timing()));
            item.set("length", StrandPartsJson.LENGTHS.write(strand.length()));
            item.set("level", StrandPartsJson.LEVELS.write(strand.level()));
        }
    }

    static StrandSet read(Json json) {
        Optional<StepRhythm> rhythm =
                Optional.of(json.get("rhythm")).filter(Json::isPresent).map(StrandSetJson::readRhythm);
        Kinds<Timing> timings = timings(() -> rhythm.orElseThrow(() -> json.invalid("has rows and no rhythm")));
        List<Strand> strands = json.get("strands").items(1, MAX_STRANDS).stream()
                .map(item -> new Strand(
                        StrandPartsJson.SELECTORS.read(item.get("notes")),
                        new StrandPitch(
                                StrandPartsJson.ORIGINS.read(item.get("origin")),
                                StrandPartsJson.PITCH_RULES.read(item.get("pitch")),
                                DecodedJson.readMap(item.get("pitch"))),
                        timings.read(item.get("timing")),
                        StrandPartsJson.LENGTHS.read(item.get("length")),
                        StrandPartsJson.LEVELS.read(item.get("level"))))
                .toList();
        return new StrandSet(
                strands,
                json.get("chordSize").integer(0, Phrase.MAX_NOTES),
                json.get("beatSteps").integer(1, MAX_BEAT_STEPS),
                json.flag("locked"),
                json.get("split").integer(0, Pitch.COUNT));
    }

    /** A {@link WindowMap} has no stored form, because it is compiled from a window reading's routes. */
    static Kinds<Timing> timings(Supplier<StepRhythm> rhythm) {
        Kinds<Timing> timings = new Kinds<>();
        timings.add(
                "once",
                Timing.Once.class,
                (once, json) -> json.put("delay", once.delay()),
                json -> new Timing.Once(steps(json, "delay")));
        timings.add(
                "repeat",
                Timing.Repeat.class,
                (repeat, json) -> json.put("delay", repeat.delay()).put("period", repeat.period()),
                json -> new Timing.Repeat(steps(json, "delay"), period(json, "period")));
        timings.add(
                "row",
                Timing.StepRow.class,
                (row, json) -> row.slots()
                        .forEach(json.put("slotCount", row.slotCount())
                                .put("lag", row.lag())
                                .putArray("slots")::add),
                json -> {
                    int slotCount = json.get("slotCount").integer(1, MAX_SLOTS);
                    return new Timing.StepRow(
                            rhythm.get(),
                            json.get("slots").integers(1, slotCount, 0, slotCount - 1),
                            slotCount,
                            steps(json, "lag"));
                });
        return timings;
    }

    private static void write(StepRhythm rhythm, ObjectNode json) {
        json.put("period", rhythm.period)
                .put("start", Json.nameOf(rhythm.start))
                .put("orderRestarts", rhythm.orderRestarts)
                .put("perKey", rhythm.perKey);
        ArrayNode hits = json.putArray("hits");
        rhythm.hits.forEach(hit -> hits.addObject()
                .put("onset", hit.onset())
                .put("length", hit.length())
                .put("accent", hit.accent()));
    }

    private static StepRhythm readRhythm(Json json) {
        List<StepRhythm.Hit> hits = json.get("hits").items(1, Phrase.MAX_NOTES).stream()
                .map(hit -> new StepRhythm.Hit(
                        steps(hit, "onset"),
                        steps(hit, "length"),
                        hit.get("accent").number(0, MAX_FACTOR)))
                .toList();
        return new StepRhythm(
                hits,
                period(json, "period"),
                json.get("start").choice(StepRhythm.Start.class),
                json.flag("orderRestarts"),
                json.flag("perKey"));
    }

    /** Reads a field that holds a time in steps. */
    static double steps(Json json, String name) {
        return json.get(name).number(0, MAX_STEPS);
    }

    /** Reads a field that holds the time in which something goes round. The player could never get past a period of zero. */
    static double period(Json json, String name) {
        double steps = steps(json, name);
        if (steps < ChordFigure.SAME_TIME) {
            throw json.get(name).invalid("must be more than zero");
        }
        return steps;
    }
}
