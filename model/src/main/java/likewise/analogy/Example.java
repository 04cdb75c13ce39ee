package likewise.analogy;

import likewise.infer.windows.RollFits;
import likewise.music.Phrase;
import likewise.music.PhrasePair;
import likewise.music.RollPair;

/** A phrase, and the same phrase changed. */
public record Example(Phrase a, Phrase b) {
    /** The likeliest way to lay the two on rolls. */
    public RollPair rolls() {
        return RollFits.of(pair()).get(0).pairs().get(0);
    }

    PhrasePair pair() {
        return new PhrasePair(a, b);
    }
}
