package likewise.pattern;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import likewise.gae.Routes;
import likewise.music.Pitch;
import likewise.music.Roll;

/**
 * Routes turned into what sounds when, so that playing is a look-up. Immutable.
 *
 * <p>A pitch that every step reaches at that same step sounds at once. The rest is scheduled: in the same window if no
 * route leads back in time, else in the next. Steps that lead to one place share it, in their order.
 */
public final class Plan {

    /** A slot is a twelfth of a step, so that halves, thirds, quarters and MIDI clock pulses all fall on one. */
    public static final int SLOTS_PER_STEP = 12;

    public static final int SLOTS_PER_WINDOW = Roll.STEPS * SLOTS_PER_STEP;

    /**
     * Part of a scheduled note. Parts of one note and strand that touch are tied.
     *
     * @param from slots from the start of the window that was played
     * @param strand 0 for the answer, 1 for its echo
     */
    public record Part(int pitch, int from, int to, int strand) {}

    /**
     * Steps that are answered in one sweep, so that a note keeps its own timing within them. Places are fractions of
     * the window that was played, from its start.
     *
     * @param answerAtFrom where the place {@code from} is answered
     * @param slope negative for a retrograde
     */
    public record Line(int pitch, int strand, double from, double to, double answerAtFrom, double slope) {
        public double answer(double place) {
            return answerAtFrom + slope * (Math.max(from, Math.min(to, place)) - from);
        }
    }

    /** Chains of echoes could reach further than the schedule does. */
    private static final int MAX_STEPS = 64;

    private static final int MIDDLE_C = 60;

    private final int[][] atOnce = new int[Pitch.COUNT][];
    private final Part[][][] parts = new Part[Pitch.COUNT][][];
    private final Line[][] lines = new Line[Pitch.COUNT][];

    /** The pitch whose timing the controllers take, or -1 if they are not delayed. */
    private final int guide;

    private final boolean needsClock;

    /** It answers nothing. */
    public static final Plan NONE = new Plan(Routes.NONE);

    public Plan(Routes routes) {
        boolean scheduled = false;
        for (int pitch = 0; pitch < Pitch.COUNT; pitch++) {
            compile(routes, pitch);
            lines[pitch] = lines(parts[pitch]);
            for (Part[] ofStep : parts[pitch]) {
                scheduled |= ofStep.length > 0;
            }
        }
        needsClock = scheduled;
        int voiced = IntStream.range(0, Pitch.COUNT)
                .map(i -> (MIDDLE_C + i) % Pitch.COUNT)
                .filter(pitch -> atOnce[pitch].length > 0 || parts[pitch][0].length > 0)
                .findFirst()
                .orElse(-1);
        guide = voiced < 0 || atOnce[voiced].length > 0 ? -1 : voiced;
    }

    private void compile(Routes routes, int pitch) {
        // For each pitch that is reached and each step played, the steps of the answer as bits.
        Map<Integer, long[]> rows = new TreeMap<>();
        boolean leadsBack = false;
        for (int step = 0; step < Roll.STEPS; step++) {
            for (Routes.Route route : routes.from(pitch, step)) {
                if (Pitch.exists(route.pitch()) && route.step() < MAX_STEPS) {
                    rows.computeIfAbsent(route.pitch(), unused -> new long[Roll.STEPS])[step] |= 1L << route.step();
                    leadsBack |= route.step() < step;
                }
            }
        }
        int[] immediate = new int[rows.size()];
        int count = 0;
        List<List<Part>> byStep = new ArrayList<>();
        for (int step = 0; step < Roll.STEPS; step++) {
            byStep.add(new ArrayList<>());
        }
        for (Map.Entry<Integer, long[]> target : rows.entrySet()) {
            if (!leadsBack && takeSameSteps(target.getValue())) {
                immediate[count++] = target.getKey();
            }
            split(target.getKey(), target.getValue(), leadsBack ? SLOTS_PER_WINDOW : 0, byStep);
        }
        atOnce[pitch] = Arrays.copyOf(immediate, count);
        parts[pitch] = new Part[Roll.STEPS][];
        for (int step = 0; step < Roll.STEPS; step++) {
            parts[pitch][step] = byStep.get(step).toArray(new Part[0]);
        }
    }

    /** Removes each step's route to itself, if every step has one. */
    private static boolean takeSameSteps(long[] rows) {
        for (int step = 0; step < Roll.STEPS; step++) {
            if ((rows[step] >> step & 1) == 0) {
                return false;
            }
        }
        Arrays.setAll(rows, step -> rows[step] & ~(1L << step));
        return true;
    }

    /** Cuts each row into runs as long as the stride between neighbouring steps: two at half time, else one. */
    private static void split(int pitch, long[] rows, int delay, List<List<Part>> byStep) {
        int stride = 1;
        int direction = 0;
        for (int step = 1; step < Roll.STEPS && direction == 0; step++) {
            if (rows[step] != 0 && rows[step - 1] != 0) {
                direction = Long.numberOfTrailingZeros(rows[step]) - Long.numberOfTrailingZeros(rows[step - 1]);
                stride = Math.max(1, Math.abs(direction));
            }
        }
        for (int step = 0; step < Roll.STEPS; step++) {
            int sharers = 0;
            int turn = 0;
            for (int other = 0; other < Roll.STEPS; other++) {
                if (rows[other] == rows[step]) {
                    sharers++;
                    turn += (direction < 0 ? other > step : other < step) ? 1 : 0;
                }
            }
            int strand = 0;
            for (long left = rows[step]; left != 0; strand++) {
                int first = Long.numberOfTrailingZeros(left);
                int length = Math.min(stride, Long.numberOfTrailingZeros(~(left >>> first)));
                left &= ~(((1L << length) - 1) << first);
                int start = delay + first * SLOTS_PER_STEP;
                int slots = length * SLOTS_PER_STEP;
                byStep.get(step)
                        .add(new Part(
                                pitch, start + slots * turn / sharers, start + slots * (turn + 1) / sharers, strand));
            }
        }
    }

    /** Joins the parts of neighbouring steps that touch. */
    private static Line[] lines(Part[][] byStep) {
        boolean backward = runsBackward(byStep);
        List<Line> lines = new ArrayList<>();
        for (int step = 0; step < Roll.STEPS; step++) {
            for (Part part : byStep[step]) {
                double from = (double) step / Roll.STEPS;
                double at = (double) (backward ? part.to() : part.from()) / SLOTS_PER_WINDOW;
                double slope = (backward ? -1.0 : 1.0) * (part.to() - part.from()) / SLOTS_PER_STEP;
                Line before = lines.stream()
                        .filter(line -> line.pitch == part.pitch()
                                && line.strand == part.strand()
                                && line.to == from
                                && line.slope == slope
                                && Math.abs(line.answer(from) - at) < 1e-9)
                        .findFirst()
                        .orElse(new Line(part.pitch(), part.strand(), from, from, at, slope));
                lines.remove(before);
                lines.add(new Line(
                        part.pitch(), part.strand(), before.from, from + 1.0 / Roll.STEPS, before.answerAtFrom, slope));
            }
        }
        return lines.toArray(new Line[0]);
    }

    public Line[] lines(int pitch) {
        return lines[pitch];
    }

    /** Whether the answer waits for the next window. */
    public boolean waits() {
        return guide >= 0 && parts[guide][0][0].from() >= SLOTS_PER_WINDOW;
    }

    /** As {@link #controllerSlot}, in fractions of a window of any length. */
    public double controllerPlace(double place) {
        Line best = null;
        for (Line line : lines[guide]) {
            if (line.strand == 0 && (best == null || (line.from <= place && line.from > best.from))) {
                best = line;
            }
        }
        return requireNonNull(best).answer(place);
    }

    public boolean needsClock() {
        return needsClock;
    }

    public int[] atOnce(int pitch) {
        return atOnce[pitch];
    }

    public Part[] parts(int pitch, int step) {
        return parts[pitch][step];
    }

    public boolean delaysControllers() {
        return guide >= 0;
    }

    /** How much longer a note is in the answer, and negative if it runs backward. */
    public double stretch() {
        return guide < 0 ? 1 : lines[guide][0].slope;
    }

    /** Whether later steps sound earlier. */
    public boolean runsBackward() {
        return runsBackward(parts[guide]);
    }

    private static boolean runsBackward(Part[][] byStep) {
        return byStep[0].length > 0 && byStep[1].length > 0 && byStep[1][0].from() < byStep[0][0].from();
    }

    /** Where a slot of the window falls in the answer. A slot with no answer falls where the answer has got to. */
    public int controllerSlot(int slot) {
        int step = slot / SLOTS_PER_STEP;
        int into = slot % SLOTS_PER_STEP;
        while (step == Roll.STEPS || parts[guide][step].length == 0) {
            step--;
            into = SLOTS_PER_STEP;
        }
        Part part = parts[guide][step][0];
        int offset = (part.to() - part.from()) * into / SLOTS_PER_STEP;
        return runsBackward() ? part.to() - offset : part.from() + offset;
    }
}
