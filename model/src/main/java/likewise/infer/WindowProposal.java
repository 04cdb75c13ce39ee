package likewise.infer;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import likewise.infer.strands.StrandFit;
import likewise.infer.windows.WindowAlternatives;
import likewise.infer.windows.WindowFit;
import likewise.infer.windows.WindowSearch;
import likewise.reading.Accuracy;
import likewise.reading.Alternative;
import likewise.reading.WindowReading;

/** A proposal of a window change. */
public final class WindowProposal extends Proposal {
    private final WindowFit fit;

    private final WindowSearch search;
    private final List<StrandFit> likeStrands;

    /**
     * @param search has the tied GAE decode another reading, if the player asks for one
     * @param likeStrands strands that were read from the same pairs. The reading can be edited as any of them that give its notes.
     */
    public WindowProposal(
            WindowFit fit, double stepMillis, double cost, WindowSearch search, List<StrandFit> likeStrands) {
        super(stepMillis, cost);
        this.fit = fit;
        this.search = search;
        this.likeStrands = likeStrands;
    }

    WindowFit fit() {
        return fit;
    }

    @Override
    public WindowReading reading() {
        WindowReading reading = fit.reading();
        return reading.editableAs(likeStrands.stream()
                .filter(strands -> strands.fault() == null && strands.key().equals(reading.key()))
                .flatMap(strands -> Stream.concat(Stream.of(strands.strands()), strands.pitchAlternatives().stream())));
    }

    @Override
    double misfit() {
        return fit.misfit();
    }

    @Override
    boolean isPlayable() {
        return fit.isPlayable();
    }

    @Override
    public int slips() {
        return fit.slips();
    }

    @Override
    Accuracy measureAccuracy() {
        return fit.accuracy();
    }

    /**
     * A pianist who plays a passage twice strikes a stray note or two, and takes it with another rubato. No strand should be invented
     * to explain those, so only a difference in notes, lengths or velocities counts against a window change.
     */
    @Override
    boolean countsAsExact() {
        return accuracy().differences().isEmpty() || fit.differsOnlyInTiming();
    }

    @Override
    List<Alternative> untried() {
        return WindowAlternatives.of(fit.attempt()).stream()
                .map(WindowAlternatives.OtherChange::alternative)
                .toList();
    }

    @Override
    Optional<Proposal> tryOut(String description) {
        return search.switchToAlternative(fit.attempt(), description)
                .map(attempt ->
                        new WindowProposal(fit.withAttempt(attempt), stepMillis(), cost(), search, likeStrands));
    }
}
