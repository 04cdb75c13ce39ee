package likewise.reading;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import likewise.gae.Routes;
import likewise.music.Key;
import likewise.pattern.EditableChange;
import likewise.pattern.Level;
import likewise.pattern.LineEdit;
import likewise.pattern.StrandSet;
import likewise.transformation.CMajor;
import likewise.transformation.Inversion;
import likewise.transformation.Mode;
import likewise.transformation.Motion;
import likewise.transformation.NamedChange;
import likewise.transformation.Transposition;
import org.jspecify.annotations.Nullable;

/**
 * A change that the tied GAE read, as a rearrangement of a window of eight steps.
 *
 * @param routes where the network sends each cell of a window, in C major. These alone make the notes.
 * @param name the change's name in theory, or null for a change that a checkpoint was specially taught
 * @param level a factor on every velocity
 * @param asStrands strands in the reading's key that give the same notes, so that the player can edit a harmony or an echo;
 *     or null if there are none
 */
public record WindowReading(
        Key key,
        Routes routes,
        @Nullable NamedChange name,
        double level,
        @Nullable StrandSet asStrands) implements Reading {
    /** Returns this reading with the first of some strand sets that answers every note of the scale as the routes do. */
    public WindowReading editableAs(Stream<StrandSet> candidates) {
        Routes own = playable(key).routes();
        return candidates
                .filter(strands -> {
                    Routes theirs =
                            new StrandReading(key, strands).playable(key).routes();
                    return CMajor.scaleOf(key)
                            .allMatch(
                                    pitch -> Set.copyOf(theirs.from(pitch, 1)).equals(Set.copyOf(own.from(pitch, 1))));
                })
                .findFirst()
                .map(strands -> new WindowReading(key, routes, name, level, strands))
                .orElse(this);
    }

    @Override
    public boolean dependsOnKey() {
        return name == null || name.pitch().diatonic() || name.pitch() instanceof Inversion;
    }

    @Override
    public Playable playable(Key playedKey) {
        Routes whole = routes.shifted(shiftFromC(frame(playedKey)));
        return new Playable(null, whole.beginningInWindow(), whole, level, scaling());
    }

    private Playable.Scaling scaling() {
        if (name == null || name.pitch() instanceof Mode) {
            return Playable.Scaling.CHROMATIC;
        }
        if (name.pitch().diatonic()) {
            return Playable.Scaling.DIATONIC;
        }
        return name.pitch() instanceof Transposition transposition
                        && transposition.intervals().stream().allMatch(amount -> amount % 12 == 0)
                ? Playable.Scaling.EITHER
                : Playable.Scaling.CHROMATIC;
    }

    @Override
    public String describe(Key playedKey) {
        Key frame = frame(playedKey);
        return (name == null ? "a change of the checkpoint's own" : name.describe(frame, shiftFromC(frame)))
                + new Level.Factor(level).describe();
    }

    /** A change of mode keeps to the tonic: "major to minor" in A minor alters A major's notes, not C major's. */
    private Key frame(Key playedKey) {
        return name != null && name.pitch() instanceof Mode ? new Key(playedKey.tonic(), key.minor()) : playedKey;
    }

    /** Goes by way of the reading's own key, so that a mirror's axis moves no further than it must from where it was shown. */
    private int shiftFromC(Key frame) {
        return key.shiftFromC() + frame.shiftFrom(key);
    }

    @Override
    public Set<Trait> traits() {
        return name == null ? Set.of() : traitsOf(name);
    }

    /** The traits that a window change with this name has. */
    public static Set<Trait> traitsOf(NamedChange change) {
        return Trait.those(trait -> switch (trait) {
            case HALF_TIME -> change.time().motion() == Motion.HALF;
            case DOUBLE_TIME -> change.time().motion() == Motion.DOUBLE;
            case RETROGRADE -> change.time().motion() == Motion.RETROGRADE;
            case MIRRORED -> change.pitch() instanceof Inversion;
            case IN_SCALE -> change.pitch().diatonic() && !(change.pitch() instanceof Mode);
            default -> false;
        });
    }

    @Override
    public Optional<EditableChange> editable() {
        return Optional.ofNullable(asStrands);
    }

    @Override
    public StrandReading edited(List<LineEdit> edits) {
        return new StrandReading(key, requireNonNull(asStrands)).edited(edits);
    }
}
