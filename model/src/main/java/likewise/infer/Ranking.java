package likewise.infer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import likewise.infer.strands.StrandFit;

/**
 * The one ranking of all the proposals for some pairs. Of those that can be played, the one with the lowest total wins. A total is
 * the proposal's own cost with two adjustments, each of which depends on the other proposals or is slow to work out. One thread
 * uses it.
 *
 * <ul>
 *   <li>A proposal that does not give phrase B exactly pays {@link RankingTuning#INEXACT_COST}.
 *   <li>A transcription has no misfit, because it copies even the player's unevenness. It is charged the misfit of the best other
 *       proposal instead, less a credit for each note that the other gets wrong, and for each chord that only serves to fix the other.
 * </ul>
 */
final class Ranking {
    private final List<Proposal> cheapestFirst = new ArrayList<>();
    private final Predicate<Proposal> soundsLive;
    private final IdentityHashMap<Proposal, Double> totals = new IdentityHashMap<>();

    /** {@code soundsLive} is a last, slow check, which only a proposal that may win has to pass. */
    Ranking(Predicate<Proposal> soundsLive) {
        this.soundsLive = soundsLive;
    }

    void add(List<? extends Proposal> proposals) {
        cheapestFirst.addAll(proposals);
        cheapestFirst.sort(Comparator.comparingDouble(Proposal::cost));
    }

    /** The proposals of one class, cheapest first. */
    <P extends Proposal> Stream<P> all(Class<P> type) {
        return cheapestFirst.stream().filter(type::isInstance).map(type::cast);
    }

    /** Returns the winner so far, or nothing if no proposal can be played. */
    Optional<Proposal> best() {
        Optional<Proposal> rule = lowest(all(Proposal.class).filter(proposal -> !proposal.isTranscription()));
        double charge = rule.map(Ranking::chargeBeside).orElse(0.0);
        return all(Proposal.class)
                .filter(proposal -> proposal.isTranscription() && proposal.isPlayable())
                .filter(proposal -> rule.isEmpty() || proposal.cost() + charge < total(rule.get()))
                .findFirst()
                .or(() -> rule);
    }

    /** Returns what a transcription pays, on top of its own cost, when it is compared with a rule. */
    private static double chargeBeside(Proposal rule) {
        return rule.misfit()
                - RankingTuning.WRONG_NOTE_CREDIT * rule.slips()
                - RankingTuning.FURTHER_CHORD_COST * (rule.chordsToFix() - 1);
    }

    /** Returns the winner among the strands and step patterns. */
    Optional<StrandProposal> bestStrands() {
        return lowest(all(StrandProposal.class));
    }

    private <P extends Proposal> Optional<P> lowest(Stream<P> byCost) {
        P best = null;
        double least = Double.POSITIVE_INFINITY;
        boolean hasSeenPlain = false;
        for (P proposal : byCost.filter(Proposal::isPlayable).toList()) {
            // Plain strands can be added to until they fit any slip exactly, so only the cheapest set of them competes.
            boolean competes = proposal.cost() < least && !(hasSeenPlain && proposal.isPlainStrands());
            if (competes && Double.isFinite(total(proposal))) {
                hasSeenPlain |= proposal.isPlainStrands();
                best = total(proposal) < least ? proposal : best;
                least = Math.min(least, total(proposal));
            }
        }
        return Optional.ofNullable(best);
    }

    private double total(Proposal proposal) {
        return totals.computeIfAbsent(
                proposal,
                each -> soundsLive.test(each)
                        ? each.cost() + (each.countsAsExact() ? 0 : RankingTuning.INEXACT_COST)
                        : Double.POSITIVE_INFINITY);
    }

    /** Returns the best strands, or if none can be played, those that rebuild most of phrase B. */
    Optional<StrandFit> nearestStrands() {
        return bestStrands()
                .or(() -> all(StrandProposal.class)
                        .filter(proposal -> !proposal.isPlayable())
                        .max(Comparator.comparingDouble(
                                proposal -> proposal.fit().verdict().f1())))
                .map(StrandProposal::fit);
    }
}
