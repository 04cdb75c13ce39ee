package likewise.infer;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import likewise.LikewiseException;
import likewise.gae.Routes;
import likewise.infer.judge.Difference;
import likewise.infer.judge.FaultWords;
import likewise.infer.judge.Statistics;
import likewise.infer.judge.Verdict;
import likewise.infer.strands.StrandFit;
import likewise.infer.windows.WindowAttempt;
import likewise.infer.windows.WindowReplay;
import likewise.infer.windows.WindowTuning;
import likewise.music.Key;
import likewise.music.Note;
import likewise.music.PhrasePair;
import likewise.music.Pitch;
import likewise.pattern.Level;
import likewise.pattern.Strand;
import likewise.transformation.CMajor;
import likewise.transformation.Motion;
import likewise.transformation.NamedChange;

/** Two readers and one judge: the best rebuild wins, and the simplest wins a tie. */
public final class Contest {
    /** What won, and the length of its step. */
    public record Winner(Meaning meaning, double stepMillis) {}

    private final List<PhrasePair> examples;
    private final WindowAttempt attempt;
    private final boolean attemptHolds;
    private final List<WindowReplay> rebuilds;
    private final List<StrandFit> readings;

    /**
     * @param holds whether the attempt rebuilds the rolls, of each example alone as well
     * @param readings as strands, best first
     */
    public Contest(List<PhrasePair> examples, WindowAttempt attempt, boolean holds, List<StrandFit> readings) {
        this.examples = examples;
        this.attempt = attempt;
        this.readings = readings;
        rebuilds = attempt.change() == null
                ? List.of()
                : examples.stream()
                        .map(example -> WindowReplay.of(attempt, example))
                        .toList();
        attemptHolds =
                holds && rebuilds.stream().allMatch(rebuild -> rebuild.fault().isEmpty());
    }

    /** With no clock, an echo that the tied GAE can count in parts of phrase A is left to it. */
    public Optional<Winner> winner(double stepMillis, boolean hasClock) {
        boolean readingHolds = !readings.isEmpty() && readings.get(0).fault() == null;
        if (readingHolds && !(attemptHolds && windowWins(readings.get(0), hasClock))) {
            return Optional.of(new Winner(new StrandMeaning(readings), stepMillis));
        }
        if (!attemptHolds) {
            return Optional.empty();
        }
        if (rebuilds.isEmpty()) {
            return Optional.of(new Winner(new WindowMeaning(attempt), stepMillis));
        }
        WindowReplay first = rebuilds.get(0);
        double f1 = Statistics.least(rebuilds, rebuild -> rebuild.verdict().f1(), 0);
        return Optional.of(new Winner(
                new WindowMeaning(attempt, f1, slips(), first.verdict().level(), differences()),
                hasClock || first.stepMillis() == 0 ? stepMillis : first.stepMillis()));
    }

    private List<Difference> differences() {
        return rebuilds.stream()
                .flatMap(rebuild -> rebuild.verdict().atItsLevel().differences().stream())
                .distinct()
                .toList();
    }

    private int slips() {
        return rebuilds.stream().mapToInt(rebuild -> rebuild.verdict().slips()).sum();
    }

    private boolean windowWins(StrandFit reading, boolean hasClock) {
        NamedChange change = attempt.change();
        if (change == null) {
            return attempt.rollF1() >= WindowTuning.SURE_F1;
        }
        List<Strand> strands = reading.strands().strands();
        int more = slips() - reading.verdict().slips();
        if (change.time().motion() == Motion.SAME && change.time().echoSteps() > 0) {
            return !hasClock
                    && more <= 0
                    && strands.stream().allMatch(strand -> strand.level().equals(Level.Factor.SAME));
        }
        boolean plain = strands.stream()
                .allMatch(strand -> strand.isPlain(rebuilds.get(0).verdict().level()));
        if (plain && more <= 0) {
            return more < 0
                    || change.time().motion() != Motion.SAME
                    || diminishedBasses(new WindowMeaning(attempt)) <= diminishedBasses(new StrandMeaning(readings));
        }
        double cost = rebuilds.stream().mapToDouble(it -> it.verdict().cost()).sum();
        // Loose hands leave so much that some strand will always account for a little of it.
        double margin = plain
                ? 0
                : WindowTuning.LOOSE_MARGIN * Math.max(0, reading.verdict().cost());
        return cost + WindowReplay.complexity(change) < reading.cost() + margin;
    }

    /**
     * How many notes of the scale get a diminished fifth as their bass, which makes a diminished chord of any harmony. Of two
     * readings that tie, the one with fewer is meant.
     */
    private static long diminishedBasses(Meaning meaning) {
        Routes routes = meaning.playable(meaning.key()).routes();
        int shift = meaning.key().shiftFromC();
        return IntStream.range(0, 12)
                .filter(Key.C_MAJOR::contains)
                .filter(pitch -> routes.reached(pitch + shift).stream()
                        .limit(1)
                        .map(bass -> bass - shift)
                        .anyMatch(bass ->
                                (pitch - bass) % 12 == 6 && (CMajor.degree(pitch) - CMajor.degree(bass)) % 7 == 4))
                .count();
    }

    /** Why nothing won, by the reading that came nearest. */
    public LikewiseException refusal() {
        WindowReplay window = rebuilds.stream()
                .filter(it -> it.fault().isPresent())
                .findFirst()
                .orElse(null);
        StrandFit reading = readings.isEmpty() ? null : readings.get(0);
        if (window != null
                && (reading == null
                        || attempt.rollF1() == 1
                        || window.verdict().f1() >= reading.verdict().f1()
                        || isClearer(window.verdict(), reading.verdict()))) {
            return refusal(window.fault().orElseThrow(), misread(window.verdict()));
        }
        if (reading != null) {
            return refusal(requireNonNull(reading.fault()), misread(reading.verdict()));
        }
        if (attempt.rollF1() >= WindowTuning.MIN_REBUILD_F1) {
            return new LikewiseException(
                    "The model cannot settle on one reading of this pair. Play both phrases again, with a few more different notes.");
        }
        List<Note> b = examples.get(0).b().notes();
        return refusal(
                "From its first note (" + Pitch.name(b.get(0).pitch())
                        + ") on, it follows no rule from phrase A, so only " + (int) (100 * attempt.rollF1())
                        + "% of it fits. " + FaultWords.START_FROM_A,
                IntStream.range(0, b.size()));
    }

    /** Strands can cover a wrong note with a table, or with notes that B lacks. A reading that points to the note tells more. */
    private static boolean isClearer(Verdict verdict, Verdict other) {
        return other.extra().isEmpty() && !verdict.extra().isEmpty() && verdict.slips() <= Math.max(1, other.slips());
    }

    private static IntStream misread(Verdict verdict) {
        return (verdict.extra().isEmpty() ? verdict.outOfTime() : verdict.extra())
                .stream().mapToInt(Integer::intValue);
    }

    private static LikewiseException refusal(String fault, IntStream notes) {
        return new LikewiseException("Phrase B was not understood. " + fault + ".", new MisreadNotes(notes.toArray()));
    }
}
