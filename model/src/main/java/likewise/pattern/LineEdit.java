package likewise.pattern;

/** What the player has done to one strand or part: muted it, scaled its velocities, or moved it by octaves. */
public record LineEdit(boolean muted, int levelPercent, int octaves) {
    public static final LineEdit NONE = new LineEdit(false, 100, 0);

    public Strand applyTo(Strand strand) {
        return strand.with(strand.pitch().raised(octaves))
                .with(strand.length(), strand.level().scaled(muted ? 0 : levelPercent));
    }
}
