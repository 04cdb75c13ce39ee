package likewise.pattern;

/**
 * What it costs to say each part of a strand, in nats; the cheaper of two readings is the simpler. They were set so
 * that a short pair takes the reading that docs/playing.md promises. The strand GAE is taught by them too.
 */
public final class Costs {
    public static final double STRAND = 3;
    public static final double DELAY_OR_PERIOD = 1.5;
    static final double VOICE = 1;
    static final double BEAT = 2;
    static final double OCTAVES = 1;
    static final double SEMITONES = 2.6;
    static final double SCALE_STEPS = 3;
    static final double DRONE = 3.4;
    static final double SCALE_MIRROR = 4;
    static final double MIRROR = 4.4;
    static final double TABLE = 12;

    private Costs() {}
}
