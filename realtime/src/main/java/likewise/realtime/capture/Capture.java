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

/**
 * Collects a pair from two holds of the capture pedal: phrase A in the first, and phrase B in the second. It runs off
 * the note path.
 */
public final class Capture {
    /** Where a capture has got to. */
    public enum Phase {
        IDLE,
        PHRASE_A,
        WAITING_FOR_B,
        PHRASE_B
    }

    /**
     * A note struck this long before the pedal went down still counts, as a hand is often a little ahead of the foot.
     */
    private static final long EARLY_NOTE_NANOS = 60_000_000;
    /** A hold shorter than this is ignored. A pedal that bounces, or wavers about its threshold, makes such holds. */
    private static final long BOUNCE_NANOS = 40_000_000;
    /** How long phrase A waits for phrase B. Without a limit, a stray hold would turn the next capture's A into a B. */
    private static final long WAIT_FOR_B_NANOS = 60_000_000_000L;

    private record HeldKey(long nanos, int noteOn, boolean otherHand) {}

    /** The keys that are down, keyed by {@link Midi#noteIndex}. */
    private final Map<Integer, HeldKey> keysDown = new HashMap<>();

    private final List<Note> notes = new ArrayList<>();
    private Phase phase = Phase.IDLE;
    private long phaseStartNanos;
    private @Nullable Phrase phraseA;

    /**
     * Whether the hand beyond the split played in phrase A. If so, it is playing something else, and is left out of B
     * too.
     */
    private boolean otherHandIsBusy;

    public Phase phase() {
        return phase;
    }

    private boolean isPedalDown() {
        return phase == Phase.PHRASE_A || phase == Phase.PHRASE_B;
    }

    /** Takes a note-on or a note-off from the zone of the keyboard that Likewise answers. */
    public void hearNote(long nanos, int noteMessage) {
        hearNote(nanos, noteMessage, false);
    }

    /**
     * Takes a note-on or a note-off from beyond the split. If that hand rested during phrase A, its notes belong to
     * phrase B, as the right hand belongs to an accompaniment.
     */
    public void hearOtherHand(long nanos, int noteMessage) {
        hearNote(nanos, noteMessage, true);
    }

    private void hearNote(long nanos, int noteMessage, boolean otherHand) {
        HeldKey key = Midi.isNoteOn(noteMessage)
                ? keysDown.put(Midi.noteIndex(noteMessage), new HeldKey(nanos, noteMessage, otherHand))
                : keysDown.remove(Midi.noteIndex(noteMessage));
        if (key != null) {
            addNote(key, nanos);
        }
    }

    /** Adds a finished note to the phrase, if the pedal is down and the note began in this hold. */
    private void addNote(HeldKey key, long endNanos) {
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

    /** Returns phrase A, from the time that it is complete until phrase B ends or the capture is cancelled. */
    public Optional<Phrase> phraseA() {
        return Optional.ofNullable(phraseA);
    }

    /** Takes the given phrase as A, and waits for a phrase B to go with it. */
    public void awaitPhraseB(Phrase phrase, long nanos) {
        phraseA = phrase;
        phase = Phase.WAITING_FOR_B;
        phaseStartNanos = nanos;
    }

    /** Starts a hold of the pedal, which is phrase B if a phrase A is waiting. */
    public void pedalDown(long nanos) {
        phase = phraseA == null ? Phase.PHRASE_A : Phase.PHRASE_B;
        otherHandIsBusy &= phraseA != null;
        phaseStartNanos = nanos;
        notes.clear();
    }

    /**
     * Ends a hold of the pedal, and returns the pair if the hold was phrase B. A hold with no notes cancels the
     * capture.
     *
     * @throws LikewiseException if the phrase is refused; the capture then starts over
     */
    public Optional<Example> pedalUp(long nanos) {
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
        awaitPhraseB(phrase, nanos);
        return Optional.empty();
    }

    /**
     * Returns whether lifting the pedal now would end a tap: a hold that is longer than a bounce, and has had no note.
     */
    public boolean isTap(long nanos) {
        return isPedalDown()
                && nanos - phaseStartNanos >= BOUNCE_NANOS
                && notes.isEmpty()
                && keysDown.values().stream().noneMatch(key -> key.nanos() >= phaseStartNanos - EARLY_NOTE_NANOS);
    }

    public boolean hasWaitedTooLong(long nanos) {
        return phase == Phase.WAITING_FOR_B && nanos - phaseStartNanos > WAIT_FOR_B_NANOS;
    }

    /** Cancels the capture, and forgets which keys are down. */
    public void reset() {
        cancel();
        keysDown.clear();
    }

    public void cancel() {
        phase = Phase.IDLE;
        phraseA = null;
    }
}
