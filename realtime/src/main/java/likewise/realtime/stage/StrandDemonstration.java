package likewise.realtime.stage;

import static likewise.realtime.stage.Demonstration.STEP_MILLIS;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import likewise.music.Key;
import likewise.music.Note;
import likewise.music.Pitch;
import likewise.pattern.Condition;
import likewise.pattern.Length;
import likewise.pattern.Level;
import likewise.pattern.NoteContext;
import likewise.pattern.Origin;
import likewise.pattern.StepRhythm;
import likewise.pattern.Strand;
import likewise.pattern.StrandSet;
import likewise.transformation.CMajor;

/**
 * Chooses the keys of a {@link Demonstration} for a strand set: one key or chord where that is enough, and more where
 * the answer depends on which keys are played or how.
 */
final class StrandDemonstration {
    private static final int DEGREES = 7;
    private static final int USUAL_VELOCITY = 80;

    /** The most strokes that are added to show the different sides of the strands' conditions. */
    private static final int MOST_CASES = 6;

    private static final int BEAT_STEPS = 4;
    private static final int BAR_STEPS = 16;

    /** Keys that go down together. */
    private record Stroke(List<Integer> pitches, int velocity) {
        Stroke moved(int semitones, int newVelocity) {
            return new Stroke(pitches.stream().map(pitch -> pitch + semitones).toList(), newVelocity);
        }
    }

    private final StrandSet set;
    private final Key key;

    /** How many keys each stroke has. */
    private final int keyCount;

    private final List<Note> notes = new ArrayList<>();

    private StrandDemonstration(StrandSet set, Key key) {
        this.set = set;
        this.key = key;
        boolean underMelody = set.split() < Pitch.COUNT;
        keyCount = !underMelody && !any(Strand::needsChord) ? 1 : set.chordSize() > 1 ? set.chordSize() : 3;
    }

    /** Returns the demonstration for some strands, which must be in the given key. */
    static Demonstration of(StrandSet set, Key key) {
        return new StrandDemonstration(set, key).choose();
    }

    private Demonstration choose() {
        if (set.split() < Pitch.COUNT) {
            playBothHands();
            return new Demonstration(notes, "Under a melody from " + Pitch.name(set.split()) + " up", Map.of());
        }
        List<Stroke> strokes = withEveryCase(strokes());
        play(strokes);
        String caption = strokes.size() > 1
                ? "Under " + (keyCount > 1 ? "these chords" : "these keys")
                : "While you hold " + (keyCount > 1 ? "a chord" : "a key");
        return new Demonstration(notes, caption, Map.of());
    }

    private boolean any(Predicate<Strand> test) {
        return set.strands().stream().anyMatch(test);
    }

    private boolean anyOrigin(Predicate<Origin> test) {
        return any(strand -> test.test(strand.pitch().origin()));
    }

    /** Whether the strands are a step pattern that goes on across a change of chord. */
    private boolean runsOn() {
        return set.stepRhythm()
                .filter(rhythm -> rhythm.start != StepRhythm.Start.CHORD)
                .isPresent();
    }

    /** Returns the strokes that show the strands best, such as two inversions for strands that count from the root. */
    private List<Stroke> strokes() {
        if (anyOrigin(Origin::countsFromRoot)) {
            return List.of(stroke(0, 0), stroke(-4, 2));
        }
        if (anyOrigin(Origin::folds)) {
            return set.repeats() ? roots(0, 3) : keyCount > 1 ? roots(0, 3, -3, 5) : roots(0, 9, -3, 12);
        }
        if (set.repeats()) {
            return runsOn() ? roots(0, 3) : roots(0);
        }
        if (any(strand -> strand.level() instanceof Level.Curve)) {
            return IntStream.range(0, 4)
                    .mapToObj(i -> stroke(i, 0).moved(0, 30 * (i + 1)))
                    .toList();
        }
        if (keyCount == 1 && any(Strand::isTable)) {
            return IntStream.range(0, 12)
                    .mapToObj(i -> stroke(0, 0).moved(i, USUAL_VELOCITY))
                    .toList();
        }
        boolean needsTune = set.needsBeat()
                || any(strand ->
                        strand.length().endsAtNextKey() || strand.pitch().rule().sign() != 1);
        return needsTune ? roots(0, 2, 1, 4) : roots(0);
    }

    /** Returns a key, or a chord in root position, on each of some degrees. */
    private List<Stroke> roots(int... degrees) {
        return IntStream.of(degrees).mapToObj(degree -> stroke(degree, 0)).toList();
    }

    /**
     * Returns the key or chord on a degree of the scale, counted from 0. A chord of four keys doubles its root, unless
     * the strands would fold that away; then it is a seventh chord.
     */
    private Stroke stroke(int degree, int inversion) {
        int classes = anyOrigin(Origin::folds) && keyCount == 4 ? 4 : 3;
        return new Stroke(
                IntStream.range(inversion, inversion + keyCount)
                        .mapToObj(i -> pitch(degree + 2 * (i % classes) + DEGREES * (i / classes)))
                        .toList(),
                USUAL_VELOCITY);
    }

    private int pitch(int degree) {
        return CMajor.MIDDLE_C + key.shiftFromC() + CMajor.pitch(key.minor() ? degree - 2 : degree);
    }

    /**
     * Returns some strokes, followed by the nearest stroke for each other combination of strands that a pitch or a
     * velocity can bring in.
     */
    private List<Stroke> withEveryCase(List<Stroke> strokes) {
        List<Stroke> all = new ArrayList<>(strokes);
        Set<List<Boolean>> seen = new HashSet<>();
        strokes.forEach(stroke -> seen.add(answeringStrands(stroke)));
        Stroke first = strokes.get(0);
        for (int velocity : new int[] {USUAL_VELOCITY, 110, 50, 127, 20, 1}) {
            IntStream.range(-Pitch.COUNT / 2, Pitch.COUNT / 2)
                    .boxed()
                    .sorted(Comparator.comparingInt(Math::abs))
                    .map(semitones -> first.moved(semitones, velocity))
                    .filter(stroke -> stroke.pitches.stream().allMatch(Pitch::exists))
                    .forEach(stroke -> {
                        if (seen.size() < MOST_CASES && seen.add(answeringStrands(stroke))) {
                            all.add(stroke);
                        }
                    });
        }
        if (all.size() == 1 && any(strand -> strand.selector().condition() instanceof Condition.Alternate)) {
            return set.repeats() ? roots(0, 3) : roots(0, 3, 4, 0);
        }
        return all;
    }

    /** Returns for each strand whether it answers some key of a stroke. */
    private List<Boolean> answeringStrands(Stroke stroke) {
        return set.strands().stream()
                .map(strand -> IntStream.range(0, keyCount)
                        .anyMatch(rank -> strand.selector()
                                .takes(NoteContext.at(rank, keyCount, true)
                                        .of(new Note(stroke.pitches.get(rank), 0, 0, stroke.velocity)))))
                .toList();
    }

    /** Adds strokes one after another, each held for long enough and spaced widely enough for its answer to be seen. */
    private void play(List<Stroke> strokes) {
        double latest = set.strands().stream().mapToDouble(Strand::delay).max().orElseThrow();
        double spacing = Math.max(BEAT_STEPS, Math.ceil(latest + 2));
        double held = spacing;
        if (set.repeats()) {
            spacing = Math.max(
                    runsOn()
                            ? midFigureSteps()
                            : strokes.size() > 1 ? wholeRoundsSteps(BEAT_STEPS, 1) : wholeRoundsSteps(8, 2),
                    spacing);
            held = spacing;
            // A rest shows that the bar goes on through it.
            spacing += set.stepRhythm()
                            .filter(rhythm -> rhythm.start == StepRhythm.Start.BAR)
                            .isPresent()
                    ? 3
                    : 0;
        } else if (set.needsBeat()) {
            spacing = set.beatSteps() / 2.0;
            held = spacing;
        } else if (latest > 0 && !any(strand -> !strand.standsForItsKey())) {
            held = Math.min(1.5, 0.75 * latest);
        } else if (latest == 0 && any(strand -> !strand.length().isAsHeld())) {
            held = any(strand -> strand.length() instanceof Length.Fixed fixed && fixed.steps() < 2) ? 3 : 1.5;
        }
        for (int i = 0; i < strokes.size(); i++) {
            add(strokes.get(i), i * spacing, held);
        }
    }

    /**
     * Returns the steps of one round. In a step pattern, that is until the rhythm and the slots come round together.
     */
    private double roundSteps() {
        return set.stepRhythm()
                .map(rhythm -> Math.min(StepRhythm.MAX_STEPS, rhythm.timeOfHit(hitsInRound(rhythm))))
                .orElse(set.period());
    }

    private int hitsInRound(StepRhythm rhythm) {
        int order = set.strands().stream()
                .flatMap(strand -> Stream.ofNullable(strand.timing().stepRow()))
                .mapToInt(steps -> steps.slotCount())
                .max()
                .orElseThrow();
        int hits = order;
        while (hits % rhythm.hits.size() != 0) {
            hits += order;
        }
        return hits;
    }

    /**
     * Returns the steps of enough whole rounds to last at least some steps, and until a fade is over. A round that is
     * shorter than a bar is played at least so many times.
     */
    private double wholeRoundsSteps(double leastSteps, int times) {
        double fade = set.strands().stream()
                .mapToDouble(strand -> strand.level() instanceof Level.Ramp ramp ? ramp.steps() : 0)
                .max()
                .orElseThrow();
        double least = Math.min(StepRhythm.MAX_STEPS, Math.max(leastSteps, fade));
        return roundSteps() * Math.max(roundSteps() < BAR_STEPS ? times : 1, Math.ceil(least / roundSteps() - 0.01));
    }

    /** Returns the time of a hit halfway through a round, where a change of chord shows that the pattern runs on. */
    private double midFigureSteps() {
        StepRhythm rhythm = set.stepRhythm().orElseThrow();
        int hits = hitsInRound(rhythm);
        return Math.min(StepRhythm.MAX_STEPS, rhythm.timeOfHit((hits + 1) / 2 + (roundSteps() < BAR_STEPS ? hits : 0)));
    }

    /** Adds two chords below the split, with a short tune above each. */
    private void playBothHands() {
        double spacing = set.repeats() ? wholeRoundsSteps(8, 1) : 8;
        int[][] tune = {{4, 2, 1, 0}, {5, 3, 4, 7}};
        int above = -12 * Math.floorDiv(pitch(0) - set.split(), 12);
        for (int i = 0; i < tune.length; i++) {
            Stroke chord = stroke(3 * i, 0);
            int below = 12 * Math.floorDiv(set.split() - 1 - chord.pitches.get(keyCount - 1), 12);
            add(chord.moved(below, USUAL_VELOCITY), i * spacing, spacing);
            for (int j = 0; j < tune[i].length; j++) {
                double steps = spacing / tune[i].length;
                add(new Stroke(List.of(pitch(tune[i][j]) + above), USUAL_VELOCITY), i * spacing + j * steps, steps);
            }
        }
    }

    /** Adds the keys of a stroke. Where the order of the keys counts, they land from the top down. */
    private void add(Stroke stroke, double fromSteps, double heldSteps) {
        boolean rolled = anyOrigin(Origin.STRIKING_ORDER::equals);
        int count = stroke.pitches.size();
        for (int i = 0; i < count; i++) {
            int pitch = stroke.pitches.get(rolled ? count - 1 - i : i);
            double late = rolled ? 0.2 * i / count : 0;
            if (Pitch.exists(pitch)) {
                notes.add(new Note(
                        pitch, (fromSteps + late) * STEP_MILLIS, (heldSteps - late) * STEP_MILLIS, stroke.velocity));
            }
        }
    }
}
