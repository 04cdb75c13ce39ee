package likewise.pattern;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The rule for how loud a strand's notes are. */
public sealed interface Level {

    /** Returns the velocity of the answer to a key, from 1 to 127, or 0 for no note. */
    int velocity(NoteContext note);

    /** Returns about how many times as loud the answers are as their keys. */
    double factor();

    /** Returns this level at so many per cent. At 0 the result gives no note, and its factor is 0. */
    Level scaled(int percent);

    /** Whether this level does no more than multiply every velocity by about some factor. */
    default boolean isAbout(double other) {
        return false;
    }

    /** Returns this level with any times of its own multiplied by a factor. */
    default Level stretched(double factor) {
        return this;
    }

    /** Returns words such as ", softer", or an empty string if there is nothing to say. */
    default String describe() {
        return Math.abs(factor() - 0.5) < 0.02
                ? ", softer by half"
                : factor() < 1 ? ", softer" : factor() > 1 ? ", louder" : "";
    }

    /**
     * Rounds a velocity into the range from 1 to 127. A half is rounded up, even where a product falls just short of
     * it.
     */
    static int rounded(double velocity) {
        return (int) Math.max(1, Math.min(127, Math.round(velocity + 1e-9)));
    }

    /**
     * Multiplies the key's velocity by a factor. At 0 the strand is not heard, but still takes its turn in the figure.
     */
    record Factor(double factor) implements Level {
        public static final Level SAME = new Factor(1);

        @Override
        public int velocity(NoteContext note) {
            return factor == 0 ? 0 : rounded(note.velocity * factor);
        }

        @Override
        public Level scaled(int percent) {
            return new Factor(factor * percent / 100);
        }

        @Override
        public boolean isAbout(double other) {
            return Math.abs(factor / other - 1) < 0.1;
        }
    }

    /**
     * Gives the velocity {@code offset + gain * 127 * (velocity / 127) ^ power}. With a power of 1 that is a straight
     * line, and with no gain it is a fixed velocity.
     */
    final class Curve implements Level {
        /** The velocity, mezzo forte, at which a curve is compared with other levels and described. */
        private static final int MIDDLE = 80;

        private final double offset;
        private final double gain;
        private final double power;
        private final int[] velocities = new int[128];

        public Curve(double offset, double gain, double power) {
            this.offset = offset;
            this.gain = gain;
            this.power = power;
            Arrays.setAll(velocities, velocity -> rounded(offset + gain * 127 * Math.pow(velocity / 127.0, power)));
        }

        public double offset() {
            return offset;
        }

        public double gain() {
            return gain;
        }

        public double power() {
            return power;
        }

        @Override
        public int velocity(NoteContext note) {
            return velocities[note.velocity];
        }

        @Override
        public double factor() {
            return (double) velocities[MIDDLE] / MIDDLE;
        }

        @Override
        public Level scaled(int percent) {
            return percent == 0 ? new Factor(0) : new Curve(offset * percent / 100, gain * percent / 100, power);
        }

        @Override
        public String describe() {
            if (gain == 0) {
                return ", always at velocity " + velocities[MIDDLE];
            }
            if (gain < 0) {
                return ", soft for loud and loud for soft";
            }
            if (power != 1) {
                return power < 1 ? ", with soft notes lifted" : ", with soft notes softer still";
            }
            return Math.abs(gain - 1) < 0.1
                    ? ", " + (offset < 0 ? "softer" : "louder") + " by " + Math.abs(velocities[MIDDLE] - MIDDLE)
                    : ", with velocities from " + velocities[1] + " to " + velocities[127];
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Curve curve && Arrays.equals(velocities, curve.velocities);
        }

        @Override
        public int hashCode() {
            return Arrays.hashCode(velocities);
        }
    }

    /**
     * A fade or a swell. It starts at another level, goes evenly to a share of that over so many steps of a figure, and
     * stays there.
     */
    record Ramp(Level from, double share, double steps) implements Level {
        @Override
        public int velocity(NoteContext note) {
            return rounded(from.velocity(note) * (1 + (share - 1) * Math.min(1, note.elapsedSteps / steps)));
        }

        @Override
        public double factor() {
            return from.factor();
        }

        @Override
        public Level scaled(int percent) {
            return percent == 0 ? new Factor(0) : new Ramp(from.scaled(percent), share, steps);
        }

        @Override
        public Level stretched(double factor) {
            return new Ramp(from, share, steps * factor);
        }

        @Override
        public String describe() {
            return share < 1 ? ", fading" : ", swelling";
        }
    }
}
