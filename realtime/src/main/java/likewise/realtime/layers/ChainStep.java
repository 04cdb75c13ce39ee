package likewise.realtime.layers;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import likewise.gae.Routes;
import likewise.infer.Playable;
import likewise.pattern.Code;
import likewise.pattern.Pattern;
import likewise.pattern.Plan;
import likewise.realtime.engine.Program;
import org.jspecify.annotations.Nullable;

/** One link of a chain: one change, or in a morph the two that share the pitch classes between them. */
record ChainStep(List<Part> parts) {

    /** Routes, or a figure. */
    record Part(
            Routes routes,
            Routes wholeRoutes,
            Pattern figure,
            double level,
            Playable.Scaling kind,
            Program.Scaling scaling) {

        boolean isRoutes() {
            return figure.equals(Pattern.NONE);
        }
    }

    /** It answers only some pitch classes. */
    static ChainStep of(Playable playable, Program.Scaling scaling, IntPredicate answered) {
        Code code = playable.code();
        return new ChainStep(List.of(new Part(
                code == null ? Routes.NONE.replacing(answered, playable.routes()) : Routes.NONE,
                code == null ? Routes.NONE.replacing(answered, playable.wholeRoutes()) : Routes.NONE,
                code == null ? Pattern.NONE : new Pattern(code, answered),
                playable.level(),
                playable.scaling(),
                playable.scaling() == Playable.Scaling.DIATONIC ? scaling : Program.Scaling.NONE)));
    }

    /** This, but another for some pitch classes, which this must leave alone. */
    ChainStep with(ChainStep other, IntPredicate others) {
        Part mine = parts.get(0);
        Part theirs = other.parts.get(0);
        return new ChainStep(
                mine.isRoutes()
                                && theirs.isRoutes()
                                && mine.level == theirs.level
                                && mine.scaling.equals(theirs.scaling)
                        ? List.of(new Part(
                                mine.routes.replacing(others, theirs.routes),
                                mine.wholeRoutes.replacing(others, theirs.wholeRoutes),
                                Pattern.NONE,
                                mine.level,
                                joined(mine, theirs),
                                mine.scaling))
                        : List.of(mine, theirs));
    }

    /** This and the next as one, if both are routes that can be played in one scale. */
    Optional<ChainStep> then(ChainStep next) {
        Part first = parts.get(0);
        Part second = next.parts.get(0);
        boolean oneScale = first.scaling.equals(second.scaling)
                || first.kind == Playable.Scaling.EITHER
                || second.kind == Playable.Scaling.EITHER;
        if (parts.size() + next.parts.size() > 2 || !first.isRoutes() || !second.isRoutes() || !oneScale) {
            return Optional.empty();
        }
        return Optional.of(new ChainStep(List.of(new Part(
                first.routes.then(second.routes),
                first.wholeRoutes.then(second.wholeRoutes),
                Pattern.NONE,
                first.level * second.level,
                joined(first, second),
                first.kind == Playable.Scaling.EITHER ? second.scaling : first.scaling))));
    }

    private static Playable.Scaling joined(Part one, Part other) {
        return one.kind == Playable.Scaling.EITHER ? other.kind : one.kind;
    }

    /** For the rack's layer of an index. */
    List<Program.Layer> layers(int index, int channel, int levelPercent, @Nullable Program then) {
        List<Program.Layer> layers = new ArrayList<>();
        for (Part part : parts) {
            Plan plan = part.isRoutes() ? new Plan(part.routes) : Plan.NONE;
            layers.add(new Program.Layer(
                    2 * index + layers.size(),
                    plan,
                    plan.delaysControllers() ? new Plan(part.wholeRoutes) : Plan.NONE,
                    part.figure,
                    part.scaling,
                    channel,
                    (int) Math.ceil(part.level * levelPercent),
                    then));
        }
        return layers;
    }
}
