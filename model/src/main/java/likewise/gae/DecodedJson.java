package likewise.gae;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import likewise.files.Json;
import likewise.music.Pitch;
import likewise.music.Roll;

/**
 * Stores what the networks have decoded, and restores it without them. Apart from a network, this is the only source of
 * a {@link PitchMap} or of {@link Routes}.
 */
public final class DecodedJson {
    /** No decoded interval, and no sum of a pitch and its mirror image, is larger than this. */
    private static final int MAX_BASE = 1000;

    private static final int MAX_VOICES = 20_000;

    /**
     * A whole number of octaves, in semitones, by which a pitch is moved to check that its routes do not depend on the
     * octave.
     */
    private static final int FIVE_OCTAVES = 60;

    /** A way to lead any pitch p to {@code sign * p + base}. The sign is 1 for an interval and -1 for a mirror. */
    private record Move(int sign, int base) {}

    /** One move, and for each step of the window the steps of the answer at which the moved pitch sounds. */
    private record Voice(Move move, List<List<Integer>> steps) {}

    /** The order in which the tied GAE lists a cell's routes: intervals from low to high, and then mirrors. */
    private static final Comparator<Move> DECODER_ORDER =
            Comparator.comparingInt((Move move) -> -move.sign).thenComparingInt(Move::base);

    private DecodedJson() {}

    /** Writes a strand's map, which has one base for each pitch class. */
    public static void write(PitchMap map, ObjectNode json) {
        ArrayNode bases = json.put("sign", map.sign()).putArray("bases");
        IntStream.range(0, 12).forEach(pitch -> bases.add(map.target(pitch) - map.sign() * pitch));
    }

    /** Restores a map that {@link #write(PitchMap, ObjectNode)} wrote. */
    public static PitchMap readMap(Json json) {
        return new PitchMap(
                json.get("sign").integer(-1, 1),
                json.get("bases").integers(12, 12, -MAX_BASE, MAX_BASE).stream()
                        .mapToInt(Integer::intValue)
                        .toArray());
    }

    /**
     * Writes routes as a list of voices. The tied GAE treats all octaves alike, so its voices list pitch classes. The
     * paper's dense GAE does not, so its voices list pitches.
     */
    public static ArrayNode write(Routes routes) {
        boolean byClass = isAlikeInEveryOctave(routes);
        Map<Voice, List<Integer>> voices = new LinkedHashMap<>();
        for (int pitch = 0; pitch < (byClass ? 12 : Pitch.COUNT); pitch++) {
            for (Voice voice : voicesOf(routes, pitch, byClass)) {
                voices.computeIfAbsent(voice, unused -> new ArrayList<>()).add(pitch);
            }
        }
        ArrayNode list = Json.object().arrayNode();
        voices.forEach((voice, pitches) -> {
            ObjectNode json = list.addObject();
            pitches.forEach(json.putArray(byClass ? "pitchClasses" : "pitches")::add);
            json.put("sign", voice.move.sign).put("base", voice.move.base);
            ArrayNode steps = json.putArray("steps");
            voice.steps.forEach(reached -> reached.forEach(steps.addArray()::add));
        });
        return list;
    }

    private static boolean isAlikeInEveryOctave(Routes routes) {
        return IntStream.range(0, 12)
                .allMatch(pitch -> IntStream.range(0, Roll.STEPS)
                        .allMatch(step -> routes.from(pitch, step).size()
                                        == routes.from(pitch + FIVE_OCTAVES, step)
                                                .size()
                                && routes.from(pitch, step).size()
                                        == routes.from(pitch + 12, step).size()));
    }

    /**
     * Groups the routes of one pitch by their moves. With {@code byClass}, a route is a mirror if its answer falls when
     * the pitch rises by an octave. Without it, every route is written as an interval.
     */
    private static List<Voice> voicesOf(Routes routes, int pitch, boolean byClass) {
        Map<Move, List<List<Integer>>> stepsByMove = new TreeMap<>(DECODER_ORDER);
        for (int step = 0; step < Roll.STEPS; step++) {
            List<Routes.Route> here = routes.from(pitch, step);
            List<Routes.Route> above = byClass ? routes.from(pitch + 12, step) : here;
            for (int index = 0; index < here.size(); index++) {
                int target = here.get(index).pitch();
                int sign = above.get(index).pitch() < target ? -1 : 1;
                stepsByMove
                        .computeIfAbsent(
                                new Move(sign, target - sign * pitch),
                                unused -> Stream.<List<Integer>>generate(ArrayList::new)
                                        .limit(Roll.STEPS)
                                        .toList())
                        .get(step)
                        .add(here.get(index).step());
            }
        }
        return stepsByMove.entrySet().stream()
                .map(entry -> new Voice(entry.getKey(), entry.getValue()))
                .toList();
    }

    /** Restores routes that {@link #write(Routes)} wrote. */
    public static Routes readRoutes(Json json) {
        List<Json> items = json.items(0, MAX_VOICES);
        boolean byClass =
                items.stream().allMatch(item -> item.get("pitchClasses").isPresent());
        int count = byClass ? 12 : Pitch.COUNT;
        List<List<Voice>> voices =
                Stream.<List<Voice>>generate(ArrayList::new).limit(count).toList();
        for (Json item : items) {
            Voice voice = new Voice(
                    new Move(item.get("sign").integer(-1, 1), item.get("base").integer(-MAX_BASE, MAX_BASE)),
                    item.get("steps").items(Roll.STEPS, Roll.STEPS).stream()
                            .map(reached -> reached.integers(0, Roll.SPAN, 0, Roll.SPAN - 1))
                            .toList());
            item.get(byClass ? "pitchClasses" : "pitches")
                    .integers(1, count, 0, count - 1)
                    .forEach(pitch -> voices.get(pitch).add(voice));
        }
        voices.forEach(ofPitch -> ofPitch.sort(Comparator.comparing(Voice::move, DECODER_ORDER)));
        return new Routes((pitch, step) -> byClass || Pitch.exists(pitch)
                ? routesFrom(voices.get(Math.floorMod(pitch, count)), pitch, step)
                : List.of());
    }

    private static List<Routes.Route> routesFrom(List<Voice> voices, int pitch, int step) {
        List<Routes.Route> routes = new ArrayList<>();
        for (Voice voice : voices) {
            for (int reached : voice.steps.get(step)) {
                routes.add(new Routes.Route(voice.move.sign * pitch + voice.move.base, reached));
            }
        }
        return routes;
    }
}
