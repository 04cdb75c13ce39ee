package likewise.infer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import likewise.gae.StrandGae;
import likewise.infer.judge.JudgeTuning;
import likewise.infer.steps.ChordChanges;
import likewise.infer.steps.StepReader;
import likewise.infer.strands.Beats;
import likewise.infer.strands.Layout;
import likewise.infer.strands.Layouts;
import likewise.infer.strands.Reading;
import likewise.infer.strands.Source;
import likewise.infer.strands.StrandReader;
import likewise.music.Key;
import likewise.music.Note;
import likewise.music.Phrase;
import likewise.music.PhrasePair;
import likewise.music.Together;
import likewise.pattern.Code;
import likewise.pattern.Condition;
import likewise.pattern.Origin;
import likewise.pattern.Selector;
import likewise.pattern.Strand;
import org.jspecify.annotations.Nullable;

/**
 * Reads templates as a step pattern and as plain strands, and unless one of those gives B exactly, with every kind of strand.
 * Thread-safe.
 */
public final class PatternReader {
    /** Which kinds of strand a reading may have. A preset that was stored when there were only the plain ones keeps its notes. */
    public enum Kinds {
        ALL,
        /** The others only to correct a reading that does not give B back. */
        PLAIN_FIRST,
        PLAIN
    }

    /** A B of more notes than this that is a step pattern is hardly anything else. */
    private static final int LONG = 30;

    /** In nats: how much dearer a reading may be, and still win by giving B exactly. */
    private static final double DOUBT = 16;

    private final StrandReader strands;

    private final Kinds kinds;

    public PatternReader(StrandGae model) {
        this(new StrandReader(model), Kinds.ALL);
    }

    private PatternReader(StrandReader strands, Kinds kinds) {
        this.strands = strands;
        this.kinds = kinds;
    }

    public PatternReader with(Kinds newKinds) {
        return new PatternReader(strands, newKinds);
    }

    /** The readings of one pair, best first. The key is null if it is to be found. */
    public List<Reading> read(PhrasePair pair, @Nullable Key given, double stepMillis) {
        return kinds == Kinds.ALL
                ? readAll(pair, given, stepMillis)
                : corrected(
                        strands.read(pair, given, stepMillis, StrandReader.Effort.WHOLE),
                        () -> readAll(pair, given, stepMillis));
    }

    private List<Reading> corrected(List<Reading> plain, Supplier<List<Reading>> all) {
        boolean holds = !plain.isEmpty() && plain.get(0).fault() == null;
        if (kinds == Kinds.PLAIN
                || (holds && plain.get(0).verdict().differences().isEmpty())) {
            return plain;
        }
        List<Reading> others = all.get();
        return isExact(others) || !holds ? others : plain;
    }

    private List<Reading> readAll(PhrasePair pair, @Nullable Key given, double stepMillis) {
        Key key = StrandReader.keys(List.of(pair), given).get(0);
        Layout byChords = ChordChanges.layout(pair);
        List<Reading> steps = StepReader.read(strands, byChords, key, stepMillis);
        StrandReader.Effort effort =
                pair.b().notes().size() > LONG && steps.stream().anyMatch(PatternReader::fits)
                        ? StrandReader.Effort.BRIEF
                        : StrandReader.Effort.USUAL;
        List<Reading> readings = new ArrayList<>(strands.read(pair, given, stepMillis, effort));

        Layout byVoice = readings.isEmpty() ? byChords : readings.get(0).layout();
        OptionalInt split = BothHands.split(pair.a());
        add(readings, steps);
        if (split.isPresent()) {
            return withBothHands(
                    pair,
                    readings,
                    Layout.of(
                            Layouts.chords(pair.a()),
                            pair.b(),
                            byVoice.landmarks(),
                            Beats.NONE,
                            false,
                            split.getAsInt()),
                    key,
                    stepMillis);
        }
        if (!isExact(readings)
                && !isAlike(byChords, byVoice)
                && byVoice.measures().beat() == 0) {
            add(readings, StepReader.read(strands, byVoice, key, stepMillis));
        }
        if (isExact(readings)) {
            return readings;
        }
        List<Layout> layouts = new ArrayList<>(List.of(byVoice));
        Stream.concat(
                        Stream.of(byChords),
                        Together.chords(pair.b()).size() < byVoice.chords()
                                ? StrandReader.sparse(pair).stream()
                                : Stream.empty())
                .filter(layout -> layouts.stream().noneMatch(known -> isAlike(known, layout)))
                .forEach(layouts::add);
        add(readings, strands.readWidely(layouts, key, stepMillis));
        return readings;
    }

    /** The readings of several pairs together, given the best reading of each alone. */
    public List<Reading> read(List<PhrasePair> pairs, List<Reading> alone, @Nullable Key given, double stepMillis) {
        List<Reading> plain = strands.read(pairs, alone, given, stepMillis);
        Supplier<List<Reading>> all = () -> {
            List<Reading> readings = new ArrayList<>(plain);
            Key key = StrandReader.keys(pairs, given).get(0);
            List<Layout> layouts = StrandReader.joined(alone);
            layouts.forEach(layout -> add(readings, StepReader.read(strands, layout, key, stepMillis)));
            add(readings, isExact(readings) ? List.of() : strands.readWidely(layouts, key, stepMillis));
            return readings;
        };
        return kinds == Kinds.ALL ? all.get() : corrected(plain, all);
    }

    /** Readings that count the melody among the chord's voices are dropped if one that parts the hands gives B. */
    private List<Reading> withBothHands(
            PhrasePair pair, List<Reading> whole, Layout layout, Key key, double stepMillis) {
        if (isExact(whole)
                && !whole.get(0).code().repeats()
                && whole.get(0).code().strands().stream()
                        .noneMatch(strand -> strand.isTable()
                                || (strand.needsChord() && !strand.selector().equals(Selector.HIGHEST)))) {
            return whole;
        }
        List<Reading> parted = new ArrayList<>();
        add(parted, underMelody(pair, layout, key, stepMillis));
        add(parted, isExact(parted) ? List.of() : strands.readWidely(List.of(layout), key, stepMillis));
        add(parted, isExact(parted) ? List.of() : whole);
        return parted;
    }

    /** A step pattern for the left hand, under a melody that B has as well. */
    private List<Reading> underMelody(PhrasePair pair, Layout layout, Key key, double stepMillis) {
        int split = layout.measures().split();
        List<Note> left = new ArrayList<>(layout.b());
        SortedMap<Integer, List<Integer>> melody = new TreeMap<>();
        for (Source source : layout.sources()) {
            Optional<Note> same = left.stream()
                    .filter(note -> note.pitch() == source.pitch())
                    .min(Comparator.comparingDouble(note -> Math.abs(note.onsetMillis() - source.onset())));
            if (source.context().isMelody
                    && (same.isEmpty()
                            || Math.abs(same.get().onsetMillis() - source.onset()) > JudgeTuning.REACH_MILLIS)) {
                return List.of();
            }
            same.filter(note -> source.context().isMelody).ifPresent(left::remove);
            if (source.context().isMelody
                    && layout.sources().stream()
                                    .filter(other -> other.chord() == source.chord())
                                    .count()
                            == 1) {
                melody.put(source.chord(), List.of(source.pitch()));
            }
        }
        Optional<StrandReader.Voices> tune = left.isEmpty()
                ? Optional.empty()
                : strands.readVoices(layout.answered(melody, List.of(Origin.KEY)), key);
        if (tune.isEmpty()) {
            return List.of();
        }
        PhrasePair hand = new PhrasePair(
                new Phrase(pair.a().notes().stream()
                        .filter(note -> note.pitch() < split)
                        .toList()),
                new Phrase(left));
        Strand passed = tune.get().strands().get(0);
        Strand top = new Strand(
                new Selector.Where(passed.selector(), new Condition.Keys(split, true)),
                passed.pitch(),
                passed.timing(),
                passed.length(),
                passed.level());
        return StepReader.read(strands, ChordChanges.layout(hand), key, stepMillis).stream()
                .filter(reading -> reading.fault() == null)
                .map(reading -> reading.with(
                        new Code(
                                Stream.concat(reading.code().strands().stream(), Stream.of(top))
                                        .toList(),
                                reading.code().chordSize(),
                                reading.code().beatSteps(),
                                reading.code().locked(),
                                split),
                        tune.get().complexity()))
                .toList();
    }

    private static boolean isExact(List<Reading> readings) {
        return !readings.isEmpty() && fits(readings.get(0));
    }

    private static boolean fits(Reading reading) {
        return reading.fault() == null
                && reading.verdict().slips() == 0
                && reading.verdict().differences().isEmpty();
    }

    private static boolean isAlike(Layout one, Layout other) {
        double[] ones = one.landmarks();
        double[] others = other.landmarks();
        return IntStream.range(0, ones.length)
                .allMatch(i -> Math.abs(ones[i] - others[i]) < JudgeTuning.TOGETHER_MILLIS);
    }

    private static void add(List<Reading> readings, List<Reading> more) {
        readings.addAll(more);
        readings.sort(Reading.BEST_FIRST);
        double limit = readings.isEmpty() ? 0 : readings.get(0).cost() + DOUBT;
        readings.stream()
                .takeWhile(reading -> reading.fault() == null && reading.cost() < limit)
                .min(Comparator.comparingDouble(reading -> reading.cost() + doubt(reading)))
                .ifPresent(best -> {
                    readings.remove(best);
                    readings.add(0, best);
                });
    }

    /** Strands that go round at odds with one another fit a short B by chance. Plain ones need no chord to be waited for. */
    private static double doubt(Reading reading) {
        Code code = reading.code();
        boolean atOdds = code.strands().stream()
                .anyMatch(strand ->
                        strand.repeats() && Math.abs(Math.IEEEremainder(code.period(), strand.period())) > 0.1);
        return !fits(reading) || atOdds ? DOUBT : code.gate().isPresent() ? DOUBT / 2 : 0;
    }
}
