package likewise.infer;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import likewise.infer.strands.StrandFit;
import likewise.music.Key;
import likewise.pattern.Origin;
import likewise.pattern.StrandSet;

/** Gathers the readings that the player is offered beside the winner. */
final class Rivals {
    private Rivals() {}

    /** Returns the rivals, in the winner's key and the likeliest first. A window change finds its own rivals by theory. */
    static List<Proposal> of(Proposal winner, Ranking ranking) {
        Key key = winner.reading().key();
        List<Proposal> rivals = new ArrayList<>();
        if (winner instanceof AccompanimentProposal) {
            ranking.bestStrands().ifPresent(strands -> rivals.add(strands.movedTo(key)));
        } else if (winner instanceof StrandProposal strands) {
            // A second chord would have told an accompaniment from strands.
            ranking.all(AccompanimentProposal.class)
                    .findFirst()
                    .filter(accompaniment ->
                            accompaniment.isPlayable() && accompaniment.fit().differentChordCount() == 1)
                    .ifPresent(accompaniment -> rivals.add(accompaniment.movedTo(key)));
            rivals.addAll(strands.variants());
            ranking.all(StrandProposal.class)
                    .filter(other -> isClose(other, strands))
                    .forEach(rivals::add);
            otherOrigins(strands.fit()).forEach(other -> rivals.add(strands.withStrands(other)));
        }
        return rivals;
    }

    /** Rivals are compared as they were judged, without the costs that only serve to choose between kinds of reading. */
    private static boolean isClose(StrandProposal other, StrandProposal winner) {
        return other.isPlayable()
                && other.fit().cost() < winner.fit().cost() + RankingTuning.RIVAL_COST
                && other.slips() <= winner.slips()
                && other.fit().key().equals(winner.fit().key());
    }

    /**
     * Search never proposes an origin that gives the same notes for phrase A as the held keys do. This finds those that would
     * have been close rivals. For example, a bass that was shown only on chords in root position may be meant from the root.
     */
    private static Stream<StrandSet> otherOrigins(StrandFit fit) {
        StrandSet strands = fit.strands();
        boolean picksVoices = strands.strands().stream()
                .allMatch(strand -> strand.selector().goesByRank()
                        && strand.pitch().origin().equals(Origin.PLAYED));
        return Origin.KINDS.stream()
                .filter(origin ->
                        picksVoices && !origin.equals(Origin.PLAYED) && origin.cost() <= RankingTuning.RIVAL_COST)
                .filter(origin -> fit.layout().sources().stream()
                        .allMatch(source -> origin.pitch(source.context()) == source.pitch()
                                && origin.rank(source.context()) == source.context().rank))
                .map(strands::countedFrom);
    }
}
