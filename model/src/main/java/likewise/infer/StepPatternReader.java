package likewise.infer;

import java.util.List;
import java.util.function.Function;
import likewise.infer.steps.StepSearch;
import likewise.infer.strands.Layout;
import likewise.infer.strands.StrandSearch;

/**
 * Proposes step patterns.
 *
 * @param layouts gives the ways of laying phrase A on phrase B that are to be tried
 */
record StepPatternReader(StrandSearch search, Function<Inquiry, List<Layout>> layouts) implements Reader {
    @Override
    public List<StrandProposal> propose(Inquiry inquiry) {
        return inquiry.proposalsOf(layouts.apply(inquiry).stream()
                .flatMap(layout -> StepSearch.read(search, layout, inquiry.likeliestKey, inquiry.stepMillis).stream())
                .toList());
    }

    /** Returns the layout that follows one voice, if that differs from the layout by chords and a better reading is still wanted. */
    static List<Layout> secondLayout(Inquiry inquiry) {
        boolean hasExactStrands = inquiry.ranking
                .bestStrands()
                .filter(best -> best.accuracy().isFlawless())
                .isPresent();
        if (!inquiry.alone.isEmpty() || inquiry.split.isPresent() || hasExactStrands) {
            return List.of();
        }
        Layout byVoice = inquiry.layoutByVoice();
        return byVoice.measures().beatMillis() > 0
                        || byVoice.hasSameLandmarksAs(inquiry.layoutsByChords().get(0))
                ? List.of()
                : List.of(byVoice);
    }
}
