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
    private static final int REACH = 14;

    private static final int WAYS = VoiceLeading.ALL.size();

    /** The first of the 12 outputs for the interval above the bass. */
    private static final int CLASSES = WAYS * (2 * REACH + 1);

    /** The first of the 12 outputs for the interval above the root. */
    private static final int FROM_ROOT = CLASSES + 12;

    /** The first of the 6 outputs for the octave, counted from the one below the bass. */
    private static final int OCTAVES = FROM_ROOT + 12;

    /**
     * The first of the 9 outputs for the kind of note: how {@link #familiar} the pitch is, combined with whether it is
     * in the chord, only in the scale, or in neither.
     */
    private static final int KINDS = OCTAVES + 6;

    public static final int OUTPUTS = KINDS + 9;

    /** The pitch that each voice leading takes the tone to. */
    private final int[] led = new int[WAYS];

    private final int[] terms = new int[WAYS + 4];
    private final ChordSymbol to = new ChordSymbol();

    /**
     * For each pitch, at the index pitch + 2: 2 if the shown figure has the pitch, 1 if it has one within two
     * semitones, and otherwise 0.
     */
    private final int[] familiar = new int[Pitch.COUNT + 4];

    /** Selects the tone of a figure, and the new chord, that later calls are about. */
    public void aim(ChordFigure figure, int tone, ChordSymbol chord) {
        to.copy(chord, chord.bass());
        for (int way = 0; way < WAYS; way++) {
            led[way] = VoiceLeading.ALL.get(way).move(figure.pitch(tone), figure.chord(), to);
        }
        Arrays.fill(familiar, 0);
        for (int other = 0; other < figure.tones().size(); other++) {
            for (int near = -2; near <= 2; near++) {
                int at = figure.pitch(other) + near + 2;
                familiar[at] = Math.max(familiar[at], near == 0 ? 2 : 1);
            }
        }
    }

    /** Returns the indices of the outputs that add up to a pitch's logit. The next call overwrites the array. */
    public int[] of(int pitch) {
        for (int way = 0; way < WAYS; way++) {
            terms[way] = way * (2 * REACH + 1) + REACH + Math.max(-REACH, Math.min(REACH, pitch - led[way]));
        }
        terms[WAYS] = CLASSES + Math.floorMod(pitch - to.bass(), 12);
        terms[WAYS + 1] = FROM_ROOT + Math.floorMod(pitch - to.root(), 12);
        terms[WAYS + 2] = OCTAVES + Math.max(0, Math.min(5, Math.floorDiv(pitch - to.bass(), 12) + 1));
        terms[WAYS + 3] =
                KINDS + 3 * familiar[pitch + 2] + (has(to.classes(), pitch) ? 2 : has(to.scale(), pitch) ? 1 : 0);
        return terms;
    }

    /** Returns a pitch's logit. The selected tone's outputs begin at the index {@code start}. */
    public float logit(int pitch, float[] outputs, int start) {
        float logit = 0;
        for (int term : of(pitch)) {
            logit += outputs[start + term];
        }
        return logit;
    }
}
