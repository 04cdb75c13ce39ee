package likewise.training.pairs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import likewise.music.ScaleMap;
import likewise.pattern.Condition;
import likewise.pattern.Length;
import likewise.pattern.Origin;
import likewise.pattern.PitchRule;
import likewise.pattern.Selector;
import likewise.transformation.CMajor;
import likewise.transformation.Inversion;
import likewise.transformation.Transposition;

/** Draws the strands of a change. The first has no delay, since B begins with its first note. */
final class Rules {

    private static final double[] DELAYS = {0.5, 2 / 3.0, 1, 1, 4 / 3.0, 1.5, 2, 2, 8 / 3.0, 3, 3, 4, 4, 5, 6, 7, 8};

    /** The pitch rules that have no draw of their own here. Each is drawn by its theory, as often as a drone is. */
    private static final List<PitchRule> OTHERS =
            PitchRule.ALL.subList(PitchRule.ALL.indexOf(PitchRule.DRONE) + 1, PitchRule.ALL.size());

    private record Move(PitchRule counting, IntUnaryOperator pitch) {}

    private final Dice dice;
    private final int size;
    private final List<Rule> rules = new ArrayList<>();

    private Rules(int size, Dice dice) {
        this.size = size;
        this.dice = dice;
    }

    /** For chords of a size. */
    static List<Rule> draw(Kind kind, int size, Dice dice) {
        Rules drawn = new Rules(size, dice);
        switch (kind) {
            case HARMONY -> drawn.harmony();
            case TABLE -> drawn.tables();
            case ECHO -> drawn.echoes();
            case ORNAMENT -> drawn.ornament();
            case REPEAT -> drawn.repeats();
            case BROKEN -> drawn.broken();
            case VOICING -> drawn.mixed(dice.chance(0.5) ? 0 : dice.of(4, 6, 8, 8), drawn::octave);
            case FEEL -> drawn.feel();
            case MIXED -> drawn.mixed(dice.of(0, 0, 3, 4, 8), drawn::any);
            case CHORDAL -> drawn.chordal();
            case RANGES -> drawn.ranges();
            case MELODY -> drawn.melody();
        }
        return drawn.rules;
    }

    private void harmony() {
        for (int voices = dice.from(1, dice.chance(0.2) ? 7 : 4); voices > 0; voices--) {
            add(Selector.EVERY, any(), 0, 0, dice.chance(0.15) ? new Length.Fixed(0.7) : Length.AS_HELD);
        }
    }

    private void tables() {
        if (dice.chance(0.35)) {
            triads();
            return;
        }
        int[] intervals = new int[7];
        int centre = dice.from(-16, 7);
        int reach = dice.of(List.of(1, 2, 3, 5));
        Arrays.setAll(intervals, degree -> centre + (dice.chance(0.7) ? dice.from(-reach, reach) : 0));
        if (dice.chance(0.3)) {
            add(Selector.EVERY, semitones(0), 0, 0, Length.AS_HELD);
        }
        boolean spread = dice.chance(0.25);
        for (int voices = dice.of(List.of(1, 1, 2, 3, 3, 4)); voices > 0; voices--) {
            int[] table = intervals.clone();
            add(Selector.EVERY, table(table), spread ? 0.5 * rules.size() : 0, 0, Length.AS_HELD);
            Arrays.setAll(intervals, degree -> table[degree] + dice.from(3, 5));
        }
    }

    private void echoes() {
        double gap = dice.of(DELAYS);
        boolean even = dice.chance(0.5);
        for (int count = dice.from(2, 4); rules.size() < count; ) {
            double delay = rules.isEmpty() ? 0 : even && gap * rules.size() <= 8 ? gap * rules.size() : dice.of(DELAYS);
            add(Selector.EVERY, dice.chance(0.45) ? semitones(0) : any(), delay, 0, Length.AS_HELD);
        }
    }

    private void ornament() {
        double gap = dice.of(0.5, 0.5, 2 / 3.0, 1);
        int count = dice.from(2, 5);
        for (int i = 0; i < count; i++) {
            boolean last = i == count - 1;
            add(
                    Selector.EVERY,
                    last || dice.chance(0.3) ? semitones(0) : near(),
                    i * gap,
                    0,
                    last ? Length.TO_RELEASE : new Length.Fixed(gap));
        }
    }

    private void repeats() {
        if (dice.chance(0.7)) {
            cycle(() -> Selector.EVERY, dice.from(1, 4), () -> dice.chance(0.5) ? near() : any());
            return;
        }
        // A rhythm on the note itself.
        int period = dice.of(List.of(4, 6, 8, 8));
        double length = dice.between(0.5, 1);
        for (int delay = 0; delay < period; delay += dice.from(1, 4)) {
            add(Selector.EVERY, semitones(0), delay, period, new Length.Fixed(length));
        }
    }

    /** Each degree gets one of a few triads, in close position about a centre. */
    private void triads() {
        int centre = dice.from(-10, 0);
        List<Integer> roots =
                Stream.generate(() -> dice.from(0, 6)).limit(dice.from(3, 6)).toList();
        int[][] tables = new int[3][7];
        for (int degree = 0; degree < 7; degree++) {
            int from = degree;
            int root = roots.stream()
                    .filter(each -> Set.of(0, 2, 4).contains(Math.floorMod(from - each, 7)))
                    .findFirst()
                    .orElse(degree);
            int lowest = dice.chance(0.5) ? root : root + 2 * dice.from(0, 2);
            int[] chord = IntStream.iterate(degree + centre, step -> step + 1)
                    .filter(step -> Set.of(0, 2, 4).contains(Math.floorMod(step - root, 7)))
                    .dropWhile(step -> Math.floorMod(step - lowest, 7) != 0)
                    .limit(3)
                    .toArray();
            for (int voice = 0; voice < 3; voice++) {
                tables[voice][degree] = CMajor.pitch(chord[voice]) - CMajor.pitch(degree);
            }
        }
        for (int[] table : tables) {
            rules.add(new Rule(
                    Selector.EVERY, Origin.PLAYED, PitchRule.TABLE, table(table).pitch(), 0, 0, Length.AS_HELD, 1));
        }
    }

    private static Move table(int[] intervals) {
        return new Move(PitchRule.TABLE, pitch -> pitch + intervals[Math.floorMod(CMajor.degree(pitch), 7)]);
    }

    private void broken() {
        List<Selector> voices = new ArrayList<>(List.of(Selector.LOWEST));
        voices.addAll(size == 3 ? List.of(Selector.MIDDLE) : Selector.INNER.subList(0, size - 2));
        voices.add(Selector.HIGHEST);
        List<Selector> order = new ArrayList<>();
        for (List<Selector> left = new ArrayList<>(voices); !left.isEmpty(); ) {
            order.add(left.remove(dice.chance(0.5) ? 0 : dice.from(0, left.size() - 1)));
        }
        if (dice.chance(0.25)) {
            double gap = dice.of(0.4, 0.5, 2 / 3.0, 1, 2);
            order.forEach(selector -> add(selector, semitones(0), gap * rules.size(), 0, Length.TO_RELEASE));
            return;
        }
        if (size <= 4 && dice.chance(0.2)) {
            // On through a second octave.
            Iterator<Integer> places = IntStream.range(0, 2 * size).iterator();
            order.addAll(List.copyOf(order));
            cycle(() -> order.remove(0), 2 * size, () -> semitones(places.next() < size ? 0 : 12));
            return;
        }
        for (int more = dice.of(List.of(0, 0, 1, 1, 1, 3)); more > 0; more--) {
            order.add(dice.chance(0.5) ? order.get(1) : dice.of(voices));
        }
        cycle(() -> order.remove(0), order.size(), () -> dice.chance(0.85) ? semitones(0) : octave());
    }

    /** A figure that goes round. A note that comes twice in it, evenly, is one strand of half the period. */
    private void cycle(Supplier<Selector> selectors, int count, Supplier<Move> moves) {
        double gap = dice.of(0.5, 2 / 3.0, 1, 1, 1, 4 / 3.0, 2);
        double length = gap * dice.between(0.4, 1.3);
        for (int i = 0; i < count; i++) {
            Selector selector = selectors.get();
            Move drawn = moves.get();
            Move move = i == 0 && dice.chance(0.7) ? semitones(0) : drawn;
            double earlier = gap * (i - count / 2.0);
            Optional<Rule> twin = rules.stream()
                    .filter(rule -> rule.selector().equals(selector)
                            && Math.abs(rule.delay() - earlier) < 0.01
                            && IntStream.range(0, 12)
                                    .allMatch(c -> rule.pitch().applyAsInt(c)
                                            == move.pitch().applyAsInt(c)))
                    .findFirst();
            twin.ifPresent(rules::remove);
            rules.add(new Rule(
                    selector,
                    Origin.PLAYED,
                    move.counting(),
                    move.pitch(),
                    twin.map(Rule::delay).orElse(gap * i),
                    gap * count / (twin.isPresent() ? 2 : 1),
                    new Length.Fixed(length),
                    1));
        }
    }

    private void feel() {
        boolean both = dice.chance(0.25);
        if (both || dice.chance(0.85)) {
            add(both ? Selector.EVERY : Selector.BEAT, dice.chance(0.6) ? semitones(0) : any(), 0, 0, Length.AS_HELD);
        }
        for (int more = dice.from(rules.isEmpty() ? 1 : 0, 2); more > 0; more--) {
            double delay = rules.isEmpty() ? 0 : dice.of(0, 0, 0.5, 2 / 3.0, 2 / 3.0, 1);
            Selector selector = rules.isEmpty() || dice.chance(0.75) ? Selector.OFFBEAT : Selector.BEAT;
            add(
                    selector,
                    !both && rules.size() < 2 && dice.chance(0.6) ? semitones(0) : any(),
                    delay,
                    0,
                    delay > 0 ? Length.TO_RELEASE : Length.AS_HELD);
        }
    }

    private void mixed(double period, Supplier<Move> moves) {
        List<Selector> selectors = Selector.ALL.stream()
                .filter(selector -> !selector.needsBeat() && (size > 1 || !selector.goesByRank()))
                .filter(selector -> IntStream.range(0, size).anyMatch(rank -> selector.takes(rank, size)))
                .toList();
        for (int count = dice.from(1, 5); rules.size() < count; ) {
            double delay = rules.isEmpty() || dice.chance(0.25) ? 0 : dice.of(DELAYS);
            double own = dice.chance(0.85) ? period : dice.of(0, 2, 4);
            add(
                    dice.chance(0.25) ? Selector.EVERY : dice.of(selectors),
                    moves.get(),
                    own > 0 ? delay % own : delay,
                    own,
                    length(own > 0 || dice.chance(0.3), dice.of(0.5, 1, 2)));
        }
    }

    /** A voicing or a figure on the chord's own notes, from one origin, perhaps beside the chord as it was played. */
    private void chordal() {
        int lowest = dice.from(30, 64);
        Origin origin = size == 1
                ? dice.of(List.of(new Origin.Folded(lowest), Origin.NEAREST_INVERSION))
                : dice.of(List.of(
                        Origin.ROOT_POSITION,
                        Origin.STRIKING_ORDER,
                        Origin.NEAREST_INVERSION,
                        new Origin.RootPosition(lowest),
                        new Origin.RootPosition(lowest),
                        new Origin.Folded(lowest),
                        new Origin.ChordSteps((int) dice.of(-2, -1, 1, 2))));
        if (size == 1 || dice.chance(0.3)) {
            add(Selector.EVERY, origin.raised(0).isPresent() ? semitones(0) : octave(), 0, 0, Length.AS_HELD);
        } else if (dice.chance(0.2)) {
            broken();
        } else {
            mixed(dice.of(0, 0, 0, 8), this::octave);
        }
        rules.replaceAll(rule -> rule.seen(rule.selector(), origin));
        if (dice.chance(0.25)) {
            add(Selector.EVERY, semitones(0), 0, 0, Length.AS_HELD);
        }
    }

    /** One change for some notes, and the same, another or none for the rest. */
    private void ranges() {
        Condition any = dice.of(List.of(
                new Condition.PitchThreshold(dice.from(58, 70), true),
                new Condition.PitchThreshold(dice.from(58, 70), true),
                new Condition.VelocityThreshold(PhraseGenerator.MIDDLE_VELOCITY, true),
                new Condition.Alternate(true),
                new Condition.InScale(ScaleMap.pitchClasses(ScaleMap.pack(0, 2, 4, 5, 7, 9, 11)), true)));
        Condition condition = dice.chance(0.5) ? any : any.opposite();
        if (dice.chance(0.7)) {
            add(
                    dice.chance(0.5) ? Selector.EVERY : new Selector.Where(Selector.EVERY, condition.opposite()),
                    dice.chance(0.7) ? semitones(0) : octave(),
                    0,
                    0,
                    Length.AS_HELD);
        }
        double delay = !rules.isEmpty() && rules.get(0).selector().equals(Selector.EVERY) && dice.chance(0.3)
                ? dice.of(DELAYS)
                : 0;
        Move move = rules.isEmpty() ? octave() : dice.chance(0.5) ? semitones(12 * (int) dice.of(-2, -1, 1)) : near();
        add(new Selector.Where(Selector.EVERY, condition), move, delay, 0, Length.AS_HELD);
    }

    /** Both hands go through, and the melody gets notes of the chord. */
    private void melody() {
        add(Selector.EVERY, semitones(0), 0, 0, Length.AS_HELD);
        for (int steps : dice.of(List.of(
                List.of(-1),
                List.of(-1),
                List.of(-2),
                List.of(-1, -2),
                List.of(-1, -2, -3),
                List.of(1),
                List.of(-1, 1)))) {
            add(Selector.EVERY, semitones(0), 0, 0, Length.AS_HELD);
            rules.add(rules.remove(rules.size() - 1).seen(Selector.EVERY, new Origin.Melody(steps)));
        }
    }

    private void add(Selector selector, Move move, double delay, double period, Length length) {
        rules.add(new Rule(
                selector,
                Origin.PLAYED,
                move.counting(),
                move.pitch(),
                delay,
                period,
                length,
                dice.chance(0.8) ? 1 : dice.of(0.4, 0.5, 0.6)));
    }

    private static Move semitones(int amount) {
        return new Move(PitchRule.SEMITONES, pitch -> pitch + amount);
    }

    private static Move steps(int amount) {
        return new Move(
                PitchRule.SCALE_STEPS, pitch -> Transposition.diatonic(amount).apply(0, pitch));
    }

    private Move octave() {
        return semitones(12 * (int) dice.of(-2, -1, -1, 0, 0, 0, 0, 1, 1));
    }

    private Move near() {
        int amount = (int) dice.of(-2, -1, -1, 1, 1, 2);
        return dice.chance(0.6) ? steps(amount) : semitones(amount);
    }

    private Move any() {
        int sum = dice.from(116, 140);
        int fixed = dice.from(36, 84);
        int choice = dice.from(0, 13 + OTHERS.size());
        return switch (choice) {
            case 0, 1 -> octave();
            case 2, 3, 4 -> semitones(dice.from(-19, 19));
            case 5 -> new Move(PitchRule.MIRROR, pitch -> sum - pitch);
            case 6, 7 -> new Move(PitchRule.SCALE_MIRROR, pitch -> new Inversion(true, sum * 7 / 12).apply(0, pitch));
            case 8 -> new Move(PitchRule.DRONE, pitch -> fixed);
            case 9, 10, 11, 12, 13 -> steps(dice.from(-11, 11));
            default -> {
                PitchRule rule = OTHERS.get(choice - 14);
                yield new Move(rule, rule.theory(CMajor.MIDDLE_C, CMajor.MIDDLE_C + dice.from(-12, 12)));
            }
        };
    }

    private static Length length(boolean fixed, double steps) {
        return fixed ? new Length.Fixed(steps) : Length.AS_HELD;
    }
}
