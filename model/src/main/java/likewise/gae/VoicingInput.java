package likewise.gae;

import static likewise.music.PitchClasses.has;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import likewise.harmony.ChordFigure;
import likewise.harmony.ChordSymbol;
import likewise.harmony.VoiceLeading;
import likewise.music.PitchClasses;

/**
 * Builds the voicing GAE's input vector for a tone, or for a new chord. Checkpoints depend on the order of the inputs,
 * so it must not change. Each call overwrites and returns the same array.
 */
public final class VoicingInput {
    /** The length of a tone's input vector. */
    public static final int TONE_INPUTS = 176;

    /** The length of a new chord's input vector. */
    public static final int CHORD_INPUTS = 80;

    private static final int MIDDLE_C = 60;

    public final float[] values;
    private int nextIndex;

    public VoicingInput(int size) {
        values = new float[size];
    }

    /** Returns the input x[j] for one tone of a figure. {@code shown} is all the figures that the player showed. */
    public float[] ofTone(ChordFigure figure, int tone, List<ChordFigure> shown) {
        clear();
        ChordSymbol chord = figure.chord();
        int pitch = figure.pitch(tone);
        addOneHot(12, Math.floorMod(pitch - chord.bass(), 12));
        addOneHot(12, Math.floorMod(pitch - chord.root(), 12));
        addOneHot(5, Math.floorDiv(pitch - chord.bass(), 12) + 1);
        addNumber((pitch - chord.bass()) / 12.0 - 1);
        addNumber((pitch - MIDDLE_C) / 8.0);
        addFlag(has(chord.pitchClasses(), pitch));
        addFlag(has(chord.scale(), pitch));
        addChord(chord);
        addRhythm(figure, tone);
        int first = figure.strokeAt(figure.tones().get(tone).onset());
        addRank(
                pitch,
                IntStream.range(first, first + figure.strokeSize(first))
                        .map(figure::pitch)
                        .toArray());
        addRank(pitch, figure.tones().stream().mapToInt(ChordFigure.Tone::pitch).toArray());
        addVoiceLeadings(figure, tone, shown);
        return values;
    }

    /**
     * Returns the input for moving a figure from the chord that it was shown with to a new chord. It allocates nothing.
     */
    public float[] ofChord(ChordSymbol from, ChordSymbol to) {
        clear();
        addChord(to);
        addOneHot(25, to.bass() - from.bass() + 12);
        addNumber((to.bass() - from.bass()) / 5.0);
        addPitchClasses(to.pitchClasses(), from.bass());
        addFlag(PitchClasses.transpose(from.pitchClasses(), to.bass() - from.bass()) == to.pitchClasses());
        return values;
    }

    private void addChord(ChordSymbol chord) {
        addPitchClasses(chord.pitchClasses(), chord.bass());
        addPitchClasses(chord.scale(), chord.bass());
        addOneHot(12, Math.floorMod(chord.root() - chord.bass(), 12));
        addNumber((chord.bass() - MIDDLE_C) / 6.0 + 2.5);
    }

    /**
     * Adds when and for how long a tone sounds, how dense its figure is, and how its pitch relates to earlier and later
     * strokes.
     */
    private void addRhythm(ChordFigure figure, int tone) {
        ChordFigure.Tone own = figure.tones().get(tone);
        int first = figure.strokeAt(own.onset());
        int end = first + figure.strokeSize(first);
        int size = figure.tones().size();
        double strokes = (double)
                figure.tones().stream().map(ChordFigure.Tone::onset).distinct().count();
        addFlag(first == 0);
        addFlag(end == size);
        addNumber(own.onset() / figure.lengthSteps());
        addNumber(Math.min(1, own.length() / figure.lengthSteps()));
        addNumber(Math.min(4, size / strokes) - 1);
        addNumber(Math.log(Math.min(16, strokes) / 4));
        addNumber(first == 0 ? 0 : clampedOctaves(own.pitch() - figure.pitch(first - 1)));
        addNumber(end == size ? 0 : clampedOctaves(own.pitch() - figure.pitch(end + figure.strokeSize(end) - 1)));
        addFlag(figure.tones().subList(0, first).stream().anyMatch(other -> other.pitch() == own.pitch()));
        addFlag(figure.tones().subList(end, size).stream().anyMatch(other -> other.pitch() == own.pitch()));
    }

    private static double clampedOctaves(int semitones) {
        return Math.max(-2, Math.min(2, semitones / 12.0));
    }

    /**
     * Adds how a pitch lies among others. For those below it and then for those above, that is how many there are, how
     * far away the nearest and the furthest are, and whether one is an octave away.
     */
    private void addRank(int pitch, int[] among) {
        int[] below = Arrays.stream(among)
                .map(other -> pitch - other)
                .filter(gap -> gap > 0)
                .distinct()
                .sorted()
                .toArray();
        int[] above = Arrays.stream(among)
                .map(other -> other - pitch)
                .filter(gap -> gap > 0)
                .distinct()
                .sorted()
                .toArray();
        for (int[] gaps : List.of(below, above)) {
            addOneHot(5, gaps.length);
            addOneHot(14, gaps.length == 0 ? 0 : gaps[0]);
            addFlag(Arrays.stream(gaps).anyMatch(gap -> gap == 12));
            addNumber(gaps.length == 0 ? 0 : Math.min(4, gaps[gaps.length - 1] / 12.0));
        }
    }

    /** Adds how well each {@link VoiceLeading} predicts the pitch that the tone had under the other shown chords. */
    private void addVoiceLeadings(ChordFigure figure, int tone, List<ChordFigure> shown) {
        List<ChordFigure> others = shown.stream()
                .filter(other -> other.chord().id() != figure.chord().id() && figure.matchingTone(tone, other) >= 0)
                .toList();
        addFlag(!others.isEmpty());
        for (VoiceLeading way : VoiceLeading.ALL) {
            IntSummaryStatistics misses = others.stream()
                    .mapToInt(other -> Math.abs(other.pitch(figure.matchingTone(tone, other))
                            - way.move(figure.pitch(tone), figure.chord(), other.chord())))
                    .summaryStatistics();
            addNumber(others.isEmpty() ? 0 : misses.getMax() == 0 ? 1 : misses.getMin() == 0 ? 0 : -1);
            addNumber(Math.min(2, misses.getAverage() / 4));
        }
    }

    private void clear() {
        Arrays.fill(values, 0);
        nextIndex = 0;
    }

    private void addNumber(double value) {
        values[nextIndex++] = (float) value;
    }

    private void addFlag(boolean value) {
        addNumber(value ? 1 : 0);
    }

    /**
     * Adds {@code count} inputs, of which only the one at {@code index} is 1. An index out of range counts as the
     * nearest end.
     */
    private void addOneHot(int count, int index) {
        values[nextIndex + Math.max(0, Math.min(count - 1, index))] = 1;
        nextIndex += count;
    }

    /** Adds twelve inputs that say which intervals above a pitch are in a set of pitch classes. */
    private void addPitchClasses(int classes, int from) {
        for (int i = 0; i < 12; i++) {
            addFlag(has(classes, from + i));
        }
    }
}
