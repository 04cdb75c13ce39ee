package likewise.gae;

import static likewise.music.PitchClasses.has;

import java.util.Arrays;
import likewise.harmony.ChordFigure;
import likewise.harmony.ChordSymbol;
import likewise.harmony.VoiceLeading;
import likewise.music.Pitch;

/** Which of the voicing GAE's outputs for a tone add up to each pitch's logit. It is reused, and allocates nothing. */
public final class VoicingTerms {
    /** It gives the piano's pitches. */
    public static final int LOWEST = 21;

    public static final int PITCHES = 88;

    /** A pitch that is further than this from where a way leads counts as that far. */
    private static final int REACH = 14;

    private static final int WAYS = VoiceLeading.ALL.size();
    private static final int CLASSES = WAYS * (2 * REACH + 1);
    private static final int FROM_ROOT = CLASSES + 12;
    private static final int OCTAVES = FROM_ROOT + 12;
    private static final int KINDS = OCTAVES + 6;

    public static final int OUTPUTS = KINDS + 9;

    private final int[] led = new int[WAYS];
    private final int[] terms = new int[WAYS + 4];
    private final ChordSymbol to = new ChordSymbol();

    /** By pitch: 2 if the figure has it, 1 if it has a neighbour, and otherwise 0. */
    private final int[] familiar = new int[Pitch.COUNT + 4];

    /** Turns to a tone of a figure, under a new chord. */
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

    /** The outputs' indices, which hold until the next call. */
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

    /** From a tone's outputs, which begin at an index. */
    public float logit(int pitch, float[] outputs, int start) {
        float logit = 0;
        for (int term : of(pitch)) {
            logit += outputs[start + term];
        }
        return logit;
    }
}
