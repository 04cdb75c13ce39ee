package likewise.realtime.capture;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import likewise.LikewiseException;
import likewise.analogy.Example;
import likewise.midi.Midi;
import likewise.music.Note;
import likewise.music.Phrase;
import org.jspecify.annotations.Nullable;

/** Collects the two phrases of a template from the pedal holds. It runs off the note path. */
public final class Capture {
    /** Where a capture has got to. */
    public enum Phase {
        IDLE,
        PHRASE_A,
        WAITING_FOR_B,
        PHRASE_B
    }

    /** A hand is often a little ahead of the foot. */
    private static final long EARLY_NOTE_NANOS = 60_000_000;
    /** A pedal that bounces, or wavers about its threshold, makes holds as short as this. */
    private static final long BOUNCE_NANOS = 40_000_000;
    /** A stray hold must not turn the next capture's A into a B. */
    private static final long WAIT_FOR_B_NANOS = 60_000_000_000L;

    private record Struck(long nanos, int noteOn, boolean otherHand) {}

    /** The keys that are down, by channel and pitch. */
    private final Map<Integer, Struck> keysDown = new HashMap<>();

    private final List<Note> notes = new ArrayList<>();
    private Phase phase = Phase.IDLE;
    private long phaseStartNanos;
    private @Nullable Phrase phraseA;

    /** Whether the hand beyond the split has played in phrase A, and so has a part of its own. */
    private boolean otherHandIsBusy;

    public Phase phase() {
        return phase;
    }

    private boolean isPedalDown() {
        return phase == Phase.PHRASE_A || phase == Phase.PHRASE_B;
    }

    public void hear(long nanos, int noteMessage) {
        hear(nanos, noteMessage, false);
    }

    /** A hand that rests in phrase A is part of phrase B, as the right hand is of an accompaniment. */
    public void hearOtherHand(long nanos, int noteMessage) {
        hear(nanos, noteMessage, true);
    }

    private void hear(long nanos, int noteMessage, boolean otherHand) {
        Struck key = Midi.isNoteOn(noteMessage)
                ? keysDown.put(Midi.noteIndex(noteMessage), new Struck(nanos, noteMessage, otherHand))
                : keysDown.remove(Midi.noteIndex(noteMessage));
        if (key != null) {
            addNote(key, nanos);
        }
    }

    private void addNote(Struck key, long endNanos) {
        long onsetNanos = key.nanos();
        if (!isPedalDown() || onsetNanos < phaseStartNanos - EARLY_NOTE_NANOS) {
            return;
        }
        otherHandIsBusy |= key.otherHand() && phase == Phase.PHRASE_A;
        // One note past the limit is enough to refuse the phrase.
        if (!(key.otherHand() && otherHandIsBusy) && notes.size() <= Phrase.MAX_NOTES) {
            notes.add(new Note(
                    Midi.data1(key.noteOn()),
                    (onsetNanos - phaseStartNanos) / 1e6,
                    (endNanos - onsetNanos) / 1e6,
                    Midi.data2(key.noteOn())));
        }
    }

    /** Phrase A, from its end until B's. */
    public Optional<Phrase> phraseA() {
        return Optional.ofNullable(phraseA);
    }

    /** Waits for another phrase B. */
    public void resume(Phrase phrase, long nanos) {
        phraseA = phrase;
        phase = Phase.WAITING_FOR_B;
        phaseStartNanos = nanos;
    }

    public void press(long nanos) {
        phase = phraseA == null ? Phase.PHRASE_A : Phase.PHRASE_B;
        otherHandIsBusy &= phraseA != null;
        phaseStartNanos = nanos;
        notes.clear();
    }

    /**
     * Ends a hold, and gives the example if it was phrase B. An empty one drops the capture.
     *
     * @throws LikewiseException if the hold is refused; the capture then starts over
     */
    public Optional<Example> lift(long nanos) {
        if (!isPedalDown()) {
            return Optional.empty();
        }
        if (nanos - phaseStartNanos < BOUNCE_NANOS) {
            phase = phraseA == null ? Phase.IDLE : Phase.WAITING_FOR_B;
            return Optional.empty();
        }
        keysDown.values().forEach(key -> addNote(key, nanos));
        Phrase first = phraseA;
        cancel();
        if (notes.isEmpty()) {
            return Optional.empty();
        }
        Phrase phrase = new Phrase(notes);
        if (first != null) {
            return Optional.of(new Example(first, phrase));
        }
        resume(phrase, nanos);
        return Optional.empty();
    }

    /** Whether lifting now would end a hold that is no bounce and has had no note. */
    public boolean isTap(long nanos) {
        return isPedalDown()
                && nanos - phaseStartNanos >= BOUNCE_NANOS
                && notes.isEmpty()
                && keysDown.values().stream().noneMatch(key -> key.nanos() >= phaseStartNanos - EARLY_NOTE_NANOS);
    }

    public boolean hasWaitedTooLong(long nanos) {
        return phase == Phase.WAITING_FOR_B && nanos - phaseStartNanos > WAIT_FOR_B_NANOS;
    }

    /** Cancels, and forgets which keys are down. */
    public void forget() {
        cancel();
        keysDown.clear();
    }

    public void cancel() {
        phase = Phase.IDLE;
        phraseA = null;
    }
}
