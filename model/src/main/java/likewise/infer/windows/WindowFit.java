package likewise.infer.windows;

import java.util.List;
import likewise.infer.judge.Difference;
import likewise.infer.judge.Statistics;
import likewise.music.PhrasePair;
import likewise.reading.Accuracy;
import likewise.reading.WindowReading;

/**
 * The tied GAE's best attempt at some pairs, with the judge's verdicts on the notes that it gives.
 *
 * @param replays one for each pair. There are none if the change has no name, since then only its rolls can be
 *     compared.
 * @param rebuildsRolls whether the attempt rebuilds the pairs' rolls, and each pair's when that pair is read alone
 */
public record WindowFit(WindowAttempt attempt, List<WindowReplay> replays, boolean rebuildsRolls) {
    /**
     * Plays each pair's phrase A through an attempt, and has the judge compare the result with phrase B.
     *
     * @param alone the best attempt at each pair by itself
     * @param together the best attempt at all the pairs, which is the one that is played
     */
    public static WindowFit judged(List<PhrasePair> pairs, List<WindowAttempt> alone, WindowAttempt together) {
        return new WindowFit(
                together,
                together.change() == null
                        ? List.of()
                        : pairs.stream()
                                .map(pair -> WindowReplay.of(together, pair))
                                .toList(),
                rebuildsRolls(alone, together));
    }

    /**
     * Returns whether each pair's own attempt rebuilds its rolls, and the joint attempt rebuilds them all without being
     * a blend.
     */
    public static boolean rebuildsRolls(List<WindowAttempt> alone, WindowAttempt together) {
        return alone.stream().allMatch(WindowAttempt::isAcceptable)
                && together.lowestRebuildF1() >= WindowTuning.MIN_REBUILD_F1
                && !together.isBlend();
    }

    public boolean isPlayable() {
        return rebuildsRolls
                && replays.stream().allMatch(replay -> replay.fault().isEmpty());
    }

    public int slips() {
        return replays.stream().mapToInt(replay -> replay.verdict().slips()).sum();
    }

    /** Returns how badly the change fits all the pairs, in nats. */
    public double misfit() {
        return replays.stream().mapToDouble(replay -> replay.verdict().cost()).sum();
    }

    /**
     * Returns the factor by which the first pair's phrase B is plainly louder or softer than its phrase A, or 1 if it
     * is not.
     */
    public double level() {
        return replays.isEmpty() ? 1 : replays.get(0).verdict().level();
    }

    /**
     * Returns the length of a step for this change. That is the clock's step, except for an echo that was shown without
     * a clock. Such an echo is counted in parts of phrase A, and so gives the length of a step itself.
     */
    public double stepMillis(double clockStepMillis, boolean hasClock) {
        return hasClock || replays.isEmpty() || replays.get(0).stepMillis() == 0
                ? clockStepMillis
                : replays.get(0).stepMillis();
    }

    public Accuracy accuracy() {
        if (replays.isEmpty()) {
            return new Accuracy(attempt.lowestRebuildF1(), 0, List.of());
        }
        return Difference.accuracy(
                Statistics.minimum(replays, replay -> replay.verdict().f1(), 0), slips(), differences());
    }

    public WindowReading reading() {
        return new WindowReading(attempt.hypothesis().key(), attempt.routes(), attempt.change(), level(), null);
    }

    /**
     * Returns this fit with another attempt, which must give the same notes for the pairs, since the verdicts are kept.
     */
    public WindowFit withAttempt(WindowAttempt other) {
        return new WindowFit(other, replays, rebuildsRolls);
    }

    /** Whether phrase B's rhythm is all that differs from what the change gives. */
    public boolean differsOnlyInTiming() {
        return differences().stream().allMatch(difference -> difference.aspect() == Difference.Aspect.TIMING);
    }

    private List<Difference> differences() {
        return replays.stream()
                .flatMap(replay -> replay.verdict().atItsLevel().differences().stream())
                .distinct()
                .toList();
    }
}
