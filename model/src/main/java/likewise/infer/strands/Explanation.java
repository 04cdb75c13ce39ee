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

/** Some strands, and the notes of B that they explain. Immutable. */
public final class Explanation {
    /** A note of B that an impulse met, by its index. */
    public record Hit(Filter.Impulse impulse, int note) {
        SourceNote source() {
            return impulse.source();
        }
    }

    /**
     * What one strand did.
     *
     * @param misses impulses that were due and met nothing
     * @param fresh how many of its notes no earlier strand had explained
     */
    public record Part(Candidate candidate, List<Hit> hits, int misses, int fresh) {
        Filter filter() {
            return candidate.filter();
        }

        Stream<SourceNote> sources() {
            return hits.stream().map(match -> match.source()).distinct();
        }
    }

    private final Layout layout;
    private final int shiftFromC;
    private final List<Part> parts;
    private final BitSet explained;

    /** The notes that are explained, or have been passed over as strays. */
    private final BitSet explainedOrStray;

    /** With nothing explained yet. */
    public Explanation(Layout layout, Key key) {
        this(layout, key.shiftFromC(), List.of(), new BitSet(), new BitSet());
    }

    private Explanation(Layout layout, int shiftFromC, List<Part> parts, BitSet explained, BitSet explainedOrStray) {
        this.layout = layout;
        this.shiftFromC = shiftFromC;
        this.parts = parts;
        this.explained = explained;
        this.explainedOrStray = explainedOrStray;
    }

    public Layout layout() {
        return layout;
    }

    /** How many semitones the template lies above C major. */
    int shiftFromC() {
        return shiftFromC;
    }

    public List<Part> parts() {
        return parts;
    }

    /** The length of a beat in B, or 0 if no strand asks about it. */
    double beatMillis() {
        return parts.stream().anyMatch(outcome -> outcome.filter().selector().needsBeat())
                ? layout.measures().beat()
                : 0;
    }

    public boolean explains(int note) {
        return explained.get(note);
    }

    int unexplained() {
        return layout.b().size() - explained.cardinality();
    }

    int strays() {
        return explainedOrStray.cardinality() - explained.cardinality();
    }

    int misses() {
        return parts.stream().mapToInt(Part::misses).sum();
    }

    /** How badly the strands keep time with their notes: the cost in nats of a dozen such notes. */
    double timingCost() {
        DoubleStream costs = matches()
                .mapToDouble(match -> ScoreFollower.surprise(lateness(match) / SearchTuning.TIMING_DEVIATION_MILLIS));
        return SearchTuning.TIMING_NOTES * costs.average().orElse(0);
    }

    /** Roughly what the judge will make of it. */
    double roughCost() {
        return complexity() + timingCost() + JudgeTuning.SLIP * (unexplained() + misses());
    }

    /** The same for a player who keeps strict time. */
    double strictCost() {
        return roughCost() + SearchTuning.STRICT_WEIGHT * timingCost();
    }

    double complexity() {
        double cost = 0;
        for (int i = 0; i < parts.size(); i++) {
            Candidate candidate = parts.get(i).candidate();
            cost += candidate.complexity()
                    + Statistics.least(parts.subList(0, i), it -> -candidate.savingAfter(it.candidate()), 0);
        }
        return cost;
    }

    /** The earliest note that is neither explained nor a stray, and of a chord its lowest; -1 if there is none. */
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

    /** Takes the anchor for a stray note. A later strand may still explain it. */
    public Explanation withStray() {
        BitSet more = (BitSet) explainedOrStray.clone();
        more.set(anchor());
        return new Explanation(layout, shiftFromC, parts, explained, more);
    }

    /** What a candidate would do with these pitches, which are in C major. */
    public Part part(Candidate candidate, IntUnaryOperator pitches) {
        List<Hit> matches = new ArrayList<>();
        BitSet newNotes = new BitSet();
        int misses = 0;
        for (Filter.Impulse impulse : candidate.impulses()) {
            int pitch = pitches.applyAsInt(impulse.source().pitch() - shiftFromC) + shiftFromC;
            int best = -1;
            double bestNearness = 0;
            for (int i = impulse.first(); i < impulse.end(); i++) {
                Note note = layout.b().get(i);
                double nearness = note.pitch() == pitch ? impulse.nearness(note) : 0;
                if (nearness > bestNearness) {
                    best = i;
                    bestNearness = nearness;
                }
            }
            if (best >= 0) {
                matches.add(new Hit(impulse, best));
                newNotes.set(best, !explained.get(best));
            } else if (impulse.isDue()) {
                misses++;
            }
        }
        return new Part(candidate, matches, misses, newNotes.cardinality());
    }

    /** Whether later strands give all of one's notes too. */
    boolean isRedundant(int index) {
        BitSet later = new BitSet();
        parts.subList(index + 1, parts.size()).forEach(other -> other.hits().forEach(match -> later.set(match.note())));
        return parts.get(index).hits().stream().allMatch(match -> later.get(match.note()));
    }

    /** Without a strand that is redundant. */
    Explanation without(int index) {
        List<Part> rest = new ArrayList<>(parts);
        rest.remove(index);
        return new Explanation(layout, shiftFromC, rest, explained, explainedOrStray);
    }

    public Explanation with(Part outcome) {
        BitSet nowExplained = (BitSet) explained.clone();
        outcome.hits().forEach(match -> nowExplained.set(match.note()));
        BitSet nowExplainedOrStray = (BitSet) explainedOrStray.clone();
        nowExplainedOrStray.or(nowExplained);
        return new Explanation(
                layout,
                shiftFromC,
                Stream.concat(parts.stream(), Stream.of(outcome)).toList(),
                nowExplained,
                nowExplainedOrStray);
    }

    /** How much later a note of B came than the impulse that met it. */
    double lateness(Hit match) {
        return layout.b().get(match.note()).onsetMillis() - match.impulse().millis();
    }

    Stream<Hit> matches() {
        return parts.stream().flatMap(outcome -> outcome.hits().stream());
    }
}
