package likewise.training.pairs;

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
    MIXED("any strands at all");

    private final String label;

    Kind(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
