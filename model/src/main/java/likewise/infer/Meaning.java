package likewise.infer;

import java.util.List;
import likewise.infer.judge.Difference;
import likewise.infer.judge.Rival;
import likewise.music.Key;

/** What examples were read as: a rearranged window, or strands. It is free of its key. */
public sealed interface Meaning permits WindowMeaning, StrandMeaning {

    /** The key that the examples were read in. */
    Key key();

    /** Note F1, the lowest of several examples. */
    double rebuildF1();

    int slips();

    /** What in B has a pattern that it does not give. */
    List<Difference> differences();

    boolean dependsOnKey();

    Playable playable(Key key);

    String describe(Key key);

    List<Rival> otherReadings();
}
