package likewise.realtime.ports.jack;

import java.util.Arrays;

/**
 * How long a song's bars have turned out to be, in quarter notes, since Ardour 7 states its first metre throughout. A bar
 * that has not been heard is as long as the one before it.
 */
final class BarLengths {
    private static final int MAX_BARS = 4096;

    /** By bar, or 0. */
    private final double[] quartersByBar = new double[MAX_BARS];

    /** Forgets them all, and gives the first bar's. */
    void reset(double quarters) {
        Arrays.fill(quartersByBar, 0);
        quartersByBar[1] = quarters;
    }

    void set(int bar, double quarters) {
        quartersByBar[index(bar)] = quarters;
    }

    double quartersOf(int bar) {
        int known = index(bar);
        while (known > 1 && quartersByBar[known] == 0) {
            known--;
        }
        return quartersByBar[known];
    }

    /** The bar at which a bar's metre began. */
    int firstBarOfMetre(int bar) {
        double length = quartersOf(bar);
        int first = 1;
        for (int i = index(bar); i >= 1 && (quartersByBar[i] == 0 || quartersByBar[i] == length); i--) {
            first = quartersByBar[i] == 0 ? first : i;
        }
        return first;
    }

    private static int index(int bar) {
        return Math.max(1, Math.min(bar, MAX_BARS - 1));
    }
}
