package likewise.pattern;

import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import likewise.gae.Routes;
import likewise.music.Pitch;
import likewise.music.Roll;
import likewise.transformation.CMajor;
import org.jspecify.annotations.Nullable;

/**
 * Turns the tied GAE's routes into a pattern of strands. A voice that every step of the window reaches at that very
 * step sounds at once. The rest goes through maps of the window: into the same window if no route leads back in time,
 * and otherwise into the next. Steps that lead to the same step of the answer share it, in their order, as two do at
 * double time.
 */
public final class RouteCompiler {
    /**
     * The steps of an answer are the bits of a long, so later ones are left out. Only chains of echoes reach so far.
     */
    private static final int MAX_STEPS = Long.SIZE;

    /**
     * One voice of the answer with one map of the window, or with null if it sounds at once. The pitches that share
     * both become one strand.
     */
    private record VoiceTiming(int voice, @Nullable WindowMap map) {}

    private RouteCompiler() {}

    /**
     * Compiles routes into a pattern.
     *
     * @param routes the routes whose answer begins within a window
     * @param whole all the routes, which are used to answer a phrase, or null if there are no others
     * @param level a factor on every velocity
     */
    public static Pattern compile(Routes routes, @Nullable Routes whole, double level) {
        Map<VoiceTiming, BitSet> pitches = new LinkedHashMap<>();
        List<VoiceTiming> forControllers = List.of();
        // Nearly all pitches have the same steps, so their maps are worked out only once.
        Map<List<LongBuffer>, List<VoiceTiming>> known = new HashMap<>();
        for (int i = 0; i < Pitch.COUNT; i++) {
            // Controllers go with the first pitch from middle C up whose first step is answered.
            int pitch = (CMajor.MIDDLE_C + i) % Pitch.COUNT;
            List<VoiceTiming> timings = known.computeIfAbsent(answerSteps(routes, pitch), RouteCompiler::timings);
            timings.forEach(timing ->
                    pitches.computeIfAbsent(timing, unused -> new BitSet()).set(pitch));
            forControllers = forControllers.isEmpty()
                            && timings.stream().anyMatch(timing -> timing.map == null || timing.map.from() == 0)
                    ? timings
                    : forControllers;
        }
        List<Strand> strands = pitches.entrySet().stream()
                .map(timing -> new Strand(
                        Selector.EVERY,
                        new StrandPitch(PitchRule.TABLE, routes.voice(timing.getKey().voice, timing.getValue()::get)),
                        Objects.requireNonNullElse(timing.getKey().map, new Timing.Once(0)),
                        Length.AS_HELD,
                        new Level.Factor(Math.ceil(100 * level) / 100)))
                .toList();
        ControllerMap controllers = controllerMap(forControllers);
        Pattern forPhrase = controllers == null || whole == null ? null : compile(whole, null, level);
        return new Pattern(new StrandSet(strands, 1, 1, true), pitch -> true, controllers, forPhrase);
    }

    /**
     * Returns the maps of the first voice that answers the window's first step, or null if controllers should sound at
     * once.
     */
    private static @Nullable ControllerMap controllerMap(List<VoiceTiming> timings) {
        int voice = timings.stream()
                .filter(timing -> timing.map != null && timing.map.from() == 0)
                .mapToInt(VoiceTiming::voice)
                .min()
                .orElse(-1);
        return voice < 0 || timings.get(0).map == null
                ? null
                : new ControllerMap(timings.stream()
                        .filter(timing -> timing.voice == voice)
                        .flatMap(timing -> Stream.ofNullable(timing.map))
                        .filter(map -> map.echo() == 0)
                        .toList());
    }

    /**
     * Returns a row for each voice that answers a pitch, from low to high. For each step that is played, a row has the steps of the
     * answer as bits. The rows are buffers so that they are compared by their contents.
     */
    private static List<LongBuffer> answerSteps(Routes routes, int pitch) {
        Map<Integer, LongBuffer> byTarget = new TreeMap<>();
        for (int step = 0; step < Roll.STEPS; step++) {
            for (Routes.Route route : routes.from(pitch, step)) {
                long[] row = byTarget.computeIfAbsent(route.pitch(), unused -> LongBuffer.allocate(Roll.STEPS))
                        .array();
                if (Pitch.exists(route.pitch()) && route.step() < MAX_STEPS) {
                    row[step] |= 1L << route.step();
                }
            }
        }
        return List.copyOf(byTarget.values());
    }

    /** Returns the voices and maps that play some rows of {@link #answerSteps}. */
    private static List<VoiceTiming> timings(List<LongBuffer> rows) {
        boolean leadsBack = rows.stream()
                .anyMatch(row -> IntStream.range(0, Roll.STEPS)
                        .anyMatch(step -> Long.numberOfTrailingZeros(row.get(step)) < step));
        List<VoiceTiming> timings = new ArrayList<>();
        for (int voice = 0; voice < rows.size(); voice++) {
            long[] row = rows.get(voice).array().clone();
            if (!leadsBack && IntStream.range(0, Roll.STEPS).allMatch(step -> (row[step] >> step & 1) == 1)) {
                Arrays.setAll(row, step -> row[step] & ~(1L << step));
                timings.add(new VoiceTiming(voice, null));
            }
            addMaps(voice, row, leadsBack ? Roll.STEPS : 0, timings);
        }
        timings.sort(Comparator.comparingDouble(timing -> timing.map == null ? 0 : timing.map.to()));
        return timings;
    }

    /**
     * Adds the maps of one voice, whose row gives for each step that is played the steps of its answer, as bits. The
     * bits are cut into runs that are as long as the stride between the answers to neighbouring steps: two at half
     * time, and otherwise one.
     */
    private static void addMaps(int voice, long[] row, int delay, List<VoiceTiming> timings) {
        int direction = IntStream.range(1, Roll.STEPS)
                .filter(step -> row[step] != 0 && row[step - 1] != 0)
                .map(step -> Long.numberOfTrailingZeros(row[step]) - Long.numberOfTrailingZeros(row[step - 1]))
                .filter(stride -> stride != 0)
                .findFirst()
                .orElse(1);

        for (int step = 0; step < Roll.STEPS; step++) {
            int sharers = 0;
            int turn = 0;
            for (int other = 0; other < Roll.STEPS; other++) {
                sharers += row[other] == row[step] ? 1 : 0;
                turn += row[other] == row[step] && (other - step) * direction < 0 ? 1 : 0;
            }
            int echo = 0;
            for (long left = row[step]; left != 0; echo++) {
                int first = Long.numberOfTrailingZeros(left);
                int length = Math.min(Math.abs(direction), Long.numberOfTrailingZeros(~(left >>> first)));
                left &= ~(((1L << length) - 1) << first);

                double slope = (double) length / sharers;
                boolean backward = direction < 0 && row[0] != 0;
                double start = delay + first + slope * (backward ? turn + 1 : turn);
                double eighth = 1.0 / Roll.STEPS;
                extend(
                        timings,
                        voice,
                        new WindowMap(
                                step * eighth, (step + 1) * eighth, start * eighth, backward ? -slope : slope, echo));
            }
        }
    }

    /** Adds the map of one step, and joins it to the map of the step before if their answers touch. */
    private static void extend(List<VoiceTiming> timings, int voice, WindowMap step) {
        WindowMap before = timings.stream()
                .filter(timing -> timing.voice == voice)
                .flatMap(timing -> Stream.ofNullable(timing.map))
                .filter(map -> map.echo() == step.echo()
                        && map.to() == step.from()
                        && map.slope() == step.slope()
                        && Math.abs(map.answer(step.from()) - step.answerAtFrom()) < Pattern.INSTANT)
                .findFirst()
                .orElse(step);
        timings.remove(new VoiceTiming(voice, before));
        timings.add(new VoiceTiming(
                voice, new WindowMap(before.from(), step.to(), before.answerAtFrom(), step.slope(), step.echo())));
    }
}
