package likewise.infer;

import java.util.List;

/** Proposes readings of one kind. A reader never chooses between kinds: it puts a cost on each proposal, and the ranking picks. */
interface Reader {
    /**
     * Returns proposals in any order, or none. Those that cannot be played are included, since a refusal is worded from the
     * nearest. A reader may search less, or not at all, if the inquiry is already {@link Inquiry#isSettled settled}.
     */
    List<? extends Proposal> propose(Inquiry inquiry);
}
