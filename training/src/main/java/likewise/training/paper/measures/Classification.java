package likewise.training.paper.measures;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import likewise.music.RollPair;
import likewise.training.paper.data.Pairs;

/**
 * How a classifier did on some pairs. A pair is ambiguous if more than one class could have made it.
 *
 * @param confusion counts by true class, then by the class given
 * @param floorPercent what a perfect classifier would get wrong on average, guessing among the classes that fit
 */
public record Classification(List<List<Integer>> confusion, int ambiguous, int wrongUnambiguous, double floorPercent) {
    public static Classification of(Pairs pairs, Function<List<RollPair>, int[]> classifier) {
        int classes = pairs.transformation().classes().size();
        int[][] confusion = new int[classes][classes];
        int ambiguous = 0;
        int wrongUnambiguous = 0;
        double unavoidable = 0;
        for (int[] indices : pairs.batches(pairs.size())) {
            List<RollPair> batch = pairs.get(indices);
            int[] given = classifier.apply(batch);
            for (int i = 0; i < given.length; i++) {
                int label = pairs.label(indices[i]);
                int readings = pairs.transformation().readings(batch.get(i));
                confusion[label][given[i]]++;
                ambiguous += readings > 1 ? 1 : 0;
                wrongUnambiguous += readings == 1 && given[i] != label ? 1 : 0;
                unavoidable += 1 - 1.0 / readings;
            }
        }
        return new Classification(
                Stream.of(confusion)
                        .map(row -> IntStream.of(row).boxed().toList())
                        .toList(),
                ambiguous,
                wrongUnambiguous,
                100 * unavoidable / pairs.size());
    }

    public int pairs() {
        return confusion.stream()
                .flatMap(List::stream)
                .mapToInt(Integer::intValue)
                .sum();
    }

    public double wrongPercent() {
        int right = IntStream.range(0, confusion.size())
                .map(c -> confusion.get(c).get(c))
                .sum();
        return 100.0 * (pairs() - right) / pairs();
    }

    public double wrongUnambiguousPercent() {
        return 100.0 * wrongUnambiguous / Math.max(1, pairs() - ambiguous);
    }

    public double ambiguousPercent() {
        return 100.0 * ambiguous / pairs();
    }
}
