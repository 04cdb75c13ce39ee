package likewise.reading;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import likewise.music.Key;
import likewise.pattern.EditableChange;
import likewise.pattern.LineEdit;

/** What pairs were understood as. A reading was made in one key, and can be played and described in any. */
public sealed interface Reading permits StrandReading, WindowReading, AccompanimentReading {
    /** The key that the pairs were read in. */
    Key key();

    /** Whether playing in another key gives other notes. */
    boolean dependsOnKey();

    /** Returns what the instrument needs in order to play this reading in a key. */
    Playable playable(Key key);

    /** Says what this reading does in a key, in a player's words, such as "a third up in D major". */
    String describe(Key key);

    /** The qualities by which a player can tell this reading from another. */
    Set<Trait> traits();

    /** The strands or parts that the player can edit, in this reading's own key. A retrograde has none. */
    Optional<EditableChange> editable();

    /** Returns this reading with one edit applied to each line of {@link #editable}. */
    Reading edited(List<LineEdit> edits);
}
