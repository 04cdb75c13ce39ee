package likewise.training.lessons;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** What a run trains on. */
public interface Curriculum {
    Sample draw(SplittableRandom random);

    /** The entries that identify it in a checkpoint's recipe. */
    Map<String, String> describe();

    default List<Sample> batch(int size, SplittableRandom random) {
        return IntStream.range(0, size).mapToObj(i -> draw(random)).toList();
    }
}
