package likewise.training.music;

import java.util.SplittableRandom;
import likewise.music.Roll;

/** A source of windows. */
public interface Music {
    /** Far enough from the roll's edges that no change moves a note off it. */
    int LOWEST = 24;

    int HIGHEST = 103;

    /** A window that is not empty, and that lies in C major if it lies in any key. */
    Roll window(SplittableRandom random);

    /** Identifies the music in a checkpoint's recipe. */
    String name();
}
