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
            return hits.stream().map(hit -> hit.source()).distinct();
        }
    }

    private final Layout layout;
    private final int shift;
    private final List<Part> parts;
    private final BitSet explained;

    /** The notes that are explained, or have been passed over as strays. */
    private final BitSet passed;

    /** With nothing explained yet. */
    public Explanation(Layout layout, Key key) {
        this(layout, key.shiftFromC(), List.of(), new BitSet(), new BitSet());
    }

    private Explanation(Layout layout, int shift, List<Part> parts, BitSet explained, BitSet passed) {
        this.layout = layout;
        this.shift = shift;
        this.parts = parts;
        this.explained = explained;
        this.passed = passed;
    }

    public Layout layout() {
        return layout;
    }

    /** How many semitones the template lies above C major. */
    int shift() {
        return shift;
    }

    public List<Part> parts() {
        return parts;
    }

    /** The length of a beat in B, or 0 if no strand asks about it. */
    double beat() {
        return parts.stream().anyMatch(part -> part.filter().selector().needsBeat())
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
        return passed.cardinality() - explained.cardinality();
    }

    int misses() {
        return parts.stream().mapToInt(Part::misses).sum();
    }

    /** How badly the strands keep time with their notes: the cost in nats of a dozen such notes. */
    double looseness() {
        DoubleStream costs =
                hits().mapToDouble(hit -> ScoreFollower.surprise(lateness(hit) / SearchTuning.LOOSE_MILLIS));
        return SearchTuning.LOOSE_NOTES * costs.average().orElse(0);
    }

    /** Roughly what the judge will make of it. */
    double roughCost() {
        return complexity() + looseness() + JudgeTuning.SLIP * (unexplained() + misses());
    }

    /** The same for a player who keeps strict time. */
    double strictCost() {
        return roughCost() + SearchTuning.STRICT_WEIGHT * looseness();
    }

    double complexity() {
        double cost = 0;
        for (int i = 0; i < parts.size(); i++) {
            Candidate candidate = parts.get(i).candidate();
            cost += candidate.complexity()
                    + Statistics.least(parts.subList(0, i), it -> -candidate.saving(it.candidate()), 0);
        }
        return cost;
    }

    /** The earliest note that is neither explained nor a stray, and of a chord its lowest; -1 if there is none. */
    public int anchor() {
        List<Note> b = layout.b();
        int first = passed.nextClearBit(0);
        int anchor = first;
        for (int i = first; i < b.size(); i = passed.nextClearBit(i + 1)) {
            if (b.get(i).onsetMillis() - b.get(first).onsetMillis() > JudgeTuning.TOGETHER_MILLIS) {
                break;
            }
            anchor = b.get(i).pitch() < b.get(anchor).pitch() ? i : anchor;
        }
        return anchor < b.size() ? anchor : -1;
    }

    /** Takes the anchor for a stray note. A later strand may still explain it. */
    public Explanation withStray() {
        BitSet more = (BitSet) passed.clone();
        more.set(anchor());
        return new Explanation(layout, shift, parts, explained, more);
    }

    /** What a candidate would do with these pitches, which are in C major. */
    public Part part(Candidate candidate, IntUnaryOperator pitches) {
        List<Hit> hits = new ArrayList<>();
        BitSet fresh = new BitSet();
        int misses = 0;
        for (Filter.Impulse impulse : candidate.impulses()) {
            int pitch = pitches.applyAsInt(impulse.source().pitch() - shift) + shift;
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
                hits.add(new Hit(impulse, best));
                fresh.set(best, !explained.get(best));
            } else if (impulse.isDue()) {
                misses++;
            }
        }
        return new Part(candidate, hits, misses, fresh.cardinality());
    }

    /** Whether later strands give all of one's notes too. */
    boolean isRedundant(int part) {
        BitSet later = new BitSet();
        parts.subList(part + 1, parts.size()).forEach(other -> other.hits().forEach(hit -> later.set(hit.note())));
        return parts.get(part).hits().stream().allMatch(hit -> later.get(hit.note()));
    }

    /** Without a strand that is redundant. */
    Explanation without(int part) {
        List<Part> rest = new ArrayList<>(parts);
        rest.remove(part);
        return new Explanation(layout, shift, rest, explained, passed);
    }

    public Explanation with(Part part) {
        BitSet nowExplained = (BitSet) explained.clone();
        part.hits().forEach(hit -> nowExplained.set(hit.note()));
        BitSet nowPassed = (BitSet) passed.clone();
        nowPassed.or(nowExplained);
        return new Explanation(
                layout, shift, Stream.concat(parts.stream(), Stream.of(part)).toList(), nowExplained, nowPassed);
    }

    /** How much later a note of B came than the impulse that met it. */
    double lateness(Hit hit) {
        return layout.b().get(hit.note()).onsetMillis() - hit.impulse().millis();
    }

    Stream<Hit> hits() {
        return parts.stream().flatMap(part -> part.hits().stream());
    }
}
