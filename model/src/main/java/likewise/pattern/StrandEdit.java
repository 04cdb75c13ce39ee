package likewise.pattern;

/** What a player has done to one strand. */
public record StrandEdit(boolean muted, int levelPercent, int octaves) {
    public static final StrandEdit NONE = new StrandEdit(false, 100, 0);

    public Strand applyTo(Strand strand) {
        return strand.with(
                        new Pitches(strand.pitch().rule(), strand.pitch().map().shifted(0, 12 * octaves)))
                .with(
                        strand.length(),
                        new Level.Factor(muted ? 0 : strand.level().factor() * levelPercent / 100));
    }
}
