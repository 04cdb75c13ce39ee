package likewise.legacy;

import java.util.List;
import java.util.stream.Stream;
import likewise.harmony.ChordFigure;
import likewise.infer.AccompanimentProposal;
import likewise.infer.Conclusion;
import likewise.infer.StrandProposal;
import likewise.music.PitchClasses;
import likewise.pattern.Accompaniment;
import likewise.pattern.Strand;
import likewise.pattern.StrandSet;
import likewise.reading.AccompanimentReading;
import likewise.transformation.CMajor;

/** Chooses between an accompaniment and the best other reading, as presets of version 4 were read. */
final class AccompanimentVote {
    /** Up to this many regular strands count as short. A broken chord that goes round may have one more, for a seventh. */
    private static final int SHORT_STRANDS = 3;

    private AccompanimentVote() {}

    /**
     * A window change always wins. Strands need two things in their favour, out of being short and each chord that confirms
     * them. Playing as the accompaniment does may stand for one of the two, and strands with unrelated periods must do that.
     */
    static Conclusion choose(AccompanimentProposal accompaniment, Conclusion other) {
        if (!(other.chosen() instanceof StrandProposal strands)) {
            return other;
        }
        AccompanimentReading voiced = accompaniment.reading();
        List<ChordFigure> figures = voiced.accompaniment().shownChords().stream()
                .map(Accompaniment.ShownChord::figure)
                .toList();
        StrandSet set = strands.fit().strands();
        StrandSet inItsKey = strands.reading().movedTo(voiced.key()).strands();
        long confirming =
                figures.stream().map(figure -> figure.chord().id()).distinct().count() - chordsToFix(set);
        long support =
                confirming + (isShort(set, accompaniment.fit().verdict().b().size()) || isArpeggio(set) ? 1 : 0);
        int rounds = showsHowItGoesOn(set, figures) ? 1 : 2;
        boolean strandsWin = strands.slips() <= notesOutsideChords(figures) + (support > 2 ? 1 : 0)
                && support > 0
                && ((support > 1 && isRegular(set)) || Replay.agree(voiced.accompaniment(), inItsKey, rounds));
        if (!strandsWin) {
            return new Conclusion(accompaniment, List.of(strands.movedTo(voiced.key())));
        }
        return confirming > 0
                ? other
                : new Conclusion(
                        strands,
                        Stream.concat(
                                        Stream.of(accompaniment.movedTo(
                                                strands.fit().key())),
                                        other.rivals().stream())
                                .toList());
    }

    /** One chord fixes a figure that only moves its keys. It takes a second to fix a drone, a mirror, a fold or a range. */
    private static int chordsToFix(StrandSet set) {
        return set.strands().stream()
                        .anyMatch(strand -> strand.pitch().rule().sign() < 1
                                || strand.pitch().rule().isTable()
                                || strand.pitch().origin().folds()
                                || strand.selector().condition() != null)
                ? 2
                : 1;
    }

    /** Whether the strands are an effect, or else are few, regular and give two of B's notes each. */
    private static boolean isShort(StrandSet set, int notesOfB) {
        int count = set.strands().size();
        return isEffect(set)
                || (isRegular(set)
                        && count <= SHORT_STRANDS + (set.repeats() && set.breaksChords() ? 1 : 0)
                        && notesOfB >= 2 * count);
    }

    /** Whether the strands play the very keys that are held, and go on from them for an octave at most, but never below. */
    private static boolean isArpeggio(StrandSet set) {
        return isRegular(set)
                && set.strands().size() <= 2 * set.chordSize()
                && set.with(set.strands().stream().filter(Strand::isUnison).toList())
                        .soundsEveryRank()
                && set.strands().stream().allMatch(strand -> strand.pitch().target(CMajor.MIDDLE_C) >= CMajor.MIDDLE_C);
    }

    /** Whether the strands treat every key of a chord alike. */
    private static boolean isEffect(StrandSet set) {
        return set.strands().stream().noneMatch(strand -> strand.selector().goesByRank());
    }

    /** Whether the strands all sound once, or all go round a whole number of times within the slowest. */
    private static boolean isRegular(StrandSet set) {
        return isEffect(set)
                || !set.repeats()
                || set.strands().stream()
                        .allMatch(strand -> strand.repeats()
                                && Math.abs(Math.IEEEremainder(set.period(), strand.period())) < ChordFigure.SAME_TIME);
    }

    /** Whether phrase B shows what the strands do under a longer chord. */
    private static boolean showsHowItGoesOn(StrandSet set, List<ChordFigure> figures) {
        return figures.stream().map(ChordFigure::lengthSteps).distinct().count() > 1
                || (isRegular(set) && 2 * set.period() < figures.get(0).lengthSteps() + 1);
    }

    /** Only these notes may be slips. A note of the chord was more likely meant, in a figure that differs from chord to chord. */
    private static long notesOutsideChords(List<ChordFigure> figures) {
        return figures.stream()
                .mapToLong(figure -> figure.tones().stream()
                        .filter(tone -> !PitchClasses.has(figure.chord().pitchClasses(), tone.pitch()))
                        .count())
                .sum();
    }
}
