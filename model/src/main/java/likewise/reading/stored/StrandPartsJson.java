package likewise.reading.stored;

import java.util.List;
import java.util.Locale;
import likewise.files.Json;
import likewise.files.Kinds;
import likewise.music.Pitch;
import likewise.pattern.Condition;
import likewise.pattern.Length;
import likewise.pattern.Level;
import likewise.pattern.Origin;
import likewise.pattern.Pattern;
import likewise.pattern.PitchRule;
import likewise.pattern.Selector;
import likewise.pattern.SoundingChord;

/** The stored form of each kind of selector, condition, origin, pitch rule, length and level. */
final class StrandPartsJson {
    /** No time in a reading is longer than this many steps: the longest phrase, at the fastest tempo. */
    static final int MAX_STEPS = 100_000;

    /** No factor on a velocity is larger than this. */
    static final int MAX_FACTOR = 100_000;

    static final int ALL_PITCH_CLASSES = 0xFFF;

    private static final int MAX_RANK = Pattern.MAX_CHORD;

    /** The lowest pitch of a register may lie well outside the keyboard. */
    private static final int MAX_REGISTER = 1000;

    static final Kinds<Condition> CONDITIONS = new Kinds<>();
    static final Kinds<Selector> SELECTORS = new Kinds<>();
    static final Kinds<Origin> ORIGINS = new Kinds<>();
    static final Kinds<PitchRule> PITCH_RULES = new Kinds<>();
    static final Kinds<Length> LENGTHS = new Kinds<>();
    static final Kinds<Level> LEVELS = new Kinds<>();

    static {
        addConditions();
        addSelectors();
        addOrigins();
        addPitchRules();
        addLengths();
        addLevels();
    }

    private StrandPartsJson() {}

    private static void addConditions() {
        CONDITIONS.add(
                "keys",
                Condition.PitchThreshold.class,
                (keys, json) -> json.put("from", keys.from()).put("above", keys.above()),
                json -> new Condition.PitchThreshold(json.get("from").integer(0, Pitch.COUNT), json.flag("above")));
        CONDITIONS.add(
                "velocities",
                Condition.VelocityThreshold.class,
                (velocities, json) -> json.put("from", velocities.from()).put("above", velocities.above()),
                json -> new Condition.VelocityThreshold(json.get("from").integer(0, 128), json.flag("above")));
        CONDITIONS.add(
                "both",
                Condition.Both.class,
                (both, json) -> json.put("inside", both.inside())
                        .putArray("of")
                        .add(CONDITIONS.write(both.one()))
                        .add(CONDITIONS.write(both.other())),
                json -> {
                    List<Json> two = json.get("of").items(2, 2);
                    return new Condition.Both(
                            CONDITIONS.read(two.get(0)), CONDITIONS.read(two.get(1)), json.flag("inside"));
                });
        CONDITIONS.add(
                "alternate",
                Condition.Alternate.class,
                (alternate, json) -> json.put("first", alternate.first()),
                json -> new Condition.Alternate(json.flag("first")));
        CONDITIONS.add(
                "in-scale",
                Condition.InScale.class,
                (scale, json) -> json.put("scale", scale.classes()).put("inside", scale.inside()),
                json -> new Condition.InScale(json.get("scale").integer(0, ALL_PITCH_CLASSES), json.flag("inside")));
    }

    private static void addSelectors() {
        SELECTORS.add("every", Selector.Every.class, Selector.Every::new);
        SELECTORS.add(
                "voices",
                Selector.RankRange.class,
                (voices, json) -> json.put("name", voices.word())
                        .put("from", voices.from())
                        .put("to", voices.to()),
                json -> new Selector.RankRange(
                        nameOfVoice(json),
                        json.get("from").integer(-MAX_RANK, MAX_RANK),
                        json.get("to").integer(-MAX_RANK, MAX_RANK)));
        SELECTORS.add(
                "inner",
                Selector.Inner.class,
                (inner, json) -> json.put("name", inner.word()).put("rank", inner.rank()),
                json -> new Selector.Inner(nameOfVoice(json), json.get("rank").integer(0, MAX_RANK)));
        SELECTORS.add(
                "beat",
                Selector.Beat.class,
                (beat, json) -> json.put("on", beat.on()),
                json -> new Selector.Beat(json.flag("on")));
        SELECTORS.add(
                "where",
                Selector.Where.class,
                (where, json) -> {
                    json.set("notes", SELECTORS.write(where.withoutCondition()));
                    json.set("condition", CONDITIONS.write(where.condition()));
                },
                json -> new Selector.Where(SELECTORS.read(json.get("notes")), CONDITIONS.read(json.get("condition"))));
    }

    private static String nameOfVoice(Json json) {
        return json.text("name").strip().toLowerCase(Locale.ROOT);
    }

    private static void addOrigins() {
        ORIGINS.add("key", Origin.Played.class, Origin.Played::new);
        ORIGINS.add("struck-order", Origin.StrikingOrder.class, Origin.StrikingOrder::new);
        ORIGINS.add("nearest-inversion", Origin.NearestInversion.class, Origin.NearestInversion::new);
        ORIGINS.add(
                "folded",
                Origin.Folded.class,
                (folded, json) -> json.put("lowest", folded.lowest()),
                json -> new Origin.Folded(json.get("lowest").integer(-MAX_REGISTER, MAX_REGISTER)));
        ORIGINS.add(
                "root-position",
                Origin.RootPosition.class,
                (root, json) -> {
                    if (root.lowest() != SoundingChord.NONE) {
                        json.put("lowest", root.lowest());
                    }
                },
                json -> new Origin.RootPosition(
                        json.get("lowest").integer(-MAX_REGISTER, MAX_REGISTER, SoundingChord.NONE)));
        ORIGINS.add(
                "chord-steps",
                Origin.ChordSteps.class,
                (along, json) -> json.put("steps", along.steps()),
                json -> new Origin.ChordSteps(json.get("steps").integer(-MAX_RANK, MAX_RANK)));
        ORIGINS.add(
                "melody",
                Origin.Melody.class,
                (melody, json) -> json.put("steps", melody.steps()).put("block", melody.block()),
                json -> new Origin.Melody(json.get("steps").integer(-MAX_RANK, MAX_RANK), json.flag("block")));
    }

    private static void addPitchRules() {
        PITCH_RULES.add("semitones", PitchRule.Semitones.class, PitchRule.Semitones::new);
        PITCH_RULES.add("scale-steps", PitchRule.ScaleSteps.class, PitchRule.ScaleSteps::new);
        PITCH_RULES.add("table", PitchRule.Table.class, PitchRule.Table::new);
        PITCH_RULES.add("drone", PitchRule.Drone.class, PitchRule.Drone::new);
        PITCH_RULES.add(
                "mirror",
                PitchRule.Mirror.class,
                (mirror, json) -> json.put("diatonic", mirror.diatonic()),
                json -> new PitchRule.Mirror(json.flag("diatonic")));
    }

    private static void addLengths() {
        LENGTHS.add("as-held", Length.AsHeld.class, Length.AsHeld::new);
        LENGTHS.add("to-release", Length.ToRelease.class, Length.ToRelease::new);
        LENGTHS.add("of-the-hit", Length.AsHit.class, Length.AsHit::new);
        LENGTHS.add("legato", Length.Legato.class, Length.Legato::new);
        LENGTHS.add(
                "fixed",
                Length.Fixed.class,
                (fixed, json) -> json.put("steps", fixed.steps()),
                json -> new Length.Fixed(json.get("steps").number(0, MAX_STEPS)));
        LENGTHS.add(
                "tail",
                Length.Tail.class,
                (tail, json) -> json.put("steps", tail.steps()),
                json -> new Length.Tail(json.get("steps").number(-MAX_STEPS, MAX_STEPS)));
    }

    private static void addLevels() {
        LEVELS.add(
                "factor",
                Level.Factor.class,
                (factor, json) -> json.put("factor", factor.factor()),
                json -> new Level.Factor(json.get("factor").number(0, MAX_FACTOR)));
        LEVELS.add(
                "curve",
                Level.Curve.class,
                (curve, json) -> json.put("offset", curve.offset())
                        .put("gain", curve.gain())
                        .put("power", curve.power()),
                json -> new Level.Curve(
                        json.get("offset").number(-MAX_FACTOR, MAX_FACTOR),
                        json.get("gain").number(-MAX_FACTOR, MAX_FACTOR),
                        json.get("power").number(-MAX_FACTOR, MAX_FACTOR)));
        LEVELS.add(
                "ramp",
                Level.Ramp.class,
                (ramp, json) -> json.put("share", ramp.share())
                        .put("steps", ramp.steps())
                        .set("from", LEVELS.write(ramp.from())),
                json -> new Level.Ramp(
                        LEVELS.read(json.get("from")),
                        json.get("share").number(0, MAX_FACTOR),
                        json.get("steps").number(0, MAX_STEPS)));
    }
}
