package likewise.pattern;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import likewise.midi.Midi;
import likewise.music.Pitch;
import likewise.music.Window;
import org.jspecify.annotations.Nullable;

/**
 * A change that has been compiled for playing, whichever reader found it. Its fields say how it uses keys, chords and
 * time, and its {@link #content} says which notes it gives. Immutable.
 */
public final class Pattern {
    /** Two moments that are no further apart than this many steps are the same moment. */
    public static final double INSTANT = 1e-7;

    /** A chord's keys beyond this many get no voice. */
    public static final int MAX_CHORD = 16;

    /**
     * Where a pattern's notes come from. Each kind has its own planner in the player, and only that planner looks
     * inside.
     */
    public sealed interface Content permits StrandVoices, Accompaniment {}

    public final Content content;

    /** Whether something goes round and round while keys are held. */
    public final boolean repeats;

    /** Whether the pattern tells keys on the beat from the others, or is tied to the bar. */
    public final boolean needsBeat;

    /** Whether some strand goes through a map of the window. */
    public final boolean isMapped;

    /** Whether the pattern does more than answer every key in parallel, or map the window. */
    public final boolean isFigure;

    /** How many keys the chords of phrase A had. */
    public final int chordSize;

    public final FigureTiming figureTiming;
    public final Groove groove;

    /** The cycle of hits of a step pattern or an accompaniment, or null for any other pattern. */
    public final @Nullable StepRhythm stepRhythm;

    /** The keys from this pitch up are a melody, and no part of a chord. */
    public final int split;

    /** Whether some strand's pitch depends on its key's chord, or on the chord under its melody. */
    public final boolean readsChord;

    /** Whether some strand answers a melody by the chord that is held under it. */
    public final boolean harmonises;

    /** Whether a chord's size is its number of pitch classes, and not its number of keys. */
    public final boolean folds;

    /** Whether some answers last until the next key goes down. */
    public final boolean hasLegatoAnswers;

    /** The map of the window that controllers follow, or null if they are passed on at once. */
    public final @Nullable ControllerMap controllerMap;

    /** See {@link #roundSteps}. There is only the entry for size 0 if the pattern gathers no chords. */
    private final double[] roundsBySize;

    /** The pitch classes of the keys that are answered, as bits. */
    private final int answeredClasses;

    private final Pattern forPhrase;

    /**
     * Compiles strands. Only keys whose pitch class passes the test are answered, but the others still count in a
     * chord.
     */
    public Pattern(StrandSet set, IntPredicate answered) {
        this(set, answered, null, null);
    }

    Pattern(StrandSet set, IntPredicate answered, @Nullable ControllerMap guide, @Nullable Pattern forPhrase) {
        this.controllerMap = guide;
        this.forPhrase = forPhrase == null ? this : forPhrase;
        List<Strand> strands = set.strands();
        harmonises = strands.stream().anyMatch(strand -> strand.pitch().origin().isMelody());
        StrandVoices voices =
                new StrandVoices(set, harmonises || strands.stream().anyMatch(Strand::needsChord));
        content = voices;
        roundsBySize = voices.roundSteps();
        answeredClasses = asBits(answered);
        repeats = set.repeats();
        chordSize = set.chordSize();
        figureTiming = FigureTiming.of(set);
        groove = set.groove();
        stepRhythm = set.stepRhythm().orElse(null);
        split = set.split();
        readsChord =
                strands.stream().anyMatch(strand -> !strand.pitch().origin().equals(Origin.PLAYED));
        folds = readsChord
                && strands.stream()
                        .filter(Strand::needsChord)
                        .allMatch(strand -> strand.pitch().origin().folds());
        hasLegatoAnswers = strands.stream().anyMatch(strand -> strand.length().endsAtNextKey());
        needsBeat = set.needsBeat() || (stepRhythm != null && stepRhythm.start == StepRhythm.Start.BAR);
        isFigure = strands.stream()
                .anyMatch(strand ->
                        !strand.isMapped() && !strand.isPlain(strand.level().factor()));
        isMapped = strands.stream().anyMatch(Strand::isMapped);
    }

    Pattern(Accompaniment accompaniment, IntPredicate answered) {
        StepRhythm rhythm = accompaniment.cycle().rhythm;
        content = accompaniment;
        roundsBySize = IntStream.rangeClosed(0, MAX_CHORD)
                .mapToDouble(size -> size == 0 ? 0 : rhythm.period)
                .toArray();
        answeredClasses = asBits(answered);
        repeats = true;
        isFigure = true;
        chordSize = accompaniment.shownChords().stream()
                .mapToInt(chord -> chord.keys().size())
                .min()
                .orElseThrow();
        figureTiming = FigureTiming.of(rhythm, accompaniment.lockedToClock());
        groove = accompaniment.groove();
        stepRhythm = rhythm;
        split = Pitch.COUNT;
        readsChord = false;
        harmonises = false;
        folds = false;
        hasLegatoAnswers = false;
        needsBeat = false;
        isMapped = false;
        controllerMap = null;
        forPhrase = this;
    }

    private static int asBits(IntPredicate pitchClasses) {
        return IntStream.range(0, 12).filter(pitchClasses).map(c -> 1 << c).sum();
    }

    /**
     * Returns this pattern as it is played in a kind of window. A phrase is answered whole, so there half time leaves
     * nothing out.
     */
    public Pattern forWindow(Window window) {
        return window.kind() == Window.Kind.PHRASE ? forPhrase : this;
    }

    /** Whether keys are gathered into chords for this pattern. */
    public boolean gathersChords() {
        return roundsBySize.length > 1;
    }

    /** Whether what is played for a chord, or else for a single key, would keep to the song's steps. */
    public boolean keepsTime(boolean ofChord) {
        return ofChord ? repeats || figureTiming.breaksChordsInTime() : roundsBySize[0] > 0;
    }

    /**
     * Returns how many steps the figure for a chord of some size takes to go round, or 0 if it does not. Size 0 is a
     * single key.
     */
    public double roundSteps(int size) {
        return roundsBySize[size];
    }

    /** Returns a strand's answer to a key as a note-on on a channel, or 0 if there is no answer. */
    public int answer(Strand strand, NoteContext key, int channel) {
        return noteOn(strand.pitch().answer(key), strand.level().velocity(key), strand.repeats(), key, channel);
    }

    /**
     * Returns a part's note-on for a pitch that has been voiced and that belongs to a key, or 0 if the part gives no
     * note.
     */
    public int answer(Accompaniment.Part part, int pitch, NoteContext key, int channel) {
        LineEdit edit = part.edit();
        boolean silent = edit.muted() || edit.levelPercent() == 0;
        int velocity = silent ? 0 : Level.rounded(key.velocity * (edit.levelPercent() / 100.0));
        return noteOn(pitch + 12 * edit.octaves(), velocity, true, key, channel);
    }

    /**
     * Applies the accent, and to a note that repeats the groove's octaves and aftertouch. Returns 0 if no note results.
     */
    private int noteOn(int plainPitch, int plainVelocity, boolean grooved, NoteContext key, int channel) {
        int pitch = plainPitch + (grooved ? 12 * key.octave : 0);
        int velocity = plainVelocity + (grooved && plainVelocity > 0 ? (127 - plainVelocity) * key.pressure / 127 : 0);
        return velocity > 0 && Pitch.exists(pitch) && (answeredClasses >> (key.pitch % 12) & 1) == 1
                ? Midi.noteOn(channel, pitch, key.accent == 1 ? velocity : Level.rounded(velocity * key.accent))
                : 0;
    }
}
