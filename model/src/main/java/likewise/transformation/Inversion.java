package likewise.transformation;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import likewise.music.Key;

/**
 * A mirror in pitch, which turns rising intervals into falling ones.
 *
 * @param diatonic whether intervals are mirrored in scale steps instead of semitones
 * @param sum what any note and its mirror image add up to, which is twice the axis; in {@link CMajor} degrees if the
 *     inversion is diatonic, and otherwise in pitches
 */
public record Inversion(boolean diatonic, int sum) implements PitchChange {
    @Override
    public PitchFamily family() {
        return diatonic ? PitchFamily.DIATONIC_INVERSION : PitchFamily.INVERSION;
    }

    @Override
    public int apply(int voice, int pitch) {
        return diatonic ? CMajor.pitch(sum - CMajor.degree(pitch)) + CMajor.sharp(pitch) : sum - pitch;
    }

    /**
     * Names the note that the mirror turns about, such as "D4", or the two notes that the axis lies between, such as
     * "E4/F4". C major transposed by {@code shift} semitones is {@code key}.
     */
    public String axisName(Key key, int shift) {
        return IntStream.of(Math.floorDiv(sum, 2), Math.floorDiv(sum + 1, 2))
                .distinct()
                .map(middle -> (diatonic ? CMajor.pitch(middle) : middle) + shift)
                .mapToObj(pitch -> key.spell(pitch) + (pitch / 12 - 1))
                .collect(Collectors.joining("/"));
    }

    @Override
    public String describe(Key key, int shift) {
        String axis = axisName(key, shift);
        if (diatonic) {
            return "inversion about " + axis + " in " + key;
        }
        // Negative harmony is the mirror that swaps the tonic and the dominant.
        boolean negative = Math.floorMod(sum + 2 * shift - 2 * key.tonic(), 12) == 7;
        return "chromatic inversion about " + axis + (negative ? " (negative harmony in " + key + ")" : "");
    }
}
