package likewise.infer.strands;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import likewise.infer.judge.JudgeTuning;
import likewise.infer.judge.ScoreFollower;
import likewise.infer.judge.Statistics;
import likewise.music.Key;
import likewise.music.Note;

/**
 * The state of a search: the strands that have been chosen so far, and which notes of phrase B they explain. Immutable.
 */
public final class Explanation {
    /**
     * A match: an impulse that met a note of phrase B with the right pitch.
     *
     * @param noteIndex the index of that note in B
     */
    public record Match(TimeFilter.Impulse impulse, int noteIndex) {
        SourceNote source() {
            return impulse.source();
        }
    }

    /**
     * The outcome of one strand: what it explains of phrase B, and where it is wrong.
     *
     * @param matches the impulses that met a note with the right pitch
     * @param misses how many impulses were due and met no such note
     * @param newNotes how many of its notes no earlier strand had explained
     */
    public record Outcome(Candidate candidate, List<Match> matches, int misses, int newNotes) {
        TimeFilter filter() {
            return candidate.filter();
        }

        /** Returns the notes of phrase A for which this strand has a match. */
        Stream<SourceNote> sources() {
            return matches.stream().map(match -> match.source()).distinct();
        }
    }

    private final Layout layout;
    private final int shiftFromC;
    private final List<Outcome> outcomes;

    /** The indices of the notes of phrase B that some strand explains. */
    private final BitSet explained;

    /**
     * The indices of the notes that are explained, or have been passed over as strays. None of them can be the anchor.
     */
    private final BitSet explainedOrStray;

    /** Makes the start of a search, with nothing explained yet. */
    public Explanation(Layout layout, Key key) {
        this(layout, key.shiftFromC(), List.of(), new BitSet(), new BitSet());
    }

    private Explanation(Layout layout, int shiftFromC, List<Outcome> parts, BitSet explained, BitSet explainedOrStray) {
        this.layout = layout;
        this.shiftFromC = shiftFromC;
        this.outcomes = parts;
        this.explained = explained;
        this.explainedOrStray = explainedOrStray;
    }

    public Layout layout() {
        return layout;
    }

    /** Returns how many semitones the pair's key lies above C major. */
    int shiftFromC() {
        return shiftFromC;
    }

    /** Returns the outcome of each strand, in the order in which they were chosen. */
    public List<Outcome> outcomes() {
        return outcomes;
    }

    /** Returns the length of a beat in phrase B, or 0 if no strand asks about beats. */
    double beatMillis() {
        return outcomes.stream().anyMatch(outcome -> outcome.filter().selector().needsBeat())
                ? layout.measures().beatMillis()
                : 0;
    }

    /** Whether some strand explains the note of phrase B at an index. */
    public boolean explains(int note) {
        return explained.get(note);
    }

    /** Returns how many notes of phrase B no strand explains, including the strays. */
    int unexplained() {
        return layout.b().size() - explained.cardinality();
    }

    int strays() {
        return explainedOrStray.cardinality() - explained.cardinality();
    }

    int misses() {
        return outcomes.stream().mapToInt(Outcome::misses).sum();
    }

    /**
     * Returns how badly the strands keep time with their notes, in nats. It is the mean cost of a match times a fixed
     * number of notes, so explaining more notes does not raise it.
     */
    double timingCost() {
        DoubleStream costs = matches()
                .mapToDouble(
                        match -> ScoreFollower.deviationCost(lateness(match) / SearchTuning.TIMING_DEVIATION_MILLIS));
        return SearchTuning.TIMING_NOTES * costs.average().orElse(0);
    }

    /** Estimates the cost that these strands will have once they are judged, in nats. */
    double roughCost() {
        return complexity() + timingCost() + JudgeTuning.SLIP_COST * (unexplained() + misses());
    }

    /** Returns the rough cost with far more weight on timing, as suits a player who keeps strict time. */
    double strictCost() {
        return roughCost() + SearchTuning.STRICT_WEIGHT * timingCost();
    }

    /**
     * Returns how unlikely the strands are in a reading, in nats. Each gets its greatest saving from any one earlier
     * strand.
     */
    double complexity() {
        double cost = 0;
        for (int i = 0; i < outcomes.size(); i++) {
            Candidate candidate = outcomes.get(i).candidate();
            cost += candidate.complexity()
                    + Statistics.minimum(outcomes.subList(0, i), it -> -candidate.savingAfter(it.candidate()), 0);
        }
        return cost;
    }

    /**
     * Returns the index of the note of phrase B to explain next, or -1 if none is left. The anchor is the earliest note
     * that is neither explained nor a stray, and the lowest if several are struck together.
     */
    public int anchor() {
        List<Note> b = layout.b();
        int first = explainedOrStray.nextClearBit(0);
        int anchor = first;
        for (int i = first; i < b.size(); i = explainedOrStray.nextClearBit(i + 1)) {
            if (b.get(i).onsetMillis() - b.get(first).onsetMillis() > JudgeTuning.TOGETHER_MILLIS) {
                break;
            }
            anchor = b.get(i).pitch() < b.get(anchor).pitch() ? i : anchor;
        }
        return anchor < b.size() ? anchor : -1;
    }

    /**
     * Returns this explanation with its anchor passed over as a stray note. A later strand may still explain that note.
     */
    public Explanation withStray() {
        BitSet more = (BitSet) explainedOrStray.clone();
        more.set(anchor());
        return new Explanation(layout, shiftFromC, outcomes, explained, more);
    }

    /**
     * Works out what a candidate would explain, without adding it.
     *
     * @param pitches gives the answer to each pitch, both in C major
     */
    public Outcome outcomeOf(Candidate candidate, IntUnaryOperator pitches) {
        List<Match> matches = new ArrayList<>();
        BitSet newNotes = new BitSet();
        int misses = 0;
        for (TimeFilter.Impulse impulse : candidate.impulses()) {
            int pitch = pitches.applyAsInt(impulse.source().pitch() - shiftFromC) + shiftFromC;
            int best = -1;
            double bestNearness = 0;
            for (int i = impulse.firstNote(); i < impulse.endNote(); i++) {
                Note note = layout.b().get(i);
                double nearness = note.pitch() == pitch ? impulse.nearness(note) : 0;
                if (nearness > bestNearness) {
                    best = i;
                    bestNearness = nearness;
                }
            }
            if (best >= 0) {
                matches.add(new Match(impulse, best));
                newNotes.set(best, !explained.get(best));
            } else if (impulse.isDue()) {
                misses++;
            }
        }
        return new Outcome(candidate, matches, misses, newNotes.cardinality());
    }

    /** Whether later strands explain every note that the strand at an index does. */
    boolean isRedundant(int index) {
        BitSet later = new BitSet();
        outcomes.subList(index + 1, outcomes.size())
                .forEach(other -> other.matches().forEach(match -> later.set(match.noteIndex())));
        return outcomes.get(index).matches().stream().allMatch(match -> later.get(match.noteIndex()));
    }

    /** Returns this explanation without the strand at an index, which must be redundant. */
    Explanation without(int index) {
        List<Outcome> rest = new ArrayList<>(outcomes);
        rest.remove(index);
        return new Explanation(layout, shiftFromC, rest, explained, explainedOrStray);
    }

    /** Returns this explanation with one more strand. */
    public Explanation with(Outcome outcome) {
        BitSet nowExplained = (BitSet) explained.clone();
        outcome.matches().forEach(match -> nowExplained.set(match.noteIndex()));
        BitSet nowExplainedOrStray = (BitSet) explainedOrStray.clone();
        nowExplainedOrStray.or(nowExplained);
        return new Explanation(
                layout,
                shiftFromC,
                Stream.concat(outcomes.stream(), Stream.of(outcome)).toList(),
                nowExplained,
                nowExplainedOrStray);
    }

    /** Returns how many milliseconds after its impulse a matched note came. An early note gives a negative number. */
    double lateness(Match match) {
        return layout.b().get(match.noteIndex()).onsetMillis() - match.impulse().millis();
    }

    Stream<Match> matches() {
        return outcomes.stream().flatMap(outcome -> outcome.matches().stream());
    }
}
