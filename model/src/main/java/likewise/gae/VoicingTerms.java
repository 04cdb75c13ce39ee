package likewise.gae;

import static likewise.music.PitchClasses.has;

import java.util.Arrays;
import likewise.harmony.ChordFigure;
import likewise.harmony.ChordSymbol;
import likewise.harmony.VoiceLeading;
import likewise.music.Pitch;

/**
 * Says which of the voicing GAE's outputs for a tone add up to the logit of a pitch. The network has no output for each
 * pitch. Its outputs score properties of a pitch instead, in these groups: the distance from where each
 * {@link VoiceLeading} leads, the interval above the bass, the interval above the root, the octave, and the kind of
 * note. A pitch's logit takes one output from each group.
 *
 * <p>One object is reused for tone after tone, and allocates nothing.
 */
public final class VoicingTerms {
    /** The lowest pitch that the network gives, which is the piano's bottom A. */
    public static final int LOWEST = 21;

    public static final int PITCHES = 88;

    /** A pitch that is more than this many semitones from where a voice leading leads counts as being this far. */
    private static final int MAX_DISTANCE = 14;

    private static final int LEADINGS = VoiceLeading.ALL.size();

    /** The first of the 12 outputs for the interval above the bass. */
    private static final int ABOVE_BASS_START = LEADINGS * (2 * MAX_DISTANCE + 1);

    /** The first of the 12 outputs for the interval above the root. */
    private static final int ABOVE_ROOT_START = ABOVE_BASS_START + 12;

    /** The first of the 6 outputs for the octave, counted from the one below the bass. */
    private static final int OCTAVE_START = ABOVE_ROOT_START + 12;

    /**
     * The first of the 9 outputs for the kind of note: how {@link #familiarity} the pitch is, combined with whether it
     * is in the chord, only in the scale, or in neither.
     */
    private static final int KIND_START = OCTAVE_START + 6;

    public static final int OUTPUTS = KIND_START + 9;

    /** The pitch that each voice leading takes the tone to. */
    private final int[] ledPitches = new int[LEADINGS];

    private final int[] terms = new int[LEADINGS + 4];
    private final ChordSymbol newChord = new ChordSymbol();

    /**
     * For each pitch, at the index pitch + 2: 2 if the shown figure has the pitch, 1 if it has one within two
     * semitones, and otherwise 0.
     */
    private final int[] familiarity = new int[Pitch.COUNT + 4];

    /** Selects the tone of a figure, and the new chord, that later calls are about. */
    public void select(ChordFigure figure, int tone, ChordSymbol chord) {
        newChord.setFrom(chord, chord.bass());
        for (int leading = 0; leading < LEADINGS; leading++) {
            ledPitches[leading] = VoiceLeading.ALL.get(leading).move(figure.pitch(tone), figure.chord(), newChord);
        }
        Arrays.fill(familiarity, 0);
        for (int other = 0; other < figure.tones().size(); other++) {
            for (int near = -2; near <= 2; near++) {
                int at = figure.pitch(other) + near + 2;
                familiarity[at] = Math.max(familiarity[at], near == 0 ? 2 : 1);
            }
        }
    }

    /** Returns the indices of the outputs that add up to a pitch's logit. The next call overwrites the array. */
    public int[] outputIndices(int pitch) {
        for (int leading = 0; leading < LEADINGS; leading++) {
            terms[leading] = leading * (2 * MAX_DISTANCE + 1)
                    + MAX_DISTANCE
                    + Math.max(-MAX_DISTANCE, Math.min(MAX_DISTANCE, pitch - ledPitches[leading]));
        }
        terms[LEADINGS] = ABOVE_BASS_START + Math.floorMod(pitch - newChord.bass(), 12);
        terms[LEADINGS + 1] = ABOVE_ROOT_START + Math.floorMod(pitch - newChord.root(), 12);
        terms[LEADINGS + 2] = OCTAVE_START + Math.max(0, Math.min(5, Math.floorDiv(pitch - newChord.bass(), 12) + 1));
        terms[LEADINGS + 3] = KIND_START
                + 3 * familiarity[pitch + 2]
                + (has(newChord.pitchClasses(), pitch) ? 2 : has(newChord.scale(), pitch) ? 1 : 0);
        return terms;
    }

    /** Returns a pitch's logit. The selected tone's outputs begin at the index {@code start}. */
    public float logit(int pitch, float[] outputs, int start) {
        float logit = 0;
        for (int term : outputIndices(pitch)) {
            logit += outputs[start + term];
        }
        return logit;
    }
}
