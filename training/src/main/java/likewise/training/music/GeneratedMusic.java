package likewise.training.music;

import java.util.SplittableRandom;
import likewise.music.Key;
import likewise.music.Roll;
import likewise.transformation.CMajor;

/** Seeded random walks in one to four voices, and the plain figures that players use as templates. */
public final class GeneratedMusic implements Music {
    private static final int[] LENGTHS = {1, 1, 1, 1, 2, 2, 2, 2, 3, 4, 4, 6, 8};
    private static final double[] ACCIDENTALS = {0, 0, 0, 0.3, 0.3, 1};
    private static final int[] VOICES = {1, 1, 1, 1, 2, 2, 3, 4};

    @Override
    public Roll window(SplittableRandom random) {
        if (random.nextInt(3) == 0) {
            return figure(random);
        }
        while (true) {
            Roll.Builder roll = new Roll.Builder();
            // Most music keeps to its scale; the rest has a passing accidental, or no key at all.
            double accidentals = ACCIDENTALS[random.nextInt(ACCIDENTALS.length)];
            double rests = random.nextBoolean() ? 0 : 0.2;
            int centre = random.nextInt(48, 80);
            for (int voice = VOICES[random.nextInt(VOICES.length)]; voice > 0; voice--) {
                walk(roll, random, centre + random.nextInt(-10, 11), accidentals, rests);
            }
            Roll window = roll.build().cropped(Roll.STEPS);
            if (window.size() > 0) {
                return window;
            }
        }
    }

    /** Scales, arpeggios and turns in even notes. Their symmetry gives them many readings, of which one must win. */
    private static Roll figure(SplittableRandom random) {
        int count = random.nextInt(2, Roll.STEPS + 1);
        int[] moves = random.ints(random.nextInt(1, 4), -2, 4).toArray();
        // One figure in five has a raised note, as a minor key's leading note is.
        int sharpened = random.nextInt(35);
        int direction = random.nextBoolean() ? 1 : -1;
        int degree = CMajor.degree(64) + random.nextInt(-7, 8) - direction * count;
        Roll.Builder roll = new Roll.Builder();
        for (int i = 0; i < count; i++) {
            int pitch = Math.max(LOWEST, Math.min(HIGHEST, CMajor.pitch(degree) + (degree % 7 == sharpened ? 1 : 0)));
            roll.add(pitch, Math.round((float) Roll.STEPS * i / count), Math.round(Roll.STEPS * (i + 1f) / count));
            int move = moves[i % moves.length];
            degree += direction * (move == 0 ? 1 : move);
        }
        return roll.build();
    }

    private static void walk(Roll.Builder roll, SplittableRandom random, int start, double accidentals, double rests) {
        int leap = random.nextBoolean() ? 4 : 9;
        int longest = random.nextInt(4, LENGTHS.length + 1);
        boolean inOctaves = random.nextInt(10) == 0;
        int pitch = start;
        int step = 0;
        while (step < Roll.STEPS) {
            pitch = Math.max(LOWEST + 1, Math.min(HIGHEST - 1, pitch + random.nextInt(-leap, leap + 1)));
            if (!Key.C_MAJOR.contains(pitch) && random.nextDouble() >= accidentals) {
                pitch += random.nextBoolean() ? 1 : -1;
            }
            int end = step + LENGTHS[random.nextInt(longest)];
            if (random.nextDouble() >= rests) {
                roll.add(pitch, step, end).add(inOctaves && pitch - 12 >= LOWEST ? pitch - 12 : pitch, step, end);
            }
            step = end;
        }
    }

    @Override
    public String name() {
        return "generated";
    }
}
