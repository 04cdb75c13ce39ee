package likewise.realtime.rack;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import likewise.analogy.Analogy;
import likewise.gae.Routes;
import likewise.music.Key;
import likewise.playing.Figure;
import likewise.playing.Plan;
import likewise.realtime.engine.Program;
import org.jspecify.annotations.Nullable;

/** One link of a chain: routes, figures, or in a morph between the two kinds some of each. */
record Stage(@Nullable Routes routes, double level, List<Figure> figures) {

    static Stage of(Lesson lesson, Key key) {
        return of(lesson, key, pitch -> true);
    }

    /** For some pitch classes only. */
    static Stage of(Lesson lesson, Key key, IntPredicate answered) {
        Analogy analogy = lesson.analogy();
        return analogy.code(key)
                .map(code -> new Stage(null, 1, List.of(new Figure(code, answered))))
                .orElseGet(() ->
                        new Stage(Routes.NONE.replacing(answered, analogy.routes(key)), analogy.level(), List.of()));
    }

    /** Both at once; they answer different pitch classes. */
    Stage with(Stage other, IntPredicate others) {
        if (routes != null && other.routes != null) {
            return new Stage(routes.replacing(others, other.routes), level, List.of());
        }
        return new Stage(
                routes != null ? routes : other.routes,
                level * other.level,
                Stream.concat(figures.stream(), other.figures.stream()).toList());
    }

    /** This and the next as one, which needs them both to be routes alone. */
    Optional<Stage> then(Stage next) {
        return routes != null && next.routes != null && figures.isEmpty() && next.figures.isEmpty()
                ? Optional.of(new Stage(routes.then(next.routes), level * next.level, List.of()))
                : Optional.empty();
    }

    /** For the rack's layer of an index. */
    List<Program.Layer> layers(int index, int channel, int levelPercent, @Nullable Program then) {
        List<Program.Layer> layers = new ArrayList<>();
        if (routes != null) {
            layers.add(new Program.Layer(
                    2 * index, new Plan(routes), Figure.NONE, channel, (int) Math.ceil(level * levelPercent), then));
        }
        for (Figure figure : figures) {
            layers.add(new Program.Layer(2 * index + layers.size(), Plan.NONE, figure, channel, levelPercent, then));
        }
        return layers;
    }
}
