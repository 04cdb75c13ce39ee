package likewise.transformation;

import java.util.Arrays;
import java.util.List;
import likewise.music.Key;
import likewise.music.Words;

/**
 * One to three voices that move in parallel with the player. In a diatonic transposition, a note outside the scale
 * moves with the scale note below it and keeps its sharp.
 *
 * @param intervals each voice's interval, from low to high; in scale steps if diatonic, and otherwise in semitones
 */
public record Transposition(boolean diatonic, List<Integer> intervals) implements PitchChange {
    public static final int MAX_SEMITONES = 24;
    public static final int MAX_SCALE_STEPS = 14;
    public static final int MAX_VOICES = 3;

    private static final List<String> STEP_NAMES = List.of(("a second,a third,a fourth,a fifth,a sixth,a seventh,"
                    + "an octave,a ninth,a tenth,an eleventh,a twelfth,a thirteenth,a fourteenth,two octaves")
            .split(","));
    private static final List<String> SEMITONE_NAMES = List.of(("a semitone,a whole tone,a minor third,a major third,"
                    + "a perfect fourth,a tritone,a perfect fifth,a minor sixth,a major sixth,a minor seventh,"
                    + "a major seventh,an octave")
            .split(","));

    public Transposition {
        Integer[] sorted = intervals.toArray(new Integer[0]);
        Arrays.sort(sorted);
        intervals = List.of(sorted);
    }

    public static Transposition chromatic(Integer... semitones) {
        return new Transposition(false, List.of(semitones));
    }

    public static Transposition diatonic(Integer... steps) {
        return new Transposition(true, List.of(steps));
    }

    @Override
    public PitchFamily family() {
        if (voices() > 1) {
            return voices() == 2 ? PitchFamily.TWO_VOICES : PitchFamily.THREE_VOICES;
        }
        return diatonic ? PitchFamily.DIATONIC : PitchFamily.CHROMATIC;
    }

    @Override
    public int voices() {
        return intervals.size();
    }

    @Override
    public int apply(int voice, int pitch) {
        int amount = intervals.get(voice);
        return diatonic ? CMajor.pitch(CMajor.degree(pitch) + amount) + CMajor.sharp(pitch) : pitch + amount;
    }

    @Override
    public String describe(Key key, int shift) {
        List<String> names = intervals.stream().map(this::intervalName).toList();
        String all = (voices() == 1 ? "" : "harmony: ") + Words.list(names);
        return diatonic ? all + " in " + key : all;
    }

    /** Names an interval in this transposition's unit, such as "a third up". */
    public String intervalName(int amount) {
        int size = Math.abs(amount);
        if (size == 0) {
            return "unison";
        }
        String name;
        if (size > (diatonic ? MAX_SCALE_STEPS : MAX_SEMITONES)) {
            name = !diatonic && size % 12 == 0
                    ? size / 12 + " octaves"
                    : size + (diatonic ? " scale steps" : " semitones");
        } else if (diatonic) {
            name = STEP_NAMES.get(size - 1);
        } else if (size <= 12) {
            name = SEMITONE_NAMES.get(size - 1);
        } else {
            name = size == 24 ? "two octaves" : "an octave and " + SEMITONE_NAMES.get(size - 13);
        }
        return name + (amount > 0 ? " up" : " down");
    }
}
