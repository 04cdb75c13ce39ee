package likewise.infer.judge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Finds what has a pattern among the things that a reading leaves of B. */
final class Differences {
    private Differences() {}

    static List<Difference> of(Verdict verdict) {
        List<Match> matches = verdict.matches();
        List<Difference> found = new ArrayList<>();
        if (verdict.slips() > 2) {
            found.add(new Difference(Difference.Aspect.NOTES, "has other notes too"));
        }
        if (verdict.outOfTime().size() > 2) {
            found.add(new Difference(Difference.Aspect.TIMING, "has another rhythm"));
        }
        if (hasPattern(matches, Match::longer, 0.3)) {
            found.add(new Difference(Difference.Aspect.LENGTH, "has notes of other lengths"));
        }
        if (hasPattern(matches, Match::louder, 0.15)) {
            found.add(new Difference(Difference.Aspect.VELOCITY, "has other loud and soft notes"));
        }
        return found;
    }

    private static boolean hasPattern(List<Match> matches, ToDoubleFunction<Match> residual, double audible) {
        double[] y = matches.stream().mapToDouble(residual).toArray();
        List<ToDoubleFunction<Match>> predictors = List.of(
                match -> match.expected().from().velocity(),
                match -> match.expected().from().lengthMillis(),
                match -> match.expected().from().pitch(),
                match -> match.expected().millis(),
                match -> match.expected().millis() - match.expected().from().onsetMillis(),
                match -> match.index() % 2);
        double all = Arrays.stream(y).map(it -> it * it).average().orElse(0);
        double meanY = Arrays.stream(y).average().orElse(0);
        for (ToDoubleFunction<Match> predictor : predictors) {
            double[] x = matches.stream().mapToDouble(predictor).toArray();
            double meanX = Arrays.stream(x).average().orElse(0);
            double xy = 0;
            double xx = 1e-9;
            for (int i = 0; i < x.length; i++) {
                xy += (x[i] - meanX) * (y[i] - meanY);
                xx += (x[i] - meanX) * (x[i] - meanX);
            }
            double explained = meanY * meanY + xy * xy / xx / y.length;
            double gain = (y.length - 2) / 2.0 * Math.log((all + 0.002) / (all - explained + 0.002));
            if (explained > audible * audible && gain > 6) {
                return true;
            }
        }
        return false;
    }
}
