package likewise.gae;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import likewise.music.Pitch;
import likewise.music.Roll;

/**
 * A code compiled for playing: for each pitch and step, the cells whose logit that cell alone lifts above zero.
 * Immutable. Only a model makes routes; the rest of the program can move, combine and thin them.
 */
public final class Routes {
    /** A cell of the answer. Its pitch may lie outside the roll, and its step past the window. */
    public record Route(int pitch, int step) {}

    /** Looks up one cell. */
    interface Table {
        List<Route> from(int pitch, int step);
    }

    public static final Routes NONE = new Routes((pitch, step) -> List.of());

    private final Table table;

    Routes(Table table) {
        this.table = table;
    }

    /** Strands' pitches, each at the steps that are given for its index and the step of the note. */
    public static Routes of(List<PitchMap> maps, BiFunction<Integer, Integer, IntStream> stepsOfMapAndStep) {
        return new Routes((pitch, step) -> IntStream.range(0, maps.size())
                .boxed()
                .flatMap(i -> stepsOfMapAndStep
                        .apply(i, step)
                        .mapToObj(to -> new Route(maps.get(i).target(pitch), to)))
                .distinct()
                .toList());
    }

    public List<Route> from(int pitch, int step) {
        return table.from(pitch, step);
    }

    /** The pitches that a pitch leads to from any step, low to high. */
    public List<Integer> reached(int pitch) {
        Set<Integer> reached = new TreeSet<>();
        IntStream.range(0, Roll.STEPS).forEach(step -> from(pitch, step).forEach(route -> reached.add(route.pitch())));
        return List.copyOf(reached);
    }

    /** For some pitches, the one at an index of those that each {@link #reached}. */
    public PitchMap voice(int index, IntPredicate pitches) {
        return new PitchMap(
                1,
                IntStream.range(0, Pitch.COUNT)
                        .map(pitch -> pitches.test(pitch) ? reached(pitch).get(index) - pitch : PitchMap.GAP)
                        .toArray());
    }

    /** The same change in a key that lies so many semitones higher. */
    public Routes shifted(int semitones) {
        return new Routes((pitch, step) -> from(pitch - semitones, step).stream()
                .map(route -> new Route(route.pitch() + semitones, route.step()))
                .toList());
    }

    /** Leaves out the steps whose answer would begin past the window, as the second half's does at half time. */
    public Routes beginningInWindow() {
        return new Routes((pitch, step) -> from(pitch, step).stream().anyMatch(route -> route.step() < Roll.STEPS)
                ? from(pitch, step)
                : List.of());
    }

    /** This change followed by another. */
    public Routes then(Routes next) {
        return new Routes((pitch, step) -> {
            Set<Route> routes = new LinkedHashSet<>();
            for (Route first : from(pitch, step)) {
                int inWindow = first.step() % Roll.STEPS;
                for (Route second : next.from(first.pitch(), inWindow)) {
                    routes.add(new Route(second.pitch(), second.step() + first.step() - inWindow));
                }
            }
            return List.copyOf(routes);
        });
    }

    /** These routes, but the other's for the pitches chosen. */
    public Routes replacing(IntPredicate pitches, Routes other) {
        return new Routes((pitch, step) -> (pitches.test(pitch) ? other : this).from(pitch, step));
    }

    public Roll apply(Roll window) {
        Roll.Builder answer = new Roll.Builder();
        for (int pitch : window.pitches()) {
            for (int step = 0; step < Roll.STEPS; step++) {
                if (window.isOn(pitch, step)) {
                    for (Route route : from(pitch, step)) {
                        answer.add(route.pitch(), route.step(), route.step() + 1);
                    }
                }
            }
        }
        return answer.build();
    }
}
