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

/**
 * A proposal of a window change.
 *
 * @param search has the tied GAE decode another reading, if the player asks for one
 * @param likeStrands strands that were read from the same pairs. The reading can be edited as any that give its notes.
 */
public record WindowProposal(
        WindowFit fit, double stepMillis, double cost, WindowSearch search, List<StrandFit> likeStrands)
        implements Proposal {
    @Override
    public WindowReading reading() {
        WindowReading reading = fit.reading();
        return reading.editableAs(likeStrands.stream()
                .filter(strands -> strands.fault() == null && strands.key().equals(reading.key()))
                .flatMap(strands -> Stream.concat(Stream.of(strands.strands()), strands.rivals().stream())));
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
        return fit.accuracy();
    }

    @Override
    public List<Alternative> untried() {
        return WindowAlternatives.of(fit.attempt()).stream()
                .map(WindowAlternatives.Other::words)
                .toList();
    }

    @Override
    public Optional<Proposal> tryOut(String description) {
        return search.settle(fit.attempt(), description)
                .map(attempt -> new WindowProposal(fit.with(attempt), stepMillis, cost, search, likeStrands));
    }
}
