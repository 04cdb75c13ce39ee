package likewise.music;

/** A phrase and its changed form. */
public record PhrasePair(Phrase a, Phrase b) {}
