package likewise.realtime.ports.jack;

import java.util.Arrays;

/**
 * How long a song's bars have turned out to be, in quarter notes, since Ardour 7 states its first metre throughout. A bar
 * that has not been heard is as long as the one before it.
 */
final class BarLengths {
    private static final int BARS = 4096;

    /** By bar, or 0. */
    private final double[] heard = new double[BARS];

    /** Forgets them all, and gives the first bar's. */
    void reset(double quarters) {
        Arrays.fill(heard, 0);
        heard[1] = quarters;
    }

    void set(int bar, double quarters) {
        heard[index(bar)] = quarters;
    }

    double of(int bar) {
        int known = index(bar);
        while (known > 1 && heard[known] == 0) {
            known--;
        }
        return heard[known];
    }

    /** The bar at which a bar's metre began. */
    int firstLike(int bar) {
        double length = of(bar);
        int first = 1;
        for (int i = index(bar); i >= 1 && (heard[i] == 0 || heard[i] == length); i--) {
            first = heard[i] == 0 ? first : i;
        }
        return first;
    }

    private static int index(int bar) {
        return Math.max(1, Math.min(bar, BARS - 1));
    }
}
