package likewise.pattern;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import likewise.midi.Midi;
import likewise.music.Pitch;
import likewise.music.Window;
import org.jspecify.annotations.Nullable;

/** A change compiled for playing, whichever reader found it. Immutable; callers must not change the arrays that it gives. */
public final class Pattern {
    /** Moments that are no further apart than this, in steps, are one. */
    public static final double INSTANT = 1e-7;

    /** A chord's notes beyond this many get no voice. */
    public static final int MAX_CHORD = 16;

    /** A strand, for the notes whose ranks are given as bits. In a step pattern it has one place in an order of so many. */
    public record Voice(Strand strand, int ranks, int slot, int slotCount) {
        Voice(Strand strand, int ranks) {
            this(strand, ranks, 0, 1);
        }

        /** One for each of its places. */
        static Stream<Voice> of(Strand strand, int ranks) {
            Timing.StepRow steps = strand.timing().stepRow();
            return steps == null
                    ? Stream.of(new Voice(strand, ranks))
                    : steps.places().stream().map(place -> new Voice(strand, ranks, place, steps.order()));
        }
    }

    /** Whether any strand goes round, tells notes on the beat from the others, or goes through a map of the window. */
    public final boolean repeats;

    public final boolean needsBeat;
    public final boolean isMapped;

    /** Whether it does more than answer every note in parallel, or map the window. */
    public final boolean isFigure;

    /** The template's chord size and beat, as in {@link StrandSet}. */
    public final int chordSize;

    public final int beatSteps;

    public final FigureTiming figureTiming;
    public final Groove groove;

    /** The rhythm of its step pattern, if it has one. */
    public final @Nullable StepRhythm stepRhythm;

    /** Where that has its notes from, if it is an accompaniment. */
    public final Origin.@Nullable Voiced voiced;

    public final List<Strand> strands;

    /** The keys from this pitch up are a melody. */
    public final int split;

    /** Whether a strand asks what its chord is, or what chord is under its melody. */
    public final boolean readsChord;

    public final boolean harmonises;

    /** Whether its voices count a chord's pitch classes, and not its keys. */
    public final boolean folds;

    /** Whether a key ends some answers to the keys before. */
    public final boolean hasLegatoAnswers;

    /** Whether it gives the played note at once, so that its later notes are echoes. */
    public final boolean echoes;

    /** The map that controllers follow, or null if they sound at once. */
    public final @Nullable ControllerMap guide;

    /** At 0, those that answer each note by itself. Then, if there are voices, theirs for each size of chord. */
    private final Voice[][] voices;

    private final double[] rounds;
    private final int pitchClasses;
    private final Pattern ofPhrase;

    /** Only notes of some pitch classes are answered. The others still count in a chord. */
    public Pattern(StrandSet code, IntPredicate answered) {
        this(code, answered, null, null);
    }

    Pattern(StrandSet code, IntPredicate answered, @Nullable ControllerMap guide, @Nullable Pattern ofPhrase) {
        this.guide = guide;
        this.ofPhrase = ofPhrase == null ? this : ofPhrase;
        Voice[] ofNote = code.strands().stream()
                .filter(strand -> !strand.needsChord())
                .flatMap(strand -> Voice.of(strand, 1))
                .toArray(Voice[]::new);
        harmonises = code.strands().stream()
                .anyMatch(strand -> strand.pitch().origin().isMelody());
        voices = new Voice[harmonises || code.strands().stream().anyMatch(Strand::needsChord) ? MAX_CHORD + 1 : 1][];
        Arrays.setAll(
                voices, size -> size == 0 ? ofNote : VoiceSharing.of(code, size).toArray(new Voice[0]));
        rounds = Stream.of(voices)
                .mapToDouble(all -> Stream.of(all)
                        .mapToDouble(voice -> voice.strand().period())
                        .max()
                        .orElse(0))
                .toArray();
        chordSize = code.chordSize();
        beatSteps = code.beatSteps();
        pitchClasses = IntStream.range(0, 12).filter(answered).map(c -> 1 << c).sum();
        repeats = code.repeats();
        figureTiming = FigureTiming.of(code);
        groove = code.groove();
        echoes = Stream.of(ofNote)
                .anyMatch(voice -> voice.strand().isAtOnce() && voice.strand().isWhole());
        stepRhythm = code.stepRhythm().orElse(null);
        voiced = code.voiced().orElse(null);
        split = code.split();
        strands = code.strands();
        readsChord = voiced == null
                && strands.stream().anyMatch(strand -> !strand.pitch().origin().equals(Origin.KEY));

        folds = readsChord
                && strands.stream()
                        .filter(Strand::needsChord)
                        .allMatch(strand -> strand.pitch().origin().folds());
        hasLegatoAnswers = strands.stream().anyMatch(strand -> strand.length().endsAtNextKey());
        needsBeat = code.needsBeat() || (stepRhythm != null && stepRhythm.start == StepRhythm.Start.BAR);
        isFigure = code.strands().stream()
                .anyMatch(strand ->
                        !strand.isMapped() && !strand.isPlain(strand.level().factor()));
        isMapped = code.strands().stream().anyMatch(Strand::isMapped);
    }

    /** As it is played in a kind of window. A phrase is answered whole, so there half time leaves nothing out. */
    public Pattern in(Window window) {
        return window.kind() == Window.Kind.PHRASE ? ofPhrase : this;
    }

    public boolean hasVoices() {
        return voices.length > 1;
    }

    /** Whether its chords' voices, or the strands that answer each note, would follow the song's steps. */
    public boolean keepsTime(boolean ofChord) {
        return ofChord ? repeats || figureTiming.brokenOnce() : rounds[0] > 0;
    }

    /** How long the {@link #voices} for a size take to go round, or 0. */
    public double round(int size) {
        return rounds[size];
    }

    /** For a chord of a size, or at 0 for a note by itself. */
    public Voice[] voices(int size) {
        return voices[size];
    }

    /** A strand's answer to a note on a channel, as a note-on, or 0 if there is none. */
    public int answer(Strand strand, NoteContext note, int channel) {
        int pitch = strand.pitch().answer(note) + (strand.repeats() ? 12 * note.octave : 0);
        int velocity = strand.level().velocity(note);
        velocity += strand.repeats() && velocity > 0 ? (127 - velocity) * note.pressure / 127 : 0;
        return velocity > 0 && Pitch.exists(pitch) && (pitchClasses >> (note.pitch % 12) & 1) == 1
                ? Midi.noteOn(channel, pitch, note.accent == 1 ? velocity : Level.rounded(velocity * note.accent))
                : 0;
    }
}
