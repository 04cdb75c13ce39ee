package likewise.pattern;

/** What a player has done to one strand. */
public record StrandEdit(boolean muted, int levelPercent, int octaves) {
    public static final StrandEdit NONE = new StrandEdit(false, 100, 0);

    public Strand applyTo(Strand strand) {
        Pitches moved = new Pitches(strand.pitch().rule(), strand.pitch().map().shifted(0, 12 * octaves));
        return strand.with(moved).with(strand.length(), strand.level().scaled(muted ? 0 : levelPercent));
    }
}
