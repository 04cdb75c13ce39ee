package likewise.infer;

import java.util.List;
import java.util.function.Supplier;
import likewise.infer.strands.StrandFit;
import likewise.infer.strands.StrandSearch;

/** Proposes strands that treat a melody and the left hand's chords apart, such as a duet or block harmony. */
record BothHandsReader(StrandSearch search) implements Reader {
    @Override
    public List<StrandProposal> propose(Inquiry inquiry) {
        if (inquiry.split.isEmpty()
                || inquiry.ranking
                        .best()
                        .filter(BothHandsReader::isExactWithoutSplit)
                        .isPresent()) {
            return List.of();
        }
        BothHands hands = new BothHands(
                search,
                inquiry.firstPair(),
                inquiry.split.getAsInt(),
                inquiry.layoutByVoice().landmarks(),
                inquiry.likeliestKey,
                inquiry.stepMillis);
        Ranking own = new Ranking(inquiry::soundsLive);
        for (Supplier<List<StrandFit>> next : hands.searches()) {
            if (own.best().filter(best -> best.accuracy().isFlawless()).isEmpty()) {
                own.add(inquiry.proposalsOf(next.get()));
            }
        }
        return own.all(StrandProposal.class).toList();
    }

    private static boolean isExactWithoutSplit(Proposal best) {
        return best.accuracy().isFlawless()
                && !(best instanceof StrandProposal strands
                        && !BothHands.needsNoSplit(strands.fit().strands()));
    }
}
