package likewise.gae;

import static likewise.gae.VoicingTerms.LOWEST;
import static likewise.gae.VoicingTerms.PITCHES;
import static likewise.music.PitchClasses.has;

import java.util.Arrays;
import likewise.harmony.ChordFigure;
import likewise.harmony.ChordSymbol;
import likewise.music.Phrase;
import likewise.music.Pitch;
import likewise.music.PitchClasses;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the pitches of a figure under a new chord, stroke by stroke. One of the figures that the player showed is the
 * model. The voicing GAE gives each tone of a stroke a probability for every pitch. Those probabilities are added up as
 * votes, and the stroke takes the pitches with the most votes. Tones that had the same pitch under every shown chord
 * keep sharing one.
 *
 * <p>A voicer allocates nothing, and only one thread may use it at a time.
 */
public final class Voicer {
    /** The weight of the votes of each other shown figure that has the stroke. The model's votes have a weight of 1. */
    private static final double OTHER_FIGURE_WEIGHT = 0.7;

    /**
     * The factor on the votes for a pitch that already answers a different pitch of the model. It is applied once for
     * each figure that votes. Without it, two notes of a broken chord could get the same pitch and stutter.
     */
    private static final float TAKEN_WEIGHT = 0.65f;

    /** The further factor on the votes for a pitch of the previous stroke, unless the model repeats that note too. */
    private static final float STUTTER_WEIGHT = 0.25f;

    /**
     * The factor on the votes for a pitch that would double more notes than the model's stroke does, and leave the
     * chord hollow.
     */
    private static final float DOUBLING_WEIGHT = 0.4f;

    private final VoicingGae.Scratch scratch = new VoicingGae.Scratch();
    private final float[] votes = new float[PITCHES];
    private final int[] pitches = new int[Pitch.COUNT];

    /**
     * The figure that was voiced last. The fields below keep that work, so that its next stroke can go on from there.
     */
    private VoicingGae.@Nullable Encoded model;

    private final ChordSymbol chord = new ChordSymbol();

    /** The first tone of the model that has no answer yet. */
    private int nextTone;

    /** For each tone of the model, the pitch that it was given. */
    private final int[] answers = new int[Phrase.MAX_NOTES];

    /** For each pitch, the model's pitch that it last answered, or -1 if it has answered none. */
    private final int[] sourcePitches = new int[Pitch.COUNT];

    /**
     * Returns the pitches of one stroke under a chord, one for each of the stroke's tones. Under the chord that the
     * figure was shown with, they are the pitches that were played. The array is longer than the stroke, and the next
     * call overwrites it.
     *
     * @param shown all the figures that the player showed
     * @param modelIndex which of those figures is the model
     * @param firstTone the first tone of the stroke in the model
     */
    public int[] voice(VoicingGae.Encoded[] shown, int modelIndex, int firstTone, ChordSymbol to) {
        ChordFigure figure = shown[modelIndex].figure;
        boolean isShownChord = figure.chord().id() == to.id();
        if (!shown[modelIndex].equals(model) || !chord.isSame(to)) {
            model = shown[modelIndex];
            chord.setFrom(to, to.bass());
            nextTone = 0;
            Arrays.fill(sourcePitches, -1);
        }
        for (; !isShownChord && nextTone <= firstTone; nextTone += figure.strokeSize(nextTone)) {
            answerStroke(shown, modelIndex, figure);
        }
        for (int i = 0; i < figure.strokeSize(firstTone); i++) {
            pitches[i] = isShownChord ? figure.pitch(firstTone + i) : answers[firstTone + i];
        }
        return pitches;
    }

    /** Chooses the pitches of the model's next stroke that has none yet. */
    private void answerStroke(VoicingGae.Encoded[] shown, int modelIndex, ChordFigure figure) {
        int end = nextTone + figure.strokeSize(nextTone);
        int[] twins = shown[modelIndex].twins;
        int tonesWithoutTwin = 0;
        int classes = 0;
        for (int tone = nextTone; tone < end; tone++) {
            tonesWithoutTwin += twins[tone] < 0 ? 1 : 0;
            classes |= PitchClasses.bit(figure.pitch(tone));
        }
        // Every shown figure that has this stroke votes, except for the tones that follow a twin.
        float takenFactor = 1;
        Arrays.fill(votes, 0);
        for (int i = 0; tonesWithoutTwin > 0 && i < shown.length; i++) {
            int otherFirst = figure.matchingTone(nextTone, shown[i].figure);
            if (otherFirst >= 0) {
                shown[i].prepareChord(chord, scratch);
                takenFactor *= TAKEN_WEIGHT;
            }
            for (int tone = nextTone; otherFirst >= 0 && tone < end; tone++) {
                if (twins[tone] < 0) {
                    vote(shown[i], otherFirst + tone - nextTone, i == modelIndex ? 1 : OTHER_FIGURE_WEIGHT);
                }
            }
        }
        // Mark down the pitches that already answer other notes, and then those of the previous stroke.
        for (int q = 0; q < PITCHES; q++) {
            votes[q] *= sourcePitches[LOWEST + q] < 0 || figure.strokeHas(nextTone, sourcePitches[LOWEST + q])
                    ? 1
                    : takenFactor;
        }
        for (int tone = nextTone - 1;
                tone >= 0
                        && figure.tones().get(tone).onset()
                                == figure.tones().get(nextTone - 1).onset();
                tone--) {
            votes[answers[tone] - LOWEST] *= figure.strokeHas(nextTone, figure.pitch(tone)) ? 1 : STUTTER_WEIGHT;
        }
        // A tone with a twin takes the twin's pitch, and the others share the winners of the vote.
        int twinClasses = 0;
        for (int tone = nextTone; tone < end; tone++) {
            if (twins[tone] >= 0) {
                answers[tone] = answers[twins[tone]];
                votes[answers[tone] - LOWEST] = -1;
                twinClasses |= PitchClasses.bit(answers[tone]);
            }
        }
        elect(tonesWithoutTwin, twinClasses, Integer.bitCount(classes));
        for (int tone = nextTone, next = 0; tone < end; tone++) {
            answers[tone] = twins[tone] < 0 ? pitches[next++] : answers[tone];
            sourcePitches[answers[tone]] = figure.pitch(tone);
        }
    }

    /**
     * Puts the pitches with the most votes into {@link #pitches}, from low to high.
     *
     * @param count how many pitches to choose
     * @param presentClasses the pitch classes that the stroke has already
     * @param wantedClassCount how many different pitch classes the stroke should have in the end
     */
    private void elect(int count, int presentClasses, int wantedClassCount) {
        int classes = presentClasses;
        for (int i = 0; i < count; i++) {
            int notToDouble = Integer.bitCount(classes) + count - i > wantedClassCount ? 0 : classes;
            int best = 0;
            for (int q = 1; q < PITCHES; q++) {
                best = weightedVotes(q, notToDouble) > weightedVotes(best, notToDouble) ? q : best;
            }
            votes[best] = -1;
            pitches[i] = LOWEST + best;
            classes |= PitchClasses.bit(pitches[i]);
        }
        Arrays.sort(pitches, 0, count);
    }

    /**
     * Returns the votes for the pitch {@code LOWEST + q}, marked down if its class is one that should not be doubled.
     */
    private float weightedVotes(int q, int notToDouble) {
        return votes[q] * (has(notToDouble, LOWEST + q) ? DOUBLING_WEIGHT : 1);
    }

    /**
     * Adds one tone's probabilities to the votes. A tone may leave the scale only if it was outside the scale in the
     * shown figure, and then only for the same interval above the root.
     */
    private void vote(VoicingGae.Encoded voter, int tone, double weight) {
        int pitch = voter.figure.pitch(tone);
        ChordSymbol from = voter.figure.chord();
        int allowed =
                chord.scale() | (has(from.scale(), pitch) ? 0 : PitchClasses.bit(pitch + chord.root() - from.root()));
        float[] logits = voter.logits(tone, chord, scratch);
        float most = Float.NEGATIVE_INFINITY;
        for (int q = 0; q < PITCHES; q++) {
            most = has(allowed, LOWEST + q) ? Math.max(most, logits[q]) : most;
        }
        float sum = 0;
        for (int q = 0; q < PITCHES; q++) {
            logits[q] = has(allowed, LOWEST + q) ? (float) Math.exp(logits[q] - most) : 0;
            sum += logits[q];
        }
        for (int q = 0; q < PITCHES; q++) {
            votes[q] += (float) weight * logits[q] / sum;
        }
    }
}
