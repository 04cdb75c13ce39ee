package likewise.realtime.jsyn;

import likewise.realtime.settings.Patch;

/**
 * The settings that make a {@link Patch} out of two-operator FM. Times are in seconds, and a decay or a release is the
 * time to fall by 90 dB.
 *
 * @param ratio the modulator's frequency divided by the note's
 * @param depth the modulation at full velocity, in half turns of phase
 * @param depthDecay how long the modulation takes to decay
 * @param lastingDepth the share of the modulation that stays while the note is held
 * @param sustain the share of the loudness that stays while the note is held
 */
record FmPatch(
        double ratio,
        double depth,
        double depthDecay,
        double lastingDepth,
        double attack,
        double decay,
        double sustain,
        double release) {
    static final FmPatch WOOD_BLOCK = new FmPatch(2.7, 0.3, 0.05, 0, 0.0005, 0.12, 0, 0.12);

    static FmPatch of(Patch patch) {
        return switch (patch) {
            case PIANO -> new FmPatch(1, 0.42, 7, 0.08, 0.002, 9, 0, 0.4);
            case ELECTRIC -> new FmPatch(3, 0.26, 3, 0.05, 0.002, 11, 0, 0.5);
            case VIBES -> new FmPatch(4, 0.2, 1.2, 0, 0.001, 8, 0, 0.9);
            case ORGAN -> new FmPatch(2, 0.25, 0.6, 0.7, 0.006, 1, 0.55, 0.15);
            case PAD -> new FmPatch(1.003, 0.3, 12, 0.6, 0.18, 6, 0.6, 1.8);
        };
    }
}
