package likewise.infer;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import likewise.gae.Routes;
import likewise.infer.judge.Difference;
import likewise.infer.judge.Rival;
import likewise.infer.strands.StrandFit;
import likewise.infer.windows.WindowTuning;
import likewise.music.Key;
import likewise.pattern.NoteContext;
import likewise.pattern.Origin;
import likewise.pattern.Selector;
import likewise.pattern.Strand;
import likewise.pattern.StrandDescription;
import likewise.pattern.StrandEdit;
import likewise.pattern.StrandPitch;
import likewise.pattern.StrandSet;
import likewise.transformation.CMajor;

/**
 * A change that the strand GAE read.
 *
 * @param readings best first
 * @param chosen the code that is played, with the edits, if there are any
 */
public record StrandMeaning(List<StrandFit> readings, StrandSet chosen, List<StrandEdit> edits) implements Meaning {

    private static final int MOST_OTHERS = 3;

    StrandMeaning(List<StrandFit> readings) {
        this(readings, readings.get(0).strands(), List.of());
    }

    StrandFit best() {
        return readings.get(0);
    }

    StrandSet code(Key key) {
        StrandSet code = chosen.shifted(key.shiftFrom(key()));
        return edits.isEmpty()
                ? code
                : code.with(IntStream.range(0, edits.size())
                        .mapToObj(i -> edits.get(i).applyTo(code.strands().get(i)))
                        .toList());
    }

    @Override
    public Key key() {
        return best().key();
    }

    @Override
    public double rebuildF1() {
        return best().verdict().f1();
    }

    @Override
    public int slips() {
        return best().verdict().slips();
    }

    @Override
    public List<Difference> differences() {
        return readings.stream()
                .filter(reading -> reading.strands().equals(chosen))
                .findFirst()
                .orElse(best())
                .verdict()
                .differences();
    }

    @Override
    public boolean dependsOnKey() {
        return chosen.dependsOnKey();
    }

    @Override
    public Playable playable(Key key) {
        StrandSet code = code(key);
        Playable.Scaling scaling = code.isDiatonic() ? Playable.Scaling.DIATONIC : Playable.Scaling.CHROMATIC;
        Routes routes = routes(code);
        return new Playable(code, routes, routes, 1, scaling);
    }

    /** What a lone key gives, with each strand's first note on its nearest step. */
    private static Routes routes(StrandSet code) {
        List<Strand> strands = code.strands();
        return Routes.of(strands.stream().map(strand -> strand.pitch().map()).toList(), (index, step) -> {
            Selector selector = strands.get(index).selector();
            boolean takes = selector.needsBeat()
                    ? selector.takes(NoteContext.at(0, 1, step % code.beatSteps() == 0))
                    : code.breaksChords() || selector.takes(0, 1);
            return takes
                    ? IntStream.of(step + (int) Math.round(strands.get(index).delay()))
                    : IntStream.empty();
        });
    }

    @Override
    public String describe(Key key) {
        StrandSet code = code(key);
        List<Strand> heard = code.strands().stream()
                .filter(strand -> strand.level().factor() > 0)
                .toList();
        return heard.isEmpty() ? "nothing, as every strand is muted" : StrandDescription.of(code.with(heard), key);
    }

    /** With the code that has this description. */
    public Optional<StrandMeaning> taking(String description) {
        return rivals().filter(code -> StrandDescription.areSame(StrandDescription.of(code, key()), description))
                .findFirst()
                .map(code -> new StrandMeaning(readings, code, List.of()));
    }

    private Stream<StrandSet> rivals() {
        Stream<StrandSet> near = readings.stream()
                .filter(other -> other.fault() == null
                        && other.cost() < best().cost() + WindowTuning.RIVAL_COST
                        && other.verdict().slips() <= slips()
                        && other.key().equals(key()))
                .map(StrandFit::strands);
        return Stream.of(best().rivals().stream(), near, fromRoot().stream()).flatMap(codes -> codes);
    }

    /** A bass that was shown only on chords in root position may have been meant from the root. */
    private Optional<StrandSet> fromRoot() {
        StrandSet code = best().strands();
        boolean same = code.chordSize() > 2
                && !code.soundsEveryVoice()
                && origins(code).equals(Set.of(Origin.KEY))
                && code.strands().stream().allMatch(strand -> strand.selector().isVoice())
                && best().layout().sources().stream()
                        .allMatch(source -> Origin.ROOT.pitch(source.context()) == source.pitch());
        return Optional.of(code.with(code.strands().stream()
                        .map(strand -> strand.with(new StrandPitch(
                                Origin.ROOT,
                                strand.pitch().rule(),
                                strand.pitch().map())))
                        .toList()))
                .filter(any -> same);
    }

    @Override
    public List<Rival> otherReadings() {
        Set<String> said = new HashSet<>(Set.of(StrandDescription.of(chosen, key())));
        return rivals().flatMap(other ->
                        settle(other).map(advice -> new Rival(StrandDescription.of(other, key()), advice)).stream())
                .filter(other -> said.add(other.description()))
                .limit(MOST_OTHERS)
                .toList();
    }

    /** Nothing, if the two differ in no way that another example would show. */
    private Optional<String> settle(StrandSet other) {
        StrandSet code = chosen;
        if (code.voiced().isPresent() != other.voiced().isPresent()) {
            return Optional.of("a pair with another chord");
        }
        if (code.repeats() != other.repeats()) {
            return Optional.of("a pair with one note or chord held twice as long");
        }
        if (code.stepRhythm().isPresent()
                && other.stepRhythm().isPresent()
                && code.stepRhythm().get().start != other.stepRhythm().get().start) {
            return Optional.of("a pair with a change of chord in the middle of the figure");
        }
        if (!origins(code).equals(origins(other))) {
            return Optional.of("a pair with chords in other inversions and registers");
        }
        if (code.stepRhythm().isPresent() != other.stepRhythm().isPresent()) {
            return Optional.empty();
        }
        if (!selectors(code).equals(selectors(other))) {
            return Optional.of("a pair with chords of other shapes");
        }
        return CMajor.ofKey(key())
                .filter(pitch -> !targets(code, pitch).equals(targets(other, pitch)))
                .mapToObj(pitch -> "a phrase that includes " + key().spell(pitch))
                .findFirst();
    }

    private static Set<Origin> origins(StrandSet code) {
        return code.strands().stream().map(strand -> strand.pitch().origin()).collect(Collectors.toSet());
    }

    private static Set<Selector> selectors(StrandSet code) {
        return code.strands().stream().map(Strand::selector).collect(Collectors.toSet());
    }

    private static Set<Integer> targets(StrandSet code, int pitch) {
        return code.strands().stream()
                .map(strand -> strand.pitch().target(pitch))
                .collect(Collectors.toSet());
    }
}
