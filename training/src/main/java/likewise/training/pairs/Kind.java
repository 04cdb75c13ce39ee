package likewise.training.pairs;

import likewise.music.Pitch;

/** A family of generated changes, with the kind of phrase that it is shown on. */
public enum Kind {
    HARMONY("voices in parallel, mirrored or fixed"),
    TABLE("a note or chord for each degree"),
    ECHO("echoes and canons"),
    ORNAMENT("ornaments"),
    REPEAT("trills and repeated notes"),
    BROKEN("broken chords"),
    VOICING("voicings and accompaniments"),
    FEEL("on and off the beat"),
    MIXED("any plain strands at all"),
    CHORDAL("from the root, folded, or in chord steps"),
    RANGES("for some keys, velocities or chords"),
    MELODY("a melody's harmony from its chord");

    private final String label;

    Kind(String label) {
        this.label = label;
    }

    /** Whether it needs more than the plain kinds of strand. */
    public boolean isWide() {
        return this == CHORDAL || this == RANGES || this == MELODY;
    }

    /** The keys from this pitch up are a melody. */
    public int split() {
        return this == MELODY ? PhraseGenerator.SPLIT : Pitch.COUNT;
    }

    public String label() {
        return label;
    }
}
