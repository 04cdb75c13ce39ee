package likewise.training.loop;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/** What a run trains on: samples of some kind S. */
public interface Curriculum<S> {
    List<S> batch(int size, SplittableRandom random);

    /** The entries that identify it in a checkpoint's recipe. */
    Map<String, String> describe();
}
