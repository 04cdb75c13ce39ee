package likewise.analogy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import likewise.LikewiseException;
import likewise.gae.Checkpoint;
import likewise.gae.Gae;
import likewise.gae.Routes;
import likewise.gae.StrandGae;
import likewise.gae.StrandShape;
import likewise.gae.VoicingGae;
import likewise.gae.VoicingShape;
import likewise.infer.Accompanying;
import likewise.infer.Contest;
import likewise.infer.LiveCheck;
import likewise.infer.Meaning;
import likewise.infer.PatternReader;
import likewise.infer.StrandMeaning;
import likewise.infer.WindowMeaning;
import likewise.infer.strands.StrandFit;
import likewise.infer.windows.ChordRow;
import likewise.infer.windows.WindowAttempt;
import likewise.infer.windows.WindowSearch;
import likewise.infer.windows.WindowTuning;
import likewise.music.Key;
import likewise.music.PhrasePair;
import likewise.pattern.StrandDescription;
import likewise.pattern.StrandEdit;
import likewise.pattern.StrandSet;
import likewise.transformation.CMajor;
import org.jspecify.annotations.Nullable;

/** Infers the change that examples show. Thread-safe; it allocates, so keep it off a real-time thread. */
public final class Analogist {
    public static final int MAX_EXAMPLES = 4;

    /** Presets of earlier versions are never read as accompaniments, so that they keep their notes. */
    private static final int FIRST_VERSION_WITH_ACCOMPANIMENTS = 4;

    private static final double STEP_MILLIS_AT_ONE_BPM = 15_000;
    private static final double USUAL_STEP_MILLIS = STEP_MILLIS_AT_ONE_BPM / Preset.USUAL_BPM;

    private final WindowSearch windows;

    /** Null for a checkpoint that has no strand GAE. */
    private final @Nullable PatternReader strands;

    /** Likewise with no voicing GAE. */
    private final @Nullable Accompanying accompanying;

    public Analogist(Checkpoint checkpoint) {
        windows = new WindowSearch(Gae.of(checkpoint));
        strands = StrandShape.isIn(checkpoint) ? new PatternReader(new StrandGae(checkpoint)) : null;
        accompanying = VoicingShape.isIn(checkpoint) ? new Accompanying(new VoicingGae(checkpoint)) : null;
    }

    /** A preset of version 1 is read by its rolls alone, so that it keeps its notes. */
    public Analogy infer(Preset preset) {
        return LikewiseException.orRefuse(
                () -> readAndShape(preset).with(preset.shaping().groove()));
    }

    private Analogy readAndShape(Preset preset) {
        Analogy analogy = readAsShown(preset);
        String reading = preset.shaping().reading();
        if (reading != null && !StrandDescription.areSame(reading, analogy.describe(analogy.key()))) {
            analogy = analogy.with(take(analogy.meaning(), reading)
                    .orElseThrow(() -> new LikewiseException(
                            "The model does not read this pair as " + reading + ". Add a pair that shows it.")));
        }
        List<StrandEdit> edits = preset.shaping().edits();
        if (edits.isEmpty()) {
            return analogy;
        }
        StrandMeaning meaning = asStrands(preset, analogy)
                .filter(it -> it.chosen().strands().size() == edits.size())
                .orElseThrow(
                        () -> new LikewiseException(
                                "Its edits are for other strands than this checkpoint reads. Take \"strands\" out of its file."));
        return analogy.with(new StrandMeaning(meaning.readings(), meaning.chosen(), edits));
    }

    private Optional<? extends Meaning> take(Meaning meaning, String reading) {
        return meaning instanceof WindowMeaning window
                ? windows.settle(window.attempt(), reading).map(window::with)
                : ((StrandMeaning) meaning).taking(reading);
    }

    /** For the instrument: the strands that a preset's edits apply to, in the key of its analogy. A retrograde has none. */
    public Optional<StrandSet> strandsOf(Preset preset, Analogy analogy) {
        return asStrands(preset.shaped(preset.shaping(), tempoOf(preset, analogy)), analogy)
                .map(StrandMeaning::chosen);
    }

    /** For the instrument. A preset of version 1 has no tempo, and counts an echo in eighths or quarters of phrase A. */
    public double tempoOf(Preset preset, Analogy analogy) {
        if (preset.bpm() != Preset.NO_TEMPO) {
            return preset.bpm();
        }
        return DoubleStream.concat(
                        DoubleStream.of(USUAL_STEP_MILLIS),
                        ChordRow.of(preset.examples().get(0).a()).echoSteps())
                .map(step -> STEP_MILLIS_AT_ONE_BPM / step)
                .distinct()
                .filter(bpm -> bpm >= 1
                        && bpm <= Preset.MAX_BPM
                        && asStrands(preset.shaped(Shaping.NONE, bpm), analogy).isPresent())
                .findFirst()
                .orElse(Preset.USUAL_BPM);
    }

    /** A harmony or an echo that the tied GAE read counts as strands, if the strand GAE gives the same notes for it. */
    private Optional<StrandMeaning> asStrands(Preset preset, Analogy analogy) {
        if (analogy.meaning() instanceof StrandMeaning meaning) {
            return Optional.of(meaning);
        }
        Key key = analogy.key();
        double stepMillis = preset.bpm() == Preset.NO_TEMPO ? USUAL_STEP_MILLIS : STEP_MILLIS_AT_ONE_BPM / preset.bpm();
        List<StrandFit> readings = strands == null
                ? List.of()
                : strands.plainOnly().read(preset.examples().get(0).pair(), key, stepMillis);

        return readings.stream()
                .limit(1)
                .filter(reading -> reading.fault() == null && reading.key().equals(key))
                .flatMap(reading -> Stream.concat(Stream.of(reading.strands()), reading.rivals().stream())
                        .map(code -> new StrandMeaning(List.of(reading), code, List.of())))
                .filter(meaning -> CMajor.ofKey(key)
                        .allMatch(pitch -> cells(meaning, pitch).equals(cells(analogy.meaning(), pitch))))
                .findFirst();
    }

    private static Set<Routes.Route> cells(Meaning meaning, int pitch) {
        return Set.copyOf(meaning.playable(meaning.key()).routes().from(pitch, 1));
    }

    private Analogy readAsShown(Preset preset) {
        if (preset.version() == 1) {
            List<PhrasePair> examples = pairs(preset.examples());
            List<WindowAttempt> alone = attempts(examples, preset.key());
            WindowAttempt together = windows.read(examples, alone, preset.key());
            if (holds(alone, together)) {
                return new Analogy(new WindowMeaning(together), USUAL_STEP_MILLIS);
            }
        }
        return read(pairs(preset.examples()), preset.key(), preset.bpm(), preset.version());
    }

    /**
     * Finds one reading for all the examples.
     *
     * @param key the key that they were played in, or null to find it
     * @throws LikewiseException with the reason, if the model cannot rebuild each B from its A
     */
    public Analogy infer(List<Example> examples, @Nullable Key key) {
        return LikewiseException.orRefuse(() -> read(pairs(examples), key, Preset.NO_TEMPO, Preset.VERSION));
    }

    /** With what a preset of some version can mean. */
    private Analogy read(List<PhrasePair> examples, @Nullable Key key, double bpm, int version) {
        boolean hasClock = bpm != Preset.NO_TEMPO;
        double stepMillis = hasClock ? STEP_MILLIS_AT_ONE_BPM / bpm : USUAL_STEP_MILLIS;
        PatternReader reader = version == 1 || strands == null ? null : version == 2 ? strands.plainOnly() : strands;
        Accompanying.Stiff stiff = widely ->
                contest(examples, key, stepMillis, hasClock, reader == null || widely ? reader : reader.narrow());
        Contest.Winner winner = accompanying == null || version < FIRST_VERSION_WITH_ACCOMPANIMENTS
                ? stiff.read(true)
                : accompanying.read(examples, key, stepMillis, stiff);
        return new Analogy(winner.meaning(), winner.stepMillis());
    }

    private Contest.Winner contest(
            List<PhrasePair> examples,
            @Nullable Key key,
            double stepMillis,
            boolean hasClock,
            @Nullable PatternReader reader) {
        List<WindowAttempt> alone = attempts(examples, key);
        List<StrandFit> firsts = new ArrayList<>();
        for (int i = 0; i < examples.size(); i++) {
            List<StrandFit> readings = reader == null
                    ? List.of()
                    : LiveCheck.from(
                            reader.read(examples.get(i), key, stepMillis), List.of(examples.get(i)), stepMillis);
            Contest contest = new Contest(
                    List.of(examples.get(i)), alone.get(i), alone.get(i).holds(), readings);
            Contest.Winner winner = contest.winner(stepMillis, hasClock).orElseThrow(contest::refusal);
            if (examples.size() == 1) {
                return winner;
            }
            readings.stream().limit(1).forEach(firsts::add);
        }
        WindowAttempt together = windows.read(examples, alone, key);
        List<StrandFit> readings = reader == null || firsts.size() < examples.size()
                ? List.of()
                : LiveCheck.from(reader.read(examples, firsts, key, stepMillis), examples, stepMillis);
        return new Contest(examples, together, holds(alone, together), readings)
                .winner(stepMillis, hasClock)
                .orElseThrow(() ->
                        new LikewiseException("The examples show different changes. Play the same change in each."));
    }

    private static List<PhrasePair> pairs(List<Example> examples) {
        if (examples.isEmpty() || examples.size() > MAX_EXAMPLES) {
            throw new LikewiseException("A change takes 1 to " + MAX_EXAMPLES + " examples. Capture it afresh.");
        }
        return examples.stream().map(Example::pair).toList();
    }

    private List<WindowAttempt> attempts(List<PhrasePair> examples, @Nullable Key key) {
        return examples.stream().map(example -> windows.read(example, key)).toList();
    }

    private static boolean holds(List<WindowAttempt> alone, WindowAttempt together) {
        return alone.stream().allMatch(WindowAttempt::holds)
                && together.weakestRebuild() >= WindowTuning.MIN_REBUILD_F1
                && !together.isBlend();
    }
}
