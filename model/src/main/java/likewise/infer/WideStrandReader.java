package likewise.infer;

import java.util.ArrayList;
import java.util.List;
import likewise.infer.strands.Layout;
import likewise.infer.strands.LayoutFinder;
import likewise.infer.strands.StrandSearch;
import likewise.music.Strokes;

/**
 * Proposes strands with any origin or condition, such as a bass from the root or a range of keys. That search is slow and gives
 * chance more room, so it runs only while the inquiry is not settled.
 */
record WideStrandReader(StrandSearch search) implements Reader {
    @Override
    public List<StrandProposal> propose(Inquiry inquiry) {
        if (inquiry.isSettled() || inquiry.split.isPresent()) {
            return List.of();
        }
        List<Layout> layouts = inquiry.alone.isEmpty() ? layoutsOfOnePair(inquiry) : inquiry.layoutsByChords();
        return inquiry.proposalsOf(search.readWidely(layouts, inquiry.likeliestKey, inquiry.stepMillis));
    }

    /** If phrase B has fewer strokes than A, a condition may have left some of A's chords without an answer. */
    private static List<Layout> layoutsOfOnePair(Inquiry inquiry) {
        Layout byVoice = inquiry.layoutByVoice();
        List<Layout> others = new ArrayList<>(inquiry.layoutsByChords());
        if (Strokes.of(inquiry.firstPair().b()).size() < byVoice.chordCount()) {
            others.add(LayoutFinder.sparse(inquiry.firstPair()));
        }
        List<Layout> different = new ArrayList<>(List.of(byVoice));
        for (Layout layout : others) {
            if (different.stream().noneMatch(layout::hasSameLandmarksAs)) {
                different.add(layout);
            }
        }
        return different;
    }
}
