package likewise.infer.judge;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** Statistics of a few measurements. Each is 0 where there are none. */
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

    /** The mean distance from the median. */
    public static double spread(double[] samples) {
        return distance(samples, median(samples));
    }

    /** The standard deviation. */
    public static double deviation(double[] samples) {
        double mean = mean(samples);
        double squares =
                Arrays.stream(samples).map(x -> (x - mean) * (x - mean)).sum();
        return Math.sqrt(squares / Math.max(1, samples.length - 1));
    }

    public static double distance(double[] samples, double from) {
        double sum = 0;
        for (double sample : samples) {
            sum += Math.abs(sample - from);
        }
        return sum / Math.max(1, samples.length);
    }

    /** The least measure of some items, or another number if there are none. */
    public static <T> double least(List<T> items, ToDoubleFunction<T> measure, double none) {
        return items.stream().mapToDouble(measure).min().orElse(none);
    }

    /** The offset and the slope of y over x, by least squares. */
    public static double[] line(double[] x, double[] y) {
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
