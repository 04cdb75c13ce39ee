package likewise.infer;

import java.util.List;
import likewise.infer.strands.StrandFit;
import likewise.infer.strands.StrandSearch;

/** Proposes strands that count their pitch from the held key and have no condition. Most changes need no more. */
record PlainStrandReader(StrandSearch search) implements Reader {
    @Override
    public List<StrandProposal> propose(Inquiry inquiry) {
        if (inquiry.isDecided()) {
            return List.of();
        }
        List<StrandFit> bestFirst = inquiry.alone.isEmpty() ? ofOnePair(inquiry) : ofSeveralPairs(inquiry);
        bestFirst.stream().findFirst().ifPresent(inquiry::notePlainStrands);
        return inquiry.proposalsOf(bestFirst);
    }

    private List<StrandFit> ofOnePair(Inquiry inquiry) {
        boolean isSecondOpinion = inquiry.isSettled() || inquiry.split.isPresent();
        return search.read(
                inquiry.firstPair(),
                inquiry.shown.key(),
                inquiry.stepMillis,
                isSecondOpinion ? StrandSearch.Effort.BRIEF : StrandSearch.Effort.USUAL);
    }

    private List<StrandFit> ofSeveralPairs(Inquiry inquiry) {
        List<StrandFit> each = inquiry.strandsOfEachPair();
        return each.isEmpty()
                ? List.of()
                : search.read(inquiry.shown.pairs(), each, inquiry.shown.key(), inquiry.stepMillis);
    }
}
