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
 * Gives a figure its pitches under a chord, stroke by stroke. Each tone's probabilities are votes, and the stroke takes the pitches that get most.
 * Tones that were alike on every chord stay alike. It allocates nothing, and one thread may use it at a time.
 */
public final class Voicer {
    /** The other figures that were shown vote too, with this weight against the model's. */
    private static final double OTHER_WEIGHT = 0.7;

    /** For each figure that votes, an answer that another pitch has got counts so much less, or a broken chord would stutter. */
    private static final float TAKEN_WEIGHT = 0.65f;

    /** And so much less again if that was in the stroke before. */
    private static final float STUTTER_WEIGHT = 0.25f;

    /** Likewise for doubling more notes in a stroke than the model does, or its chord would be hollow. */
    private static final float DOUBLE_WEIGHT = 0.4f;

    private final VoicingGae.Scratch scratch = new VoicingGae.Scratch();
    private final float[] votes = new float[PITCHES];
    private final int[] pitches = new int[Pitch.COUNT];

    /** What was last voiced, up to which tone, each tone's answer, and by answer the pitch that last led there or -1. */
    private VoicingGae.@Nullable Encoded model;

    private final ChordSymbol chord = new ChordSymbol();
    private int done;
    private final int[] answers = new int[Phrase.MAX_NOTES];
    private final int[] owners = new int[Pitch.COUNT];

    /** One for each tone of the stroke that begins with a tone of one of the figures. They hold until the next call. */
    public int[] voice(VoicingGae.Encoded[] shown, int index, int first, ChordSymbol to) {
        ChordFigure figure = shown[index].figure;
        boolean own = figure.chord().id() == to.id();
        if (!shown[index].equals(model) || !chord.isSame(to)) {
            model = shown[index];
            chord.copy(to, to.bass());
            done = 0;
            Arrays.fill(owners, -1);
        }
        for (; !own && done <= first; done += figure.strokeSize(done)) {
            answerStroke(shown, index, figure);
        }
        for (int i = 0; i < figure.strokeSize(first); i++) {
            pitches[i] = own ? figure.pitch(first + i) : answers[first + i];
        }
        return pitches;
    }

    private void answerStroke(VoicingGae.Encoded[] shown, int index, ChordFigure figure) {
        int end = done + figure.strokeSize(done);
        int[] twins = shown[index].twins;
        int fresh = 0;
        int classes = 0;
        for (int tone = done; tone < end; tone++) {
            fresh += twins[tone] < 0 ? 1 : 0;
            classes |= PitchClasses.bit(figure.pitch(tone));
        }
        float taken = 1;
        Arrays.fill(votes, 0);
        for (int i = 0; fresh > 0 && i < shown.length; i++) {
            int theirs = figure.counterpart(done, shown[i].figure);
            if (theirs >= 0) {
                shown[i].turnTo(chord, scratch);
                taken *= TAKEN_WEIGHT;
            }
            for (int tone = done; theirs >= 0 && tone < end; tone++) {
                if (twins[tone] < 0) {
                    vote(shown[i], theirs + tone - done, i == index ? 1 : OTHER_WEIGHT);
                }
            }
        }
        for (int q = 0; q < PITCHES; q++) {
            votes[q] *= owners[LOWEST + q] < 0 || figure.strikes(done, owners[LOWEST + q]) ? 1 : taken;
        }
        for (int tone = done - 1;
                tone >= 0
                        && figure.tones().get(tone).onset()
                                == figure.tones().get(done - 1).onset();
                tone--) {
            votes[answers[tone] - LOWEST] *= figure.strikes(done, figure.pitch(tone)) ? 1 : STUTTER_WEIGHT;
        }
        int answered = 0;
        for (int tone = done; tone < end; tone++) {
            if (twins[tone] >= 0) {
                answers[tone] = answers[twins[tone]];
                votes[answers[tone] - LOWEST] = -1;
                answered |= PitchClasses.bit(answers[tone]);
            }
        }
        elect(fresh, answered, Integer.bitCount(classes));
        for (int tone = done, next = 0; tone < end; tone++) {
            answers[tone] = twins[tone] < 0 ? pitches[next++] : answers[tone];
            owners[answers[tone]] = figure.pitch(tone);
        }
    }

    /** From low to high, for a stroke that has some pitch classes already and should have so many. */
    private void elect(int count, int answered, int wanted) {
        int classes = answered;
        for (int i = 0; i < count; i++) {
            int spent = Integer.bitCount(classes) + count - i > wanted ? 0 : classes;
            int best = 0;
            for (int q = 1; q < PITCHES; q++) {
                best = merit(q, spent) > merit(best, spent) ? q : best;
            }
            votes[best] = -1;
            pitches[i] = LOWEST + best;
            classes |= PitchClasses.bit(pitches[i]);
        }
        Arrays.sort(pitches, 0, count);
    }

    private float merit(int q, int spent) {
        return votes[q] * (has(spent, LOWEST + q) ? DOUBLE_WEIGHT : 1);
    }

    /** A tone may leave the scale only if it did so where it was shown. */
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
