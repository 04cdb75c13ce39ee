package likewise.gae;

import java.util.ArrayList;
import java.util.Collections;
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
 * Where a change sends each cell of a window: for each pitch and step, the cells of the answer. To compile a code to
 * routes, each cell of the window is fed to the decoder alone. The cells that it turns on are that cell's routes.
 * Immutable.
 *
 * <p>Routes come from what a network has decoded, now or in a stored reading ({@link DecodedJson}). The rest of the
 * program can transpose, combine and thin them, but cannot make them up.
 */
public final class Routes {
    /** A cell of the answer. Its pitch may lie outside the roll, and its step past the window. */
    public record Route(int pitch, int step) {}

    /** Looks up the routes of one cell of the window. */
    interface Table {
        /** Returns the cells of the answer that one cell of the window leads to. The step is from 0 to 7. */
        List<Route> from(int pitch, int step);
    }

    /** The routes that answer nothing. */
    public static final Routes NONE = new Routes((pitch, step) -> List.of());

    private final Table table;

    Routes(Table table) {
        this.table = table;
    }

    /**
     * Makes routes from the pitch maps of some strands.
     *
     * @param stepsOfMapAndStep takes the index of a map and the step of a played note, and gives the steps at which
     *     that map's answer sounds
     */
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

    /** Returns the pitches that a pitch leads to from any step, from low to high. */
    public List<Integer> reached(int pitch) {
        Set<Integer> reached = new TreeSet<>();
        IntStream.range(0, Roll.STEPS).forEach(step -> from(pitch, step).forEach(route -> reached.add(route.pitch())));
        return List.copyOf(reached);
    }

    /**
     * Returns one voice of these routes as a pitch map.
     *
     * @param index which of each pitch's {@link #reached} pitches to take, 0 being the lowest
     * @param pitches the pitches that the map answers, each of which must have such a voice
     */
    public PitchMap voice(int index, IntPredicate pitches) {
        return new PitchMap(
                1,
                IntStream.range(0, Pitch.COUNT)
                        .map(pitch -> pitches.test(pitch) ? reached(pitch).get(index) - pitch : PitchMap.NO_ANSWER)
                        .toArray());
    }

    /** Returns the same change in a key that lies some semitones higher. */
    public Routes shifted(int semitones) {
        if (semitones == 0) {
            return this;
        }
        return new Routes((pitch, step) -> {
            List<Route> moved = new ArrayList<>();
            for (Route route : from(pitch - semitones, step)) {
                moved.add(new Route(route.pitch() + semitones, route.step()));
            }
            return Collections.unmodifiableList(moved);
        });
    }

    /**
     * Returns these routes without the cells whose whole answer lies past the window. At half time, those are the cells
     * of the window's second half.
     */
    public Routes beginningInWindow() {
        return new Routes((pitch, step) -> {
            List<Route> routes = from(pitch, step);
            for (Route route : routes) {
                if (route.step() < Roll.STEPS) {
                    return routes;
                }
            }
            return List.of();
        });
    }

    /** Returns the routes of this change followed by another, which is applied to this one's answer. */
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

    /** Returns routes that follow {@code other} for the chosen pitches, and these routes for all the rest. */
    public Routes replacing(IntPredicate pitches, Routes other) {
        return new Routes((pitch, step) -> (pitches.test(pitch) ? other : this).from(pitch, step));
    }

    /** Returns the answer to a window: every cell that any of the window's cells leads to. */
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
