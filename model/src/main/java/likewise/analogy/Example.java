package likewise.analogy;

import likewise.infer.windows.RollFits;
import likewise.music.Phrase;
import likewise.music.PhrasePair;
import likewise.music.RollPair;

/** A pair: phrase A, and phrase B, which is the same phrase changed. */
public record Example(Phrase a, Phrase b) {
    /** Returns the likeliest way to lay the two phrases on piano rolls. */
    public RollPair rolls() {
        return RollFits.of(pair()).get(0).rolls().get(0);
    }

    PhrasePair pair() {
        return new PhrasePair(a, b);
    }
}
