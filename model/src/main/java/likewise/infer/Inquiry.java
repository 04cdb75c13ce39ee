package likewise.infer;

import java.util.List;
import java.util.OptionalInt;
import likewise.infer.judge.JudgeTuning;
import likewise.infer.steps.ChordChanges;
import likewise.infer.strands.Layout;
import likewise.infer.strands.StrandFit;
import likewise.infer.strands.StrandSearch;
import likewise.music.Key;
import likewise.music.PhrasePair;
import org.jspecify.annotations.Nullable;

/** One attempt to understand some pairs: what was shown, and what the readers have proposed so far. One thread uses it. */
final class Inquiry {
    final ShownPairs shown;
    final Key likeliestKey;
    final double stepMillis;
    final Ranking ranking = new Ranking(this::soundsLive);

    /** If there are several pairs, the finished inquiry into each of them alone. Otherwise this is empty. */
    final List<Inquiry> alone;

    /** The pitch between the two hands, if there is one pair and its phrase A is a melody over held chords. */
    final OptionalInt split;

    private @Nullable List<Layout> layoutsByChords;
    private @Nullable StrandFit bestPlain;

    Inquiry(ShownPairs shown, List<Inquiry> alone) {
        this.shown = shown;
        this.alone = alone;
        likeliestKey = shown.likeliestKey();
        stepMillis = shown.stepMillis();
        split = alone.isEmpty() ? BothHands.split(firstPair().a()) : OptionalInt.empty();
    }

    /** Whether a proposal sounds under phrase A as it was really played. Only strands that go round can fail to. */
    boolean soundsLive(Proposal proposal) {
        return !(proposal instanceof StrandProposal strands
                && LiveCheck.fallsSilent(strands.fit().strands(), shown.pairs(), stepMillis));
    }

    PhrasePair firstPair() {
        return shown.pairs().get(0);
    }

    /**
     * Whether a long search is unlikely to find anything better. That is so once a proposal gives phrase B back, exactly or as a
     * transcription, or is well supported by it.
     */
    boolean isSettled() {
        return ranking.all(Proposal.class).anyMatch(proposal -> proposal.isTranscription() && proposal.isPlayable())
                || ranking.best()
                        .filter(best -> evidence(best) > RankingTuning.SETTLING_EVIDENCE
                                || best.accuracy().isFlawless())
                        .isPresent();
    }

    /** Whether no further search for strands is worth its time, because an exact proposal has overwhelming support. */
    boolean isDecided() {
        return ranking.best()
                .filter(best -> !best.isTranscription()
                        && evidence(best) > RankingTuning.DECIDING_EVIDENCE
                        && best.accuracy().isFlawless())
                .isPresent();
    }

    /** How many nats a proposal saves against taking every note of phrase B for a slip. A steady hand adds nothing to that. */
    private double evidence(Proposal proposal) {
        return JudgeTuning.SLIP_COST
                        * shown.pairs().stream()
                                .mapToInt(pair -> pair.b().notes().size())
                                .sum()
                - proposal.cost()
                + Math.min(0, proposal.misfit());
    }

    /** The best strands for each pair alone, or none if some pair has no strands at all. */
    List<StrandFit> strandsOfEachPair() {
        List<StrandFit> fits = alone.stream()
                .flatMap(each -> each.ranking.nearestStrands().stream())
                .toList();
        return fits.size() == alone.size() ? fits : List.of();
    }

    /**
     * Lays phrase A on phrase B by where the chords change. Several pairs are laid one after another, each as it was read alone.
     */
    List<Layout> layoutsByChords() {
        if (layoutsByChords == null) {
            List<StrandFit> each = strandsOfEachPair();
            layoutsByChords = alone.isEmpty()
                    ? List.of(ChordChanges.layout(firstPair()))
                    : each.isEmpty() ? List.of() : StrandSearch.joinedLayouts(each);
        }
        return layoutsByChords;
    }

    /** Records the best plain strands, whose layout the later readers use too. */
    void notePlainStrands(StrandFit best) {
        bestPlain = best;
    }

    /** Returns how the best plain strands laid a single pair's phrase A on its B, which is by following one voice. */
    Layout layoutByVoice() {
        return bestPlain == null ? layoutsByChords().get(0) : bestPlain.layout();
    }

    /** Puts a cost on each of some strand fits. */
    List<StrandProposal> proposalsOf(List<StrandFit> fits) {
        return fits.stream()
                .map(fit -> new StrandProposal(fit, stepMillis, ReadingCosts.of(fit, this)))
                .toList();
    }
}
