package likewise.infer;

import java.util.List;
import likewise.infer.strands.StrandFit;
import likewise.infer.windows.WindowAttempt;
import likewise.infer.windows.WindowFit;
import likewise.infer.windows.WindowSearch;

/** Proposes the one change of a window that the tied GAE reads, such as a transposition, a retrograde or half time. */
record WindowReader(WindowSearch search) implements Reader {
    @Override
    public List<WindowProposal> propose(Inquiry inquiry) {
        ShownPairs shown = inquiry.shown;
        List<WindowAttempt> alone = inquiry.alone.isEmpty()
                ? List.of(search.read(inquiry.firstPair(), shown.key()))
                : inquiry.alone.stream()
                        .flatMap(each -> each.ranking.all(WindowProposal.class))
                        .map(proposal -> proposal.fit().attempt())
                        .toList();
        WindowFit fit = WindowFit.judged(shown.pairs(), alone, search.read(shown.pairs(), alone, shown.key()));
        List<StrandFit> strands = inquiry.ranking
                .all(StrandProposal.class)
                .filter(Proposal::isPlayable)
                .map(StrandProposal::fit)
                .toList();
        return List.of(new WindowProposal(
                fit,
                fit.stepMillis(inquiry.stepMillis, shown.hasClock()),
                ReadingCosts.of(fit, strands, shown.hasClock()),
                search,
                strands.stream().limit(1).toList()));
    }
}
