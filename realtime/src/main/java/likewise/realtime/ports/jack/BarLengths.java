package likewise.realtime.ports.jack;

import java.util.Arrays;

/**
 * Remembers how long a song's bars have turned out to be, in quarter notes. This is needed because Ardour 7 states its
 * first metre throughout a song. A bar that has not been played yet is taken to be as long as the one before it.
 */
final class BarLengths {
    private static final int MAX_BARS = 4096;

    /** Each bar's length, indexed by its number from 1, or 0 if the length is not known. */
    private final double[] quartersByBar = new double[MAX_BARS];

    /** Forgets every length, and sets that of the first bar. */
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

    /** Returns the first bar of the run of equally long bars that the given bar belongs to. */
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
