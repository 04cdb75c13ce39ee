package likewise.infer.judge;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** Statistics of a few measurements. An average or a scatter of no measurements is 0. */
public final class Statistics {
    private Statistics() {}

    public static double median(DoubleStream samples) {
        double[] sorted = samples.sorted().toArray();
        return sorted.length == 0 ? 0 : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    public static double median(double[] samples) {
        return median(Arrays.stream(samples));
    }

    public static double mean(double[] samples) {
        return Arrays.stream(samples).average().orElse(0);
    }

    /** Returns the mean distance of the samples from their median. */
    public static double spreadAroundMedian(double[] samples) {
        return meanDistance(samples, median(samples));
    }

    /** Returns the sample standard deviation. */
    public static double standardDeviation(double[] samples) {
        double mean = mean(samples);
        double squares =
                Arrays.stream(samples).map(x -> (x - mean) * (x - mean)).sum();
        return Math.sqrt(squares / Math.max(1, samples.length - 1));
    }

    /** Returns the mean distance of the samples from a value. */
    public static double meanDistance(double[] samples, double from) {
        double sum = 0;
        for (double sample : samples) {
            sum += Math.abs(sample - from);
        }
        return sum / Math.max(1, samples.length);
    }

    /** Returns the smallest measure of any item, or {@code none} if there are no items. */
    public static <T> double minimum(List<T> items, ToDoubleFunction<T> measure, double none) {
        return items.stream().mapToDouble(measure).min().orElse(none);
    }

    /** Fits a straight line to y over x by least squares, and returns its intercept and its slope, in that order. */
    public static double[] fitLine(double[] x, double[] y) {
        double meanX = mean(x);
        double meanY = mean(y);
        double products = 0;
        double squares = 1e-9;
        for (int i = 0; i < x.length; i++) {
            products += (x[i] - meanX) * (y[i] - meanY);
            squares += (x[i] - meanX) * (x[i] - meanX);
        }
        return new double[] {meanY - products / squares * meanX, products / squares};
    }
}
