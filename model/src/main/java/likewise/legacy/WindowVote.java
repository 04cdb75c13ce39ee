package likewise.legacy;

import java.util.List;
import java.util.stream.IntStream;
import likewise.gae.Routes;
import likewise.infer.strands.StrandFit;
import likewise.infer.windows.WindowFit;
import likewise.infer.windows.WindowReplay;
import likewise.music.Key;
import likewise.pattern.Level;
import likewise.pattern.Strand;
import likewise.reading.Reading;
import likewise.reading.StrandReading;
import likewise.transformation.CMajor;
import likewise.transformation.Motion;
import likewise.transformation.NamedChange;

/** Chooses between a window change and the best strands, as presets of versions 2 to 4 were read. */
final class WindowVote {
    /** A change that has no name wins from this F1 over its rolls. */
    private static final double SURE_F1 = 0.95;

    /** Strands that are not plain must beat a window change by this share of their own misfit. */
    private static final double LOOSE_MARGIN = 0.4;

    private WindowVote() {}

    /** Both the window change and the strands must be playable. */
    static boolean windowWins(WindowFit window, StrandFit fit, boolean hasClock) {
        NamedChange change = window.attempt().change();
        if (change == null) {
            return window.attempt().rollF1() >= SURE_F1;
        }
        List<Strand> strands = fit.strands().strands();
        int moreSlips = window.slips() - fit.verdict().slips();
        if (change.time().motion() == Motion.SAME && change.time().echoSteps() > 0) {
            return !hasClock
                    && moreSlips <= 0
                    && strands.stream().allMatch(strand -> strand.level().equals(Level.Factor.SAME));
        }
        boolean isPlain = strands.stream().allMatch(strand -> strand.isPlain(window.level()));
        if (isPlain && moreSlips <= 0) {
            return moreSlips < 0
                    || change.time().motion() != Motion.SAME
                    || diminishedBasses(window.reading())
                            <= diminishedBasses(new StrandReading(fit.key(), fit.strands()));
        }
        double margin = isPlain ? 0 : LOOSE_MARGIN * Math.max(0, fit.verdict().cost());
        return window.misfit() + WindowReplay.complexity(change) < fit.cost() + margin;
    }

    /** Counts the notes of the scale whose answer has its bass a diminished fifth below them. */
    private static long diminishedBasses(Reading reading) {
        Routes routes = reading.playable(reading.key()).routes();
        int shift = reading.key().shiftFromC();
        return IntStream.range(0, 12)
                .filter(Key.C_MAJOR::contains)
                .filter(pitch -> routes.reached(pitch + shift).stream()
                        .limit(1)
                        .map(bass -> bass - shift)
                        .anyMatch(bass ->
                                (pitch - bass) % 12 == 6 && (CMajor.degree(pitch) - CMajor.degree(bass)) % 7 == 4))
                .count();
    }
}
