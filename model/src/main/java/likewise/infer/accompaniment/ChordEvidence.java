package likewise.infer.accompaniment;

import static likewise.music.PitchClasses.has;

import java.util.List;
import java.util.function.ToDoubleFunction;
import likewise.harmony.ChordFigure;
import likewise.harmony.ChordSymbol;
import likewise.music.PitchClasses;

/**
 * Tells whether figures belong to their chords. An accompaniment gives any phrase B back, so this is what keeps an
 * unrelated B from being taken for one. It weighs how much likelier the notes are as an accompaniment, which mostly
 * plays chord notes over the bass or the root, than as random notes of the scale.
 */
final class ChordEvidence {
    /** A random note of the scale is one of this many pitch classes. */
    private static final double SCALE_NOTES = 7;

    private ChordEvidence() {}

    /** Whether the figures together have enough evidence, and no single one speaks strongly against its chord. */
    static boolean figuresBelong(List<ChordFigure> figures) {
        return figures.stream().allMatch(figure -> evidence(List.of(figure)) >= AccompanimentTuning.MIN_FIGURE_EVIDENCE)
                && evidence(figures)
                        >= (figures.size() == 1
                                ? AccompanimentTuning.EVIDENCE_OF_ONE
                                : AccompanimentTuning.EVIDENCE_OF_SEVERAL);
    }

    /**
     * Returns the evidence in nats that figures accompany their chords, in a plain or a florid style, whichever fits
     * better.
     */
    private static double evidence(List<ChordFigure> figures) {
        ToDoubleFunction<Double> ofNotes = share -> figures.stream()
                .mapToDouble(figure -> evidenceOfNotes(figure, share))
                .sum();
        return Math.max(
                        ofNotes.applyAsDouble(AccompanimentTuning.PLAIN_SHARE),
                        ofNotes.applyAsDouble(AccompanimentTuning.FLORID_SHARE) - AccompanimentTuning.FLORID_COST)
                + figures.stream().mapToDouble(ChordEvidence::evidenceOfBass).sum();
    }

    /**
     * Returns the evidence from a figure's pitch classes, for a style in which some share of the notes are chord notes.
     */
    private static double evidenceOfNotes(ChordFigure figure, double share) {
        ChordSymbol chord = figure.chord();
        double chance = Math.min(share, Integer.bitCount(chord.pitchClasses()) / SCALE_NOTES);
        return figure.tones().stream()
                .mapToDouble(tone -> logOdds(has(chord.pitchClasses(), tone.pitch()), share, chance)
                        - (has(chord.scale(), tone.pitch()) ? 0 : AccompanimentTuning.CHROMATIC_COST))
                .sum();
    }

    /**
     * Returns the evidence from whether a figure's lowest note is the chord's bass or root. That note has already been
     * counted as a chord note, so by chance it would be any of the chord's pitch classes.
     */
    private static double evidenceOfBass(ChordFigure figure) {
        ChordSymbol chord = figure.chord();
        int lowest =
                figure.tones().stream().mapToInt(ChordFigure.Tone::pitch).min().orElseThrow();
        int basses = PitchClasses.bit(chord.bass()) | PitchClasses.bit(chord.root());
        return logOdds(
                has(basses, lowest),
                AccompanimentTuning.BASS_SHARE,
                (double) Integer.bitCount(basses) / Integer.bitCount(chord.pitchClasses()));
    }

    /**
     * Returns the evidence from whether something happened, given how often it does in an accompaniment and how often
     * by chance.
     */
    private static double logOdds(boolean happened, double share, double chance) {
        return Math.log(happened ? share / chance : (1 - share) / (1 - chance));
    }
}
