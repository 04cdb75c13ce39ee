package likewise.realtime.layers;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import likewise.gae.Routes;
import likewise.pattern.Pattern;
import likewise.reading.Playable;
import likewise.realtime.engine.state.Program;
import org.jspecify.annotations.Nullable;

/** One link of a chain. That is one change, or during a morph, the two changes that share the pitch classes between them. */
record ChainStep(List<Part> parts) {
    /** A change, and the pitch classes that it answers. */
    record Part(Playable playable, Program.Scaling scaling, IntPredicate answered) {}

    static ChainStep of(Playable playable, Program.Scaling scaling, IntPredicate answered) {
        return new ChainStep(List.of(new Part(
                playable, playable.scaling() == Playable.Scaling.DIATONIC ? scaling : Program.Scaling.NONE, answered)));
    }

    private static ChainStep whole(Playable playable, Program.Scaling scaling) {
        return new ChainStep(List.of(new Part(playable, scaling, pitch -> true)));
    }

    /** Returns a link that plays this change, and another one for the pitch classes that this change leaves alone. */
    ChainStep with(ChainStep other) {
        Part mine = parts.get(0);
        Part theirs = other.parts.get(0);
        return areRoutes(mine, theirs)
                        && mine.playable.level() == theirs.playable.level()
                        && mine.scaling.equals(theirs.scaling)
                ? whole(
                        mine.playable.joined(
                                theirs.playable, (a, b) -> a.replacing(theirs.answered, b), mine.playable.level()),
                        mine.scaling)
                : new ChainStep(List.of(mine, theirs));
    }

    /** Joins this link and the next into one, if both are window changes that can be played in one scale. */
    Optional<ChainStep> then(ChainStep next) {
        Part first = parts.get(0);
        Part second = next.parts.get(0);
        boolean anyScale = first.playable.scaling() == Playable.Scaling.EITHER;
        boolean oneScale = anyScale
                || first.scaling.equals(second.scaling)
                || second.playable.scaling() == Playable.Scaling.EITHER;
        return parts.size() + next.parts.size() == 2 && areRoutes(first, second) && oneScale
                ? Optional.of(whole(
                        first.playable.joined(
                                second.playable, Routes::then, first.playable.level() * second.playable.level()),
                        anyScale ? second.scaling : first.scaling))
                : Optional.empty();
    }

    private static boolean areRoutes(Part one, Part other) {
        return one.playable.change() == null && other.playable.change() == null;
    }

    /**
     * Compiles this link into layers of the engine's program.
     *
     * @param index the index of the stack's layer that this link came from
     * @param then the rest of the chain, or null if this link's notes sound
     */
    List<Program.Layer> layers(int index, int channel, int levelPercent, @Nullable Program then) {
        List<Program.Layer> layers = new ArrayList<>();
        for (Part part : parts) {
            Pattern pattern = part.playable.compile(part.answered);
            layers.add(
                    new Program.Layer(2 * index + layers.size(), pattern, part.scaling, channel, levelPercent, then));
        }
        return layers;
    }
}
