package likewise.infer;

import java.util.ArrayList;
import java.util.List;
import likewise.gae.Networks;
import likewise.infer.accompaniment.AccompanimentSearch;
import likewise.infer.strands.StrandSearch;
import likewise.infer.windows.WindowSearch;

/** Reads pairs with every reader that a checkpoint has the network for. Thread-safe. */
public final class Readers {
    /** The quick readers come first, so that the slow ones can be spared. */
    private final List<Reader> inOrder = new ArrayList<>();

    public Readers(Networks networks) {
        if (networks.voicing() != null) {
            inOrder.add(new AccompanimentReader(new AccompanimentSearch(networks.voicing())));
        }
        StrandSearch strands = networks.strands() == null ? null : new StrandSearch(networks.strands());
        if (strands != null) {
            inOrder.add(new StepPatternReader(strands, Inquiry::layoutsByChords));
            inOrder.add(new PlainStrandReader(strands));
        }
        inOrder.add(new WindowReader(new WindowSearch(networks.windows())));
        if (strands != null) {
            inOrder.add(new BothHandsReader(strands));
            inOrder.add(new StepPatternReader(strands, StepPatternReader::secondLayout));
            inOrder.add(new WideStrandReader(strands));
        }
    }

    /**
     * Finds one reading for all the pairs. Each of several pairs must first be understood alone.
     *
     * @throws likewise.LikewiseException with the reason, if no reading can be played
     */
    public Conclusion read(ShownPairs shown) {
        List<Inquiry> alone = shown.pairs().stream()
                .map(pair -> inquire(new ShownPairs(List.of(pair), shown.key(), shown.bpm()), List.of()))
                .toList();
        Inquiry inquiry = alone.size() == 1 ? alone.get(0) : inquire(shown, alone);
        Proposal best = inquiry.ranking.best().orElseThrow();
        return new Conclusion(best, Rivals.of(best, inquiry.ranking));
    }

    /** Returns an inquiry that has a winner, or throws its refusal. */
    private Inquiry inquire(ShownPairs shown, List<Inquiry> alone) {
        Inquiry inquiry = new Inquiry(shown, alone);
        inOrder.forEach(reader -> inquiry.ranking.add(reader.propose(inquiry)));
        if (inquiry.ranking.best().isEmpty()) {
            throw Refusals.of(inquiry);
        }
        return inquiry;
    }
}
