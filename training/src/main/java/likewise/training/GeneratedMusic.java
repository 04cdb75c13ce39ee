package likewise.training;

import java.util.SplittableRandom;
import likewise.music.Key;
import likewise.music.Roll;

/** Seeded random walks in one to four voices. Three windows in four keep to the scale. */
final class GeneratedMusic implements Music {
    private static final int[] LENGTHS = {1, 1, 1, 1, 2, 2, 2, 2, 3, 4, 4, 6, 8};
    private static final int[] VOICES = {1, 1, 1, 1, 2, 2, 3, 4};

    @Override
    public Roll window(SplittableRandom random) {
        while (true) {
            Roll.Builder roll = new Roll.Builder();
            boolean inKey = random.nextInt(4) > 0;
            double rests = random.nextBoolean() ? 0 : 0.2;
            int centre = random.nextInt(48, 80);
            for (int voice = VOICES[random.nextInt(VOICES.length)]; voice > 0; voice--) {
                walk(roll, random, centre + random.nextInt(-10, 11), inKey, rests);
            }
            Roll window = roll.build().cropped(Roll.STEPS);
            if (window.size() > 0) {
                return window;
            }
        }
    }

    private static void walk(Roll.Builder roll, SplittableRandom random, int start, boolean inKey, double rests) {
        int leap = random.nextBoolean() ? 4 : 9;
        int longest = random.nextInt(4, LENGTHS.length + 1);
        int pitch = start;
        int step = 0;
        while (step < Roll.STEPS) {
            pitch = Math.max(LOWEST + 1, Math.min(HIGHEST - 1, pitch + random.nextInt(-leap, leap + 1)));
            if (inKey && !Key.C_MAJOR.contains(pitch)) {
                pitch += random.nextBoolean() ? 1 : -1;
            }
            int end = step + LENGTHS[random.nextInt(longest)];
            if (random.nextDouble() >= rests) {
                roll.add(pitch, step, end);
            }
            step = end;
        }
    }

    @Override
    public String name() {
        return "generated";
    }
}
