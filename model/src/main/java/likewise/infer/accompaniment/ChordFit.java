package likewise.infer.accompaniment;

import static likewise.music.PitchClasses.has;

import java.util.List;
import java.util.function.ToDoubleFunction;
import likewise.harmony.ChordFigure;
import likewise.harmony.ChordSymbol;
import likewise.music.PitchClasses;

/** Tells whether figures belong to their chords, by how much likelier their notes are as an accompaniment than as any notes of the scale. */
final class ChordFit {
    private static final double SCALE_NOTES = 7;

    private ChordFit() {}

    static boolean figuresBelong(List<ChordFigure> figures) {
        return figures.stream().allMatch(figure -> evidence(List.of(figure)) >= AccompanimentTuning.MIN_FIGURE_EVIDENCE)
                && evidence(figures)
                        >= (figures.size() == 1
                                ? AccompanimentTuning.EVIDENCE_OF_ONE
                                : AccompanimentTuning.EVIDENCE_OF_SEVERAL);
    }

    /** In nats. */
    private static double evidence(List<ChordFigure> figures) {
        ToDoubleFunction<Double> ofNotes = share -> figures.stream()
                .mapToDouble(figure -> evidenceOfNotes(figure, share))
                .sum();
        return Math.max(
                        ofNotes.applyAsDouble(AccompanimentTuning.PLAIN_SHARE),
                        ofNotes.applyAsDouble(AccompanimentTuning.FLORID_SHARE) - AccompanimentTuning.FLORID_COST)
                + figures.stream().mapToDouble(ChordFit::evidenceOfBass).sum();
    }

    private static double evidenceOfNotes(ChordFigure figure, double share) {
        ChordSymbol chord = figure.chord();
        double chance = Math.min(share, Integer.bitCount(chord.classes()) / SCALE_NOTES);
        return figure.tones().stream()
                .mapToDouble(tone -> logOdds(has(chord.classes(), tone.pitch()), share, chance)
                        - (has(chord.scale(), tone.pitch()) ? 0 : AccompanimentTuning.CHROMATIC_COST))
                .sum();
    }

    /** The lowest note has already been counted as one of the chord's. */
    private static double evidenceOfBass(ChordFigure figure) {
        ChordSymbol chord = figure.chord();
        int lowest =
                figure.tones().stream().mapToInt(ChordFigure.Tone::pitch).min().orElseThrow();
        int basses = PitchClasses.bit(chord.bass()) | PitchClasses.bit(chord.root());
        return logOdds(
                has(basses, lowest),
                AccompanimentTuning.BASS_SHARE,
                (double) Integer.bitCount(basses) / Integer.bitCount(chord.classes()));
    }

    private static double logOdds(boolean happened, double share, double chance) {
        return Math.log(happened ? share / chance : (1 - share) / (1 - chance));
    }
}
