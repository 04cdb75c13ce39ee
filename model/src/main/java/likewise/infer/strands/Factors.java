package likewise.infer.strands;

import static likewise.gae.StrandShape.FACTORS;
import static likewise.gae.StrandShape.MAX_OFFSET;
import static likewise.gae.StrandShape.OFFSETS;

import java.util.List;
import java.util.function.Predicate;
import likewise.gae.StrandInput;
import likewise.infer.judge.JudgeTuning;
import likewise.infer.judge.Nuance;
import likewise.music.Note;
import likewise.pattern.Condition;
import likewise.pattern.Origin;
import likewise.pattern.PitchRule;
import likewise.pattern.Selector;

/**
 * Works out the strand GAE's input for one candidate. Most of it is the factors, which are the gated products of the
 * candidate's impulses with phrase B:
 *
 * <pre>f[c, o] = the mean over impulses i of class c of (sum over notes j of B at offset o of nearness(i, j))</pre>
 *
 * <p>Here c is the pitch class in C major of the impulse's note of A, and o is how many semitones a note of B lies
 * above the pitch that the anchor's own interval would give. If C leads to E at the anchor, and D leads to F, then f[C,
 * 0] and f[D, -1] are 1.
 *
 * <p>There are two planes of factors. The first holds the notes that are not explained yet, and the second the others.
 * A table takes one note at a time from a chord, so for a table the first plane holds only each impulse's lowest
 * unexplained note, and the second holds all. {@link InputIndices} says where the other inputs go. An instance serves
 * for one call of {@link #of}.
 */
final class Factors {
    /** Notes up to this offset give factors. No pitch rule but a table leads further from the anchor's interval. */
    private static final int NEAR_SEMITONES = 3;

    /** Counts from a longer phrase A are scaled down to this many chords, the most that the network is taught with. */
    private static final double MAX_CHORDS = 12;

    private static final List<Class<?>> ORIGIN_KINDS =
            Origin.KINDS.stream().<Class<?>>map(Origin::getClass).toList();

    private final Explanation explanation;
    private final TimeFilter filter;
    private final PitchRule rule;
    private final int from;
    private final int base;
    private final StrandInput input = new StrandInput();
    private final float[] f = new float[2 * FACTORS];
    private final int[] impulsesOfClass = new int[12];

    private int matches;
    private int newMatches;
    private int misses;

    /** How many impulses met no note, but were not due. */
    private int optionalMisses;

    private double sumOfTimingErrors;
    private double sumOfLevels;
    private double sumOfSquaredLevels;

    /** Prepares for a candidate that leads from one pitch to the anchor's. Both pitches are in C major. */
    Factors(Explanation explanation, TimeFilter filter, PitchRule rule, int from, int to) {
        this.explanation = explanation;
        this.filter = filter;
        this.rule = rule;
        this.from = from;
        base = rule.base(from, to);
    }

    /** Returns the whole input, given the candidate's impulses. */
    StrandInput of(List<TimeFilter.Impulse> impulses) {
        impulses.forEach(this::add);
        float[] sums = new float[2 * OFFSETS];
        for (int i = 0; i < f.length; i++) {
            if (f[i] != 0) {
                input.set(i, f[i] / impulsesOfClass[i % FACTORS / OFFSETS]);
                sums[i / FACTORS * OFFSETS + i % OFFSETS] += f[i];
            }
        }
        for (int i = 0; i < sums.length; i++) {
            input.set(InputIndices.SUMS + i, 2 * sums[i] / Math.max(1, matches + misses));
        }
        for (int c = 0; c < 12; c++) {
            input.set(InputIndices.CLASSES + c, Math.min(1, impulsesOfClass[c]));
        }
        input.set(InputIndices.ofPitchRule(PitchRule.ALL.indexOf(rule)), 1);
        input.set(InputIndices.ofSelector(Selector.ALL.indexOf(filter.selector().withoutCondition())), 1);
        if (!filter.origin().equals(Origin.PLAYED)) {
            input.set(InputIndices.ofOrigin(ORIGIN_KINDS.indexOf(filter.origin().getClass())), 1);
        }
        Condition condition = filter.selector().condition();
        input.set(InputIndices.ORIGIN_COST, filter.origin().cost() / 4);
        input.set(InputIndices.CONDITION_COST, condition == null ? 0 : condition.cost() / 3);
        input.set(InputIndices.INTERVALS + Math.floorMod(base, 12), rule.sign() == 1 ? 1 : 0);
        if (rule.leeway() == 1) {
            input.set(
                    InputIndices.ANCHOR_PITCHES
                            + (rule.sign() == 1 ? 0 : 144)
                            + 12 * Math.floorMod(from, 12)
                            + Math.floorMod(base, 12),
                    3);
        }
        setMeasures();
        return input;
    }

    /** Adds the notes of phrase B around one impulse to the factors, and counts the best of them as its match. */
    private void add(TimeFilter.Impulse impulse) {
        int pitch = impulse.source().pitch() - explanation.shiftFromC();
        int c = Math.floorMod(pitch, 12);
        int expectedPitch = rule.alongLine(pitch, base) + explanation.shiftFromC();
        List<Note> b = explanation.layout().b();
        int best = -1;
        double bestMerit = Double.NEGATIVE_INFINITY;
        for (int i = impulse.firstNote(); i < impulse.endNote(); i++) {
            int offset = b.get(i).pitch() - expectedPitch;
            if (Math.abs(offset) <= Math.max(NEAR_SEMITONES, rule.leeway())) {
                double nearness = impulse.nearness(b.get(i));
                boolean inFirstPlane = !rule.isTable() && !explanation.explains(i);
                f[(inFirstPlane ? 0 : FACTORS) + c * OFFSETS + offset + MAX_OFFSET] += (float) nearness;
                // A table prefers an unexplained note, then one that is on time, then the lowest. Any other rule
                // prefers the smallest offset, then a note that is on time and unexplained.
                double merit = rule.isTable()
                        ? (explanation.explains(i) ? 0 : 100) + (nearness > 0.2 ? 30 : 0) - offset
                        : nearness + (inFirstPlane ? 0.5 : 0) - Math.abs(offset);
                if (merit > bestMerit && Math.abs(offset) <= rule.leeway()) {
                    best = i;
                    bestMerit = merit;
                }
            }
        }
        if (best >= 0 && rule.isTable()) {
            f[c * OFFSETS + b.get(best).pitch() - expectedPitch + MAX_OFFSET]++;
        }
        count(impulse, c, best);
    }

    /** Counts an impulse of pitch class c, given the index of the note that it matched, or -1 if it matched none. */
    private void count(TimeFilter.Impulse impulse, int c, int matchedNote) {
        if (matchedNote < 0 && !impulse.isDue()) {
            optionalMisses++;
            impulsesOfClass[c] = Math.max(1, impulsesOfClass[c]);
            return;
        }
        impulsesOfClass[c]++;
        if (matchedNote < 0) {
            misses++;
            return;
        }
        Note note = explanation.layout().b().get(matchedNote);
        matches++;
        newMatches += explanation.explains(matchedNote) ? 0 : 1;
        sumOfTimingErrors += Math.abs(note.onsetMillis() - impulse.millis());
        double level = Nuance.logLevelRatio(impulse.source().note(), note);
        sumOfLevels += level;
        sumOfSquaredLevels += level * level;
    }

    /** Returns 1 if the filter of some strand that was already chosen passes a test, and otherwise 0. */
    private int anyEarlier(Predicate<TimeFilter> test) {
        return explanation.outcomes().stream().anyMatch(outcome -> test.test(outcome.filter())) ? 1 : 0;
    }

    /**
     * Sets the inputs that sum up the candidate: how many notes it matches and misses, how well it keeps time and
     * level, what its delay, period and interval are, and what it shares with earlier strands. The divisors only bring
     * each input near 1. Released checkpoints were trained with this order and these scales, so neither may change.
     */
    private void setMeasures() {
        double count = Math.max(1, matches);
        double share = Math.min(1, MAX_CHORDS / explanation.layout().chordCount());
        double[] measures = {
            Math.log1p(share * matches) / 2,
            Math.log1p(share * newMatches) / 2,
            Math.log1p(share * misses),
            Math.log1p(share * optionalMisses) / 2,
            3.0 * misses / (count + misses),
            2 * (matches - newMatches) / count,
            2.0 * newMatches / explanation.unexplained(),
            Math.log(share * explanation.layout().chordCount()) / 2,
            sumOfTimingErrors / count / 20,
            sumOfTimingErrors / count / explanation.layout().measures().slackMillis(),
            4 * Math.sqrt(Math.max(0, sumOfSquaredLevels / count - Math.pow(sumOfLevels / count, 2))),
            filter.delay() == 0 ? 1 : 0,
            Math.log1p(filter.delay() / 100) / 2,
            filter.period() == 0 ? 1 : 0,
            Math.log1p(filter.period() / 100) / 2,
            filter.period() > 0 && filter.delay() > 0.9 * filter.period() ? 1 : 0,
            rule.sign() == 1 && base == 0 ? 1 : 0,
            Math.abs(rule.alongLine(from, base) - from) / 12.0,
            explanation.outcomes().size() / 4.0,
            anyEarlier(other -> Math.abs(other.delay() - filter.delay()) < JudgeTuning.TOGETHER_MILLIS),
            anyEarlier(other -> Math.abs(other.period() - filter.period()) <= 0.1 * filter.period()),
            anyEarlier(other -> other.selector().goesByRank()),
            explanation.layout().measures().beatMillis() > 0 ? 1 : 0
        };
        for (int i = 0; i < measures.length; i++) {
            input.set(InputIndices.MEASURES + i, Math.min(5, measures[i]));
        }
    }
}
