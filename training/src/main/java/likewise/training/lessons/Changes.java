package likewise.training.lessons;

import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.Stream;
import likewise.music.Roll;
import likewise.transformation.CMajor;
import likewise.transformation.Inversion;
import likewise.transformation.Mode;
import likewise.transformation.Motion;
import likewise.transformation.NamedChange;
import likewise.transformation.PitchChange;
import likewise.transformation.PitchFamily;
import likewise.transformation.TimeChange;
import likewise.transformation.Transposition;

/** Draws the changes that the shipped checkpoint is taught. */
final class Changes {
    /** Harmony is taught to a tenth either way in scale steps, and to the same distance in semitones. */
    private static final int HARMONY_STEPS = 9;

    private static final int HARMONY_SEMITONES = 16;
    private static final List<Integer> ECHOES = List.of(1, 2, 4);
    /** The plain transpositions are played most, and decide most ties. */
    private static final List<PitchFamily> FAMILIES = Stream.concat(
                    Stream.of(PitchFamily.values()),
                    Stream.of(PitchFamily.CHROMATIC, PitchFamily.DIATONIC, PitchFamily.DIATONIC, PitchFamily.MODE))
            .toList();

    private Changes() {}

    /** Any change; the window places an inversion's axis. */
    static NamedChange any(Roll window, SplittableRandom random) {
        Motion motion = oneOf(List.of(Motion.values()), random);
        TimeChange time = new TimeChange(motion, random.nextInt(4) == 0 ? echoSteps(random) : 0);
        return new NamedChange(pitch(oneOf(FAMILIES, random), window, random), time);
    }

    static <T> T oneOf(List<T> choices, SplittableRandom random) {
        return choices.get(random.nextInt(choices.size()));
    }

    static int echoSteps(SplittableRandom random) {
        return oneOf(ECHOES, random);
    }

    static PitchChange pitch(PitchFamily family, Roll window, SplittableRandom random) {
        int[] pitches = window.pitches();
        int axis = (pitches[0] + pitches[pitches.length - 1]) / 2 + random.nextInt(-10, 11);
        boolean near = random.nextBoolean();
        return switch (family) {
            case CHROMATIC -> voices(false, 1, near ? 12 : Transposition.MAX_SEMITONES, random);
            case DIATONIC -> voices(true, 1, near ? 7 : Transposition.MAX_SCALE_STEPS, random);
            case MODE -> oneOf(List.of(Mode.values()), random);
            case INVERSION -> new Inversion(false, 2 * axis + random.nextInt(2));
            case DIATONIC_INVERSION -> new Inversion(true, 2 * CMajor.degree(axis) + random.nextInt(2));
            case TWO_VOICES, THREE_VOICES -> {
                boolean diatonic = random.nextInt(4) > 0;
                int reach = diatonic ? HARMONY_STEPS : HARMONY_SEMITONES;
                yield voices(diatonic, family == PitchFamily.TWO_VOICES ? 2 : 3, near ? reach * 3 / 4 : reach, random);
            }
        };
    }

    /** Players often keep their own line as one voice of a harmony. */
    private static Transposition voices(boolean diatonic, int count, int reach, SplittableRandom random) {
        Set<Integer> amounts = new TreeSet<>();
        if (random.nextInt(count > 1 ? 3 : diatonic ? Integer.MAX_VALUE : 8) == 0) {
            amounts.add(0);
        }
        while (amounts.size() < count) {
            amounts.add(random.nextInt(-reach, reach + 1));
        }
        boolean onlyOctaves = diatonic && amounts.stream().allMatch(amount -> amount % 7 == 0);
        return onlyOctaves ? voices(true, count, reach, random) : new Transposition(diatonic, List.copyOf(amounts));
    }
}
