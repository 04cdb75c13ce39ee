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
import org.jspecify.annotations.Nullable;

/** A proposal of a window change. One thread uses it. */
public final class WindowProposal implements Proposal {
    private final WindowFit fit;
    private final double stepMillis;
    private final double cost;
    private final WindowSearch search;
    private final List<StrandFit> likeStrands;
    private @Nullable Accuracy accuracy;

    /**
     * @param search has the tied GAE decode another reading, if the player asks for one
     * @param likeStrands strands that were read from the same pairs. The reading can be edited as any of them that give its notes.
     */
    public WindowProposal(
            WindowFit fit, double stepMillis, double cost, WindowSearch search, List<StrandFit> likeStrands) {
        this.fit = fit;
        this.stepMillis = stepMillis;
        this.cost = cost;
        this.search = search;
        this.likeStrands = likeStrands;
    }

    WindowFit fit() {
        return fit;
    }

    @Override
    public double stepMillis() {
        return stepMillis;
    }

    @Override
    public double cost() {
        return cost;
    }

    @Override
    public WindowReading reading() {
        WindowReading reading = fit.reading();
        return reading.editableAs(likeStrands.stream()
                .filter(strands -> strands.fault() == null && strands.key().equals(reading.key()))
                .flatMap(strands -> Stream.concat(Stream.of(strands.strands()), strands.pitchAlternatives().stream())));
    }

    @Override
    public double misfit() {
        return fit.misfit();
    }

    @Override
    public boolean isPlayable() {
        return fit.isPlayable();
    }

    @Override
    public int slips() {
        return fit.slips();
    }

    @Override
    public Accuracy accuracy() {
        if (accuracy == null) {
            accuracy = fit.accuracy();
        }
        return accuracy;
    }

    /** A pianist who plays a passage twice strikes a stray note or two, and no strand should be invented to explain those. */
    @Override
    public boolean countsAsExact() {
        return accuracy().differences().isEmpty();
    }

    @Override
    public List<Alternative> untried() {
        return WindowAlternatives.of(fit.attempt()).stream()
                .map(WindowAlternatives.OtherChange::alternative)
                .toList();
    }

    @Override
    public Optional<Proposal> tryOut(String description) {
        return search.switchToAlternative(fit.attempt(), description)
                .map(attempt -> new WindowProposal(fit.withAttempt(attempt), stepMillis, cost, search, likeStrands));
    }
}
