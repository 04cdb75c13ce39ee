package likewise.pattern;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import likewise.pattern.StrandVoices.Voice;

/**
 * Shares out the strands that answer chords among the keys of a chord of any size. A broken chord grows or shrinks so
 * that it still sounds every key, in the order and at the speed that were shown. So low, middle, high becomes four
 * notes for four keys, and two for two.
 */
final class VoiceSharing {
    /** One note of a broken chord: its strand, the rank of its key, and the steps until the next note. */
    private record Turn(Strand strand, int rank, double steps) {}

    private static final double EPSILON = 1e-6;

    private final StrandSet set;
    private final List<Strand> strands;

    /** How many keys the chords of phrase A had. */
    private final int shownSize;

    /** How many keys the chord has that is being given voices. */
    private final int size;

    private VoiceSharing(StrandSet set, int size) {
        this.set = set;
        this.size = size;
        strands = set.strands().stream().filter(Strand::needsChord).toList();
        // A phrase A that is mostly single keys has still shown these strands on chords.
        shownSize = Math.max(2, set.chordSize());
    }

    static List<Voice> of(StrandSet set, int size) {
        return new VoiceSharing(set, size).voices();
    }

    private List<Voice> voices() {
        if (set.stepRhythm().isPresent()) {
            return stepVoices(set.stepRhythm().get());
        }
        if (size == 1 && set.breaksChords()) {
            // A strum holds its notes, so one key is struck once.
            Set<StrandPitch> held = new HashSet<>();
            return strands.stream()
                    .filter(strand -> strand.repeats() || strand.length().isFixed() || held.add(strand.pitch()))
                    .map(strand -> new Voice(strand, 1))
                    .toList();
        }
        List<Turn> turns = size != shownSize && set.breaksChords() ? turns() : List.of();
        return turns.isEmpty()
                ? strands.stream()
                        .map(strand -> new Voice(strand, ranks(strand)))
                        .toList()
                : timed(resized(turns));
    }

    /**
     * Returns the voices of a step pattern. Its order of notes grows and shrinks too, unless each slot belongs to one
     * hit of an uneven rhythm.
     */
    private List<Voice> stepVoices(StepRhythm rhythm) {
        List<Voice> voices = new ArrayList<>();
        for (Strand strand : strands) {
            Voice.of(strand, size == 1 && set.breaksChords() ? 1 : ranks(strand))
                    .forEach(voices::add);
        }
        voices.sort(Comparator.comparingInt(Voice::slot).thenComparingDouble(StrumSharing::lag));
        int order = voices.get(0).slotCount();
        // A swing is even enough.
        boolean canResize = rhythm.isEven() || rhythm.hits.size() == 2 || order % rhythm.hits.size() != 0;
        if (size == shownSize
                || !canResize
                || !set.breaksChords()
                || voices.size() != order
                || strands.stream().anyMatch(strand -> shownRanks(strand).count() != 1)) {
            return size == shownSize ? voices : StrumSharing.fitTo(size, voices);
        }
        List<Turn> shownTurns = voices.stream()
                .map(voice ->
                        new Turn(voice.strand(), shownRanks(voice.strand()).sum(), 1))
                .toList();
        List<Turn> turns =
                size == 1 ? shownTurns.stream().filter(turn -> turn.rank() == 0).toList() : resized(shownTurns);
        return IntStream.range(0, turns.size())
                .mapToObj(slot ->
                        new Voice(turns.get(slot).strand(), 1 << turns.get(slot).rank(), slot, turns.size()))
                .toList();
    }

    /** Returns the ranks of the keys that a strand answers, as bits. */
    private int ranks(Strand strand) {
        Selector selector = strand.selector();
        if (strand.pitch().origin().countsFromRoot()
                && !set.soundsEveryRank()
                && shownRanks(strand).count() == 1) {
            // The fifth is the fifth under a seventh too.
            return 1 << Math.min(size - 1, shownRanks(strand).sum());
        }
        return IntStream.range(0, size)
                .filter(rank ->
                        selector.isSpread() ? selector.takes(shownRank(rank), shownSize) : selector.takes(rank, size))
                .map(rank -> 1 << rank)
                .sum();
    }

    /**
     * Returns the rank in the chords that were shown that a key stands for. Middle keys are spread over the middle keys
     * that were shown.
     */
    private int shownRank(int rank) {
        return rank == 0
                ? 0
                : rank == size - 1 ? shownSize - 1 : 1 + (int) ((rank - 0.5) * (shownSize - 2) / (size - 2));
    }

    private double roundSteps() {
        return strands.stream().mapToDouble(Strand::period).max().orElseThrow();
    }

    /** Returns one round of the figure as it was shown, or an empty list unless it plays one key at a time. */
    private List<Turn> turns() {
        List<Strand> notes = new ArrayList<>();
        for (Strand strand : strands) {
            double times = strand.repeats() ? roundSteps() / strand.period() : 1;
            boolean regular = roundSteps() == 0
                    || (strand.delay() < strand.period() && Math.abs(times - Math.rint(times)) < EPSILON);
            if (!regular || !strand.timing().isRegular() || shownRanks(strand).count() != 1) {
                return List.of();
            }
            IntStream.range(0, (int) Math.rint(times))
                    .forEach(turn -> notes.add(strand.timed(strand.delay() + turn * strand.period(), 0)));
        }
        notes.sort(Comparator.comparingDouble(Strand::delay));
        List<Turn> turns = new ArrayList<>();
        for (int i = 0; i < notes.size(); i++) {
            double delay = notes.get(i).delay();
            double steps = i + 1 < notes.size()
                    ? notes.get(i + 1).delay() - delay
                    : roundSteps() > 0
                            ? roundSteps() + notes.get(0).delay() - delay
                            : turns.get(i - 1).steps();
            if (steps < EPSILON) {
                return List.of();
            }
            turns.add(new Turn(notes.get(i), shownRanks(notes.get(i)).sum(), steps));
        }
        return turns;
    }

    private IntStream shownRanks(Strand strand) {
        return IntStream.range(0, shownSize).filter(rank -> strand.selector().takes(rank, shownSize));
    }

    /** Turns a round over the ranks that were shown into a round over the ranks of this chord. */
    private List<Turn> resized(List<Turn> turns) {
        List<Turn> resized = new ArrayList<>();
        for (int i = 0; i < turns.size(); i++) {
            Turn turn = turns.get(i);
            int before = turns.get(Math.floorMod(i - 1, turns.size())).rank();
            int after = turns.get((i + 1) % turns.size()).rank();
            List<Integer> keys = new ArrayList<>(IntStream.range(0, size)
                    .filter(rank -> shownRank(rank) == turn.rank())
                    .boxed()
                    .toList());
            if (shownSize == 2) {
                // With no middle note to stand for, the middle keys are passed on the way across.
                boolean crosses = after != turn.rank() && i + 1 < turns.size();
                keys = IntStream.range(0, crosses ? size - 1 : 1)
                        .mapToObj(step -> turn.rank() == 0 ? step : size - 1 - step)
                        .toList();
            } else if (before == after
                    && (before == 0 || before == shownSize - 1)
                    && turn.rank() % (shownSize - 1) != 0) {
                keys = aroundPivot(before == 0 ? 0 : size - 1, keys);
            } else if (before > turn.rank()) {
                Collections.reverse(keys);
            }
            keys.forEach(rank -> resized.add(new Turn(turn.strand(), rank, turn.steps())));
        }
        return resized;
    }

    /**
     * Puts a pivot key between some keys. So a figure that keeps going back to one key, as an Alberti bass does, goes
     * on doing so.
     */
    private List<Integer> aroundPivot(int pivot, List<Integer> keys) {
        return keys.isEmpty()
                ? List.of(size - 1 - pivot)
                : keys.stream().flatMap(key -> Stream.of(pivot, key)).skip(1).toList();
    }

    /** Returns a voice for each note of a round, one after another in time. */
    private List<Voice> timed(List<Turn> turns) {
        double period =
                roundSteps() > 0 ? turns.stream().mapToDouble(Turn::steps).sum() : 0;
        double delay = strands.stream().mapToDouble(Strand::delay).min().orElseThrow();
        List<Voice> voices = new ArrayList<>();
        for (Turn turn : turns) {
            voices.add(new Voice(turn.strand().timed(delay, period), 1 << turn.rank()));
            delay += turn.steps();
        }
        return voices;
    }
}
