package likewise.realtime.manager;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import likewise.LikewiseException;
import likewise.analogy.Analogist;
import likewise.analogy.Example;
import likewise.infer.MisreadNotes;
import likewise.music.Phrase;
import likewise.music.Tonality;
import likewise.realtime.capture.Capture;
import likewise.realtime.engine.events.EventType;
import likewise.realtime.layers.LoadedPreset;
import likewise.realtime.layers.ReadingReport;
import org.jspecify.annotations.Nullable;

/**
 * Takes the player through a capture. It turns two holds of the pedal into a preset for the program manager, and remembers a
 * pair that was refused so that its phrase B can be played again. It runs on the manager's thread.
 */
public final class CaptureCoach {
    /**
     * Why a capture was refused.
     *
     * @param pair the pair, or null if the capture never got as far as phrase B
     * @param misread the indices of the notes of B that were not understood
     */
    public record Refusal(String reason, @Nullable Example pair, List<Integer> misread) {}

    /** For so long after a refusal, the status says that a pair has just been refused. */
    private static final long REFUSAL_NANOS = 6_000_000_000L;

    /** For so long after a pair that was refused or read roughly, a tap of the pedal asks for its B again. */
    private static final long RETRY_NANOS = 30_000_000_000L;

    final Capture capture = new Capture();
    boolean addingExample;
    private @Nullable Refusal refusal;
    private long refusalNanos;
    private long nowNanos;
    /** The last pair, if it was refused or read roughly, and the pairs that it was added to. */
    private List<Example> doubtful = List.of();

    private long doubtfulNanos;

    /** While a phrase B is being played again, the earlier pairs that its pair is added to. Otherwise this is null. */
    private @Nullable List<Example> retried;

    private final ProgramManager manager;
    private final Consumer<String> say;

    CaptureCoach(ProgramManager manager, Consumer<String> say) {
        this.manager = manager;
        this.say = say;
    }

    void keepTime(long nanos) {
        nowNanos = nanos;
        if (capture.hasWaitedTooLong(nanos)) {
            capture.cancel();
            refuse("Phrase B did not come within a minute. Start again with phrase A.");
        }
    }

    boolean hasJustRefused() {
        return refusal != null && nowNanos - refusalNanos < REFUSAL_NANOS;
    }

    void hold(long nanos, int state) {
        refusal = state == EventType.HOLD_DOWN ? null : refusal;
        if (state == EventType.HOLD_DOWN) {
            retried = capture.phase() == Capture.Phase.IDLE ? null : retried;
            capture.pedalDown(nanos);
        } else if (state == EventType.HOLD_BROKEN) {
            capture.cancel();
        } else if (capture.isTap(nanos)) {
            tap(nanos);
        } else {
            boolean wasA = capture.phase() == Capture.Phase.PHRASE_A;
            capture.pedalUp(nanos).ifPresent(this::teach);
            if (wasA && capture.phase() == Capture.Phase.WAITING_FOR_B) {
                say.accept("Phrase A heard. Now hold the pedal and play it changed.");
            }
        }
    }

    private void tap(long nanos) {
        boolean hadA = capture.phraseA().isPresent();
        capture.cancel();
        if (!hadA && canRetry() && nanos - doubtfulNanos < RETRY_NANOS) {
            retry();
        } else {
            say.accept(hadA ? "Phrase A dropped." : "Hold the pedal down while you play a phrase.");
        }
    }

    boolean canRetry() {
        return !doubtful.isEmpty();
    }

    /** Keeps phrase A of the pair that was refused or read roughly, and waits for its B. */
    public void retry() {
        if (canRetry()) {
            capture.awaitPhraseB(doubtful.get(doubtful.size() - 1).a(), nowNanos);
            retried = doubtful.subList(0, doubtful.size() - 1);
            say.accept("Phrase A is kept. Hold the pedal and play phrase B again.");
        }
    }

    /** Returns phrase A while phrase B is awaited or being played. */
    public Optional<Phrase> phraseA() {
        return capture.phraseA();
    }

    /** Reads a pair that was played or drawn, and answers with it at once. If the pair is refused, the old change plays on. */
    public void teach(Example example) {
        LoadedPreset before = manager.stack().selectedPreset();
        List<Example> others = retried != null
                ? retried
                : addingExample && before != null ? before.preset().examples() : List.of();
        retried = null;
        teach(example, others, manager.bpm());
    }

    /** Reads an edited copy of one of the selected layer's pairs in place of that pair, at the tempo that it was shown at. */
    public void reteach(int index, Example example) {
        LoadedPreset before = manager.stack().selectedPreset();
        List<Example> others =
                new ArrayList<>(before == null ? List.of() : before.preset().examples());
        if (index < others.size()) {
            others.remove(index);
        }
        teach(
                example,
                others,
                before == null ? manager.bpm() : manager.analogist().tempoOf(before.preset(), before.analogy()));
    }

    private void teach(Example example, List<Example> others, double bpm) {
        List<Example> all = Stream.concat(others.stream(), Stream.of(example)).toList();
        doubtful = all;
        doubtfulNanos = nowNanos;
        try {
            Tonality given = manager.stack().key().given();
            LoadedPreset loaded = LoadedPreset.captured(all, given, bpm, manager.analogist());
            manager.take(loaded);
            doubtful = loaded.analogy().isExact() ? List.of() : all;
            ReadingReport.otherReadings(loaded.analogy(), given).forEach(say);
        } catch (LikewiseException e) {
            String still = addingExample ? " The next pair is added too, unless you press add again." : "";
            refuse(new Refusal(LikewiseException.explain(e) + still, example, MisreadNotes.notesOf(e)));
        }
    }

    /** Forgets the pair that was refused or read roughly, because the player has gone on to something else. */
    void settle() {
        refusal = null;
        doubtful = List.of();
    }

    /** Sets whether the next capture is added to the selected layer's pairs, to settle their reading. */
    public void setAddingExample(boolean on) {
        LoadedPreset loaded = manager.stack().selectedPreset();
        int pairs = loaded == null ? 0 : loaded.preset().examples().size();
        addingExample = on && pairs > 0 && pairs < Analogist.MAX_EXAMPLES;
        if (addingExample) {
            say.accept("The next pair is added to this one.");
        } else if (!on) {
            say.accept("The next pair replaces this one.");
        } else {
            say.accept(
                    pairs == 0
                            ? "There is no pair to add to. Capture one first."
                            : "This change has " + pairs + " pairs, which is the most. The next pair replaces them.");
        }
    }

    void refuse(String reason) {
        refuse(new Refusal(reason, null, List.of()));
    }

    private void refuse(Refusal newRefusal) {
        refusal = newRefusal;
        refusalNanos = nowNanos;
        say.accept("Refused: " + newRefusal.reason());
    }

    /** Drops the capture that is under way, which cannot be trusted because some of the engine's events were lost. */
    public void missEvents() {
        capture.reset();
        refuse(
                "More MIDI arrived than could be followed, so a capture or a control may have been lost. Check for a feedback loop, and do it again.");
    }

    public @Nullable Refusal refusal() {
        return refusal;
    }

    public void dismissRefusal() {
        refusal = null;
    }
}
