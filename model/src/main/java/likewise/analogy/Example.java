package likewise.analogy;

import likewise.music.Phrase;
/** A phrase, and the same phrase changed. */
public record Example(Phrase a, Phrase b) {}
