package likewise.infer;

import java.util.List;
import likewise.infer.accompaniment.AccompanimentSearch;

/** Proposes an accompaniment, if each phrase A is a row of block chords. */
record AccompanimentReader(AccompanimentSearch search) implements Reader {
    @Override
    public List<AccompanimentProposal> propose(Inquiry inquiry) {
        if (inquiry.split.isPresent() || inquiry.alone.stream().anyMatch(each -> each.split.isPresent())) {
            return List.of();
        }
        return search.read(inquiry.shown.pairs(), inquiry.likeliestKey, inquiry.stepMillis).stream()
                .map(fit -> new AccompanimentProposal(fit, inquiry.stepMillis, ReadingCosts.of(fit)))
                .toList();
    }
}
