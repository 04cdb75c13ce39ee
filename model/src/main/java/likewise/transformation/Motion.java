package likewise.transformation;

import likewise.music.Roll;

/** The ways in which a window's steps can be rearranged, simplest first. Presets store these constants by name. */
public enum Motion {
    SAME("same time"),
    RETROGRADE("retrograde"),
    HALF("half time"),
    DOUBLE("double time");

    private final String label;

    Motion(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** Rearranges one {@link Roll#row} of a window. Half time fills sixteen steps, and double time fills four. */
    public int apply(int row) {
        int result = 0;
        for (int steps = row; steps != 0; steps &= steps - 1) {
            int step = Integer.numberOfTrailingZeros(steps);
            result |= switch (this) {
                case SAME -> 1 << step;
                case RETROGRADE -> 1 << (Roll.STEPS - 1 - step);
                case HALF -> 3 << (2 * step);
                case DOUBLE -> 1 << (step / 2);
            };
        }
        return result;
    }
}
