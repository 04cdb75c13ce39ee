package likewise.infer.windows;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import likewise.gae.Routes;
import likewise.infer.judge.ExpectedNote;
import likewise.infer.judge.Judge;
import likewise.infer.judge.Verdict;
import likewise.music.Note;
import likewise.music.Phrase;
import likewise.music.PhrasePair;
import likewise.music.Roll;
import likewise.music.Strokes;
import likewise.music.Window;
import likewise.pattern.Pattern;
import likewise.pattern.RouteCompiler;
import likewise.pattern.Strand;
import likewise.pattern.Timing;
import likewise.player.OfflinePlayer;
import likewise.transformation.Motion;
import likewise.transformation.NamedChange;
import likewise.transformation.Transposition;

/**
 * The judge's verdict on a named window change, when one pair's phrase A is played through it.
 *
 * @param stepMillis the length of the step that an echo was counted in, at B's tempo, or 0 if there is no echo
 */
public record WindowReplay(Verdict verdict, double stepMillis) {

    /**
     * Tries each way in which the player may have timed the change, and returns the one that costs least. The attempt's
     * change must have a name. Phrase A lies within one window, and for an echo it fills a window or half of one.
     */
    public static WindowReplay of(WindowAttempt attempt, PhrasePair pair) {
        ChordRow a = ChordRow.of(pair.a());
        Set<Integer> pitches = pair.a().notes().stream().map(Note::pitch).collect(Collectors.toSet());
        Routes routes = attempt.routes().shifted(attempt.hypothesis().key().shiftFromC());
        Pattern pattern = RouteCompiler.compile(Routes.NONE.replacing(pitches::contains, routes), null, 1);
        boolean echoes = requireNonNull(attempt.change()).time().echoSteps() > 0;
        double stretch = pattern.controllerMap == null ? 1 : pattern.controllerMap.stretch();
        double[] steps = echoes ? a.echoStepMillis().toArray() : new double[] {Phrase.MAX_MILLIS / 2.0};
        double spanMillis = ChordRow.of(pair.b()).spanMillis();
        List<WindowReplay> replays = new ArrayList<>();
        for (double[] tapMillis : tapTimings(pair.a(), stretch < 0, a)) {
            for (double step : steps) {
                replays.add(judge(pattern, tapMillis, step, Math.abs(stretch), spanMillis, pair));
            }
        }
        WindowReplay best = replays.stream()
                .min(Comparator.comparingDouble(replay -> replay.verdict.cost()))
                .orElseThrow();
        return echoes ? best : new WindowReplay(best.verdict, 0);
    }

    /**
     * Plays each note of phrase A as a short tap, stretches the answer to last as long as phrase B, and judges it.
     *
     * @param tapMillis when to tap each note of A, in milliseconds
     * @param stepMillis the length of a step, in milliseconds
     * @param pace the factor that the change puts on the length of a note
     * @param spanMillis the milliseconds from B's first chord to its last
     */
    private static WindowReplay judge(
            Pattern pattern, double[] tapMillis, double stepMillis, double pace, double spanMillis, PhrasePair pair) {
        List<Note> a = pair.a().notes();
        double last = Roll.STEPS * stepMillis - 2;
        List<Note> taps = IntStream.range(0, a.size())
                .mapToObj(i -> new Note(a.get(i).pitch(), Math.min(tapMillis[i], last), 1))
                .toList();
        List<OfflinePlayer.Answer> answers =
                new OfflinePlayer(taps, stepMillis, Window.DEFAULT.withLength("2")).play(pattern, index -> true);
        DoubleSummaryStatistics onsets = answers.stream()
                .mapToDouble(answer -> answer.note().onsetMillis())
                .summaryStatistics();
        double scale = onsets.getMax() > onsets.getMin() && spanMillis > 0
                ? spanMillis / (onsets.getMax() - onsets.getMin())
                : 1;
        List<ExpectedNote> expected = new ArrayList<>();
        for (OfflinePlayer.Answer answer : answers) {
            Note from = a.get(answer.sourceIndex());
            double millis = scale * (answer.note().onsetMillis() - onsets.getMin());
            expected.add(
                    new ExpectedNote(from, answer.note().pitch(), millis, scale * pace * from.lengthMillis(), 1, true));
        }
        return new WindowReplay(Judge.of(expected, pair.b().notes(), WindowTuning.PACE_DEVIATION), scale * stepMillis);
    }

    /**
     * Returns the ways to time the taps, each as one time for every note of phrase A. Going forwards, the taps are at
     * the onsets. For a retrograde, a player may mirror the notes' ends, their onsets, or the times at which the next
     * chords begin, or may reverse the pitches and keep the rhythm.
     */
    private static List<double[]> tapTimings(Phrase phrase, boolean backward, ChordRow chords) {
        List<Note> notes = phrase.notes();
        List<List<Note>> groups = Strokes.of(phrase);
        int[] chordOf = IntStream.range(0, groups.size())
                .flatMap(chord -> groups.get(chord).stream().mapToInt(note -> chord))
                .toArray();
        int last = chords.size() - 1;
        Stream<IntToDoubleFunction> ways = !backward
                ? Stream.of(note -> notes.get(note).onsetMillis())
                : Stream.of(
                        note -> notes.get(note).endMillis(),
                        note -> notes.get(note).onsetMillis(),
                        note -> chordOf[note] < last ? chords.onsetMillis(chordOf[note] + 1) : chords.lengthMillis(),
                        note -> chordOf[note] < last
                                ? chords.onsetMillis(chordOf[note] + 1)
                                : chords.evenLengthMillis(),
                        note -> chords.spanMillis() - chords.onsetMillis(last - chordOf[note]));
        return ways.map(way -> IntStream.range(0, notes.size()).mapToDouble(way).toArray())
                .toList();
    }

    /**
     * Returns a message about the part of B that was not understood, or nothing if the change may be played. B's rhythm
     * matters only for an echo, which cannot be recognised without it.
     */
    public Optional<String> fault() {
        int forgiven = verdict.f1() < WindowTuning.MIN_REBUILD_F1
                ? 0
                : Math.max(1, verdict.b().size() / WindowTuning.NOTES_PER_SLIP);
        return stepMillis > 0 ? verdict.fault(forgiven, false) : verdict.wrongNotesFault(forgiven);
    }

    /** Returns the cost of describing a change, in nats, on the same scale as the complexity of strands. */
    public static double complexity(NamedChange change) {
        double voices = change.pitch() instanceof Transposition transposition
                ? transposition.intervals().stream()
                        .mapToDouble(amount -> amount == 0 ? Strand.COST : WindowTuning.VOICE_COST)
                        .sum()
                : WindowTuning.MIRROR_OR_MODE_COST;
        return (change.time().echoSteps() > 0 ? 2 * voices + Timing.TIME_COST_NATS : voices)
                + (change.time().motion() == Motion.SAME ? 0 : 1);
    }
}
