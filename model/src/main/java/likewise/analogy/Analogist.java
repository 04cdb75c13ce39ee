package likewise.analogy;

import java.util.ArrayList;
import java.util.List;
import likewise.LikewiseException;
import likewise.gae.Checkpoint;
import likewise.gae.Gae;
import likewise.gae.StrandGae;
import likewise.gae.StrandShape;
import likewise.music.Key;
import likewise.reading.Reading;
import likewise.reading.StrandReader;
import org.jspecify.annotations.Nullable;

/** Infers the change that examples show. Thread-safe; it allocates, so keep it off a real-time thread. */
public final class Analogist {

    public static final int MAX_EXAMPLES = 4;

    private static final double STEP_MILLIS_AT_ONE_BPM = 15_000;
    private static final double USUAL_STEP_MILLIS = STEP_MILLIS_AT_ONE_BPM / Preset.USUAL_BPM;

    private final WindowReader windows;

    /** Null for a checkpoint that has no strand GAE. */
    private final @Nullable StrandReader strands;

    public Analogist(Checkpoint checkpoint) {
        windows = new WindowReader(Gae.of(checkpoint));
        strands = StrandShape.isIn(checkpoint) ? new StrandReader(new StrandGae(checkpoint)) : null;
    }

    /** A preset of version 1 is read by its rolls alone, so that it keeps its notes. */
    public Analogy infer(Preset preset) {
        if (preset.version() == 1) {
            checkCount(preset.examples());
            List<Attempt> alone = attempts(preset.examples(), preset.key());
            Attempt together = windows.read(preset.examples(), alone, preset.key());
            if (holds(alone, together)) {
                return new Analogy(new WindowMeaning(together), USUAL_STEP_MILLIS);
            }
        }
        return read(preset.examples(), preset.key(), preset.bpm(), preset.version() == 1 ? null : strands);
    }

    /**
     * Finds one reading for all the examples.
     *
     * @param key the key that they were played in, or null to find it
     * @throws LikewiseException with the reason, if the model cannot rebuild each B from its A
     */
    public Analogy infer(List<Example> examples, @Nullable Key key) {
        return read(examples, key, Preset.NO_TEMPO, strands);
    }

    private Analogy read(List<Example> examples, @Nullable Key key, double bpm, @Nullable StrandReader reader) {
        checkCount(examples);
        boolean hasClock = bpm != Preset.NO_TEMPO;
        double stepMillis = hasClock ? STEP_MILLIS_AT_ONE_BPM / bpm : USUAL_STEP_MILLIS;
        List<Attempt> alone = attempts(examples, key);
        List<Reading> firsts = new ArrayList<>();
        for (int i = 0; i < examples.size(); i++) {
            List<Reading> readings = reader == null ? List.of() : reader.read(pair(examples.get(i)), key, stepMillis);
            Contest contest = new Contest(
                    List.of(examples.get(i)), alone.get(i), alone.get(i).holds(), readings);
            Analogy analogy =
                    contest.winner(stepMillis, hasClock).orElseThrow(() -> new LikewiseException(contest.refusal()));
            if (examples.size() == 1) {
                return analogy;
            }
            readings.stream().limit(1).forEach(firsts::add);
        }
        Attempt together = windows.read(examples, alone, key);
        List<Reading> readings = reader == null || firsts.size() < examples.size()
                ? List.of()
                : reader.read(examples.stream().map(Analogist::pair).toList(), firsts, key, stepMillis);
        return new Contest(examples, together, holds(alone, together), readings)
                .winner(stepMillis, hasClock)
                .orElseThrow(() ->
                        new LikewiseException("The examples show different changes. Play the same change in each."));
    }

    private static void checkCount(List<Example> examples) {
        if (examples.isEmpty() || examples.size() > MAX_EXAMPLES) {
            throw new LikewiseException("A change takes 1 to " + MAX_EXAMPLES + " examples. Capture it afresh.");
        }
    }

    private List<Attempt> attempts(List<Example> examples, @Nullable Key key) {
        return examples.stream().map(example -> windows.read(example, key)).toList();
    }

    private static boolean holds(List<Attempt> alone, Attempt together) {
        return alone.stream().allMatch(Attempt::holds)
                && together.weakestRebuild() >= WindowReader.MIN_REBUILD_F1
                && !together.isBlend();
    }

    private static StrandReader.Pair pair(Example example) {
        return new StrandReader.Pair(example.a(), example.b());
    }
}
