package likewise.infer;

import java.util.List;
import likewise.gae.Routes;
import likewise.harmony.ChordFigure;
import likewise.infer.accompaniment.AccompanimentFit;
import likewise.infer.judge.JudgeTuning;
import likewise.infer.strands.StrandFit;
import likewise.infer.windows.WindowFit;
import likewise.infer.windows.WindowReplay;
import likewise.music.Pitch;
import likewise.music.PitchClasses;
import likewise.pattern.Accompaniment;
import likewise.pattern.Level;
import likewise.pattern.StrandSet;
import likewise.reading.Reading;
import likewise.reading.StrandReading;
import likewise.transformation.CMajor;
import likewise.transformation.Motion;
import likewise.transformation.NamedChange;

/**
 * Puts every kind of reading on one scale, in nats. A reading's cost is what it takes to say it, plus the judge's misfit, plus a
 * price for whatever a player would be unlikely to mean. {@link RankingTuning} has the numbers.
 */
final class ReadingCosts {
    /** Periods that differ by less than this many steps are the same. */
    private static final double SAME_PERIOD = 0.1;

    private ReadingCosts() {}

    /** Prices strands or a step pattern, beside the proposals that an inquiry already has. */
    static double of(StrandFit fit, Inquiry inquiry) {
        StrandSet strands = fit.strands();
        boolean mixesHands =
                inquiry.split.isPresent() && strands.split() == Pitch.COUNT && !BothHands.needsNoSplit(strands);
        double cost = fit.cost()
                + (strands.stepRhythm().isPresent() ? RankingTuning.STEP_PATTERN_COST : 0)
                + (hasUnrelatedPeriods(strands) && stepPatternFitsAsWell(fit, inquiry.ranking)
                        ? RankingTuning.UNRELATED_PERIODS_COST
                        : 0)
                + (mixesHands ? RankingTuning.MIXED_HANDS_COST : 0);
        return fit.fault() == null
                        && changesOnlyPitch(
                                fit, strands.strands().get(0).level().factor())
                ? cost
                        - looseness(fit.verdict().cost(), fit.verdict().slips())
                        + dissonance(new StrandReading(fit.key(), strands))
                : cost;
    }

    /** {@code strands} are the readings as strands that can be played, cheapest first. */
    static double of(WindowFit fit, List<StrandFit> strands, boolean hasClock) {
        NamedChange change = fit.attempt().change();
        if (change == null) {
            return fit.attempt().rollF1() >= RankingTuning.SURE_F1
                    ? -RankingTuning.UNJUDGED_COST
                    : RankingTuning.UNJUDGED_COST;
        }
        double own = fit.misfit() - looseness(fit.misfit(), fit.slips()) + WindowReplay.complexity(change);
        // Strands that change only the pitch give the same notes, so they must not win by how they happened to be laid
        // on B.
        double cost = strands.stream()
                .filter(other ->
                        changesOnlyPitch(other, fit.level()) && other.verdict().slips() >= fit.slips())
                .mapToDouble(other -> other.cost()
                        - looseness(other.verdict().cost(), other.verdict().slips())
                        - RankingTuning.TIE_MARGIN)
                .reduce(own, Math::min);
        return change.time().motion() == Motion.SAME
                ? cost + echoCost(change, strands, hasClock) + dissonance(fit.reading())
                : cost;
    }

    /**
     * A window change counts an echo in parts of phrase A, and gives it the level of its note. Strands count it on the clock, and
     * measure its level. So the window's echo is preferred only if there is neither a clock nor a change of level.
     */
    private static double echoCost(NamedChange change, List<StrandFit> strands, boolean hasClock) {
        boolean changesLevel = strands.stream()
                .limit(1)
                .flatMap(fit -> fit.strands().strands().stream())
                .anyMatch(strand -> !strand.level().equals(Level.Factor.SAME));
        return change.time().echoSteps() == 0
                ? 0
                : hasClock || changesLevel ? RankingTuning.ECHO_COST : -RankingTuning.ECHO_COST;
    }

    /**
     * An accompaniment can give any phrase B back, because it spells out a figure for each chord. It pays for each different chord
     * and for each of that chord's notes, so one rule that holds on several chords is cheaper.
     */
    static double of(AccompanimentFit fit) {
        List<Accompaniment.ShownChord> shown = fit.reading().accompaniment().shownChords();
        long differentChords = fit.differentChordCount();
        double notesPerChord = shown.stream()
                .mapToInt(chord -> chord.figure().tones().size())
                .average()
                .orElseThrow();
        double shareOnHeldBass =
                shown.stream().filter(ReadingCosts::keepsToTheHeldBass).count() / (double) shown.size();
        return RankingTuning.ACCOMPANIMENT_COST
                + RankingTuning.FURTHER_CHORD_COST * (differentChords - 1)
                + RankingTuning.SPELLED_NOTE_COST * notesPerChord * differentChords
                + RankingTuning.HELD_BASS_COST * shareOnHeldBass
                + RankingTuning.FOREIGN_NOTE_COST
                        * shown.stream()
                                .mapToLong(chord -> notesOutsideTheChord(chord.figure()))
                                .sum();
    }

    private static long notesOutsideTheChord(ChordFigure figure) {
        return figure.tones().stream()
                .filter(tone -> !PitchClasses.has(figure.chord().pitchClasses(), tone.pitch()))
                .count();
    }

    /** Whether a figure's lowest note is the lowest key that was held. */
    private static boolean keepsToTheHeldBass(Accompaniment.ShownChord chord) {
        return chord.figure().tones().stream()
                        .mapToInt(ChordFigure.Tone::pitch)
                        .min()
                        .orElseThrow()
                == chord.keys().get(0);
    }

    /** Whether every note sounds at once and as it was held, with all voices at about this level. */
    private static boolean changesOnlyPitch(StrandFit fit, double level) {
        return fit.strands().strands().stream().allMatch(strand -> strand.isPlain(level));
    }

    /**
     * Returns the part of a misfit that is forgiven to a reading which keeps the player's own timing and touch. Some further
     * strand can always explain a little of a pianist's rubato, and must not win by that.
     */
    private static double looseness(double misfit, int slips) {
        return RankingTuning.LOOSENESS_SHARE * Math.max(0, misfit - JudgeTuning.SLIP_COST * slips);
    }

    /** Strands that go round with periods that do not fit into one another can match almost any rhythm by chance. */
    private static boolean hasUnrelatedPeriods(StrandSet strands) {
        return strands.strands().stream()
                .anyMatch(strand -> strand.repeats()
                        && Math.abs(Math.IEEEremainder(strands.period(), strand.period())) > SAME_PERIOD);
    }

    /** Whether some step pattern that can be played fits phrase B to within one slip of some strands. */
    private static boolean stepPatternFitsAsWell(StrandFit fit, Ranking ranking) {
        return ranking.all(StrandProposal.class)
                .anyMatch(other -> other.isPlayable()
                        && other.fit().strands().stepRhythm().isPresent()
                        && other.misfit() < fit.verdict().cost() + JudgeTuning.SLIP_COST);
    }

    /**
     * Charges a harmony that would turn some note of the scale into a diminished chord, by putting the bass a diminished fifth below
     * it. The notes that phrase A shows are answered alike by every reading, so this cost decides only what the other notes get.
     */
    private static double dissonance(Reading reading) {
        Routes routes = reading.playable(reading.key()).routes();
        int shift = reading.key().shiftFromC();
        boolean isDiminished = CMajor.scaleOf(reading.key())
                .anyMatch(pitch -> routes.reached(pitch).stream()
                        .limit(1)
                        .anyMatch(bass -> (pitch - bass) % 12 == 6
                                && (CMajor.degree(pitch - shift) - CMajor.degree(bass - shift)) % 7 == 4));
        return isDiminished ? RankingTuning.DIMINISHED_COST : 0;
    }
}
