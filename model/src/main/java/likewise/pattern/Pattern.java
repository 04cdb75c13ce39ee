package likewise.pattern;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A code of strands compiled for playing, with its voices shared out for every size of chord. Immutable. */
public final class Pattern {

    /** A chord's keys beyond this many get no voice. */
    public static final int MAX_KEYS = 16;

    public static final Pattern NONE = new Pattern();

    /** A strand for the keys whose ranks are given as bits. */
    public record Line(Strand strand, int ranks) {}

    private final Line[] ofKey;

    /** By the chord's size. */
    private final Line[][] ofChord;

    private final int chordSize;
    private final int beatSteps;
    private final int pitchClasses;
    private final boolean repeats;
    private final boolean needsBeat;
    private final boolean diatonic;

    private Pattern() {
        ofKey = new Line[0];
        ofChord = new Line[0][];
        chordSize = 1;
        beatSteps = 1;
        pitchClasses = 0;
        repeats = false;
        needsBeat = false;
        diatonic = false;
    }

    public Pattern(Code code) {
        this(code, pitch -> true);
    }

    /** Only keys of some pitch classes are answered. The others still count in a chord. */
    public Pattern(Code code, IntPredicate answered) {
        ofKey = code.strands().stream()
                .filter(strand -> !strand.selector().isVoice())
                .map(strand -> new Line(strand, 1))
                .toArray(Line[]::new);
        ofChord = new Line[ofKey.length < code.strands().size() ? MAX_KEYS + 1 : 0][0];
        for (int size = 1; size < ofChord.length; size++) {
            ofChord[size] = Voicing.of(code, size).toArray(new Line[0]);
        }
        chordSize = code.chordSize();
        beatSteps = code.beatSteps();
        pitchClasses = IntStream.range(0, 12).filter(answered).map(c -> 1 << c).sum();
        repeats = code.repeats();
        needsBeat = code.needsBeat();
        diatonic = code.isDiatonic();
    }

    /** Whether it tells notes on the beat from the others, and so needs a clock. */
    public boolean needsBeat() {
        return needsBeat;
    }

    public boolean isDiatonic() {
        return diatonic;
    }

    /** The strands that answer each key by itself. */
    public Line[] ofKey() {
        return ofKey;
    }

    public boolean hasVoices() {
        return ofChord.length > 0;
    }

    public Line[] ofChord(int size) {
        return ofChord[size];
    }

    public int chordSize() {
        return chordSize;
    }

    public int beatSteps() {
        return beatSteps;
    }

    public boolean answers(int pitch) {
        return (pitchClasses >> (pitch % 12) & 1) == 1;
    }

    public boolean repeats() {
        return repeats;
    }
}
