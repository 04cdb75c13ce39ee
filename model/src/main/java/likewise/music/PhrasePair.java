package likewise.music;

/** What the player shows Likewise: phrase A, and its changed form, phrase B. */
public record PhrasePair(Phrase a, Phrase b) {}
