package likewise.pattern;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import likewise.gae.Voicer;
import likewise.gae.VoicingGae;
import likewise.harmony.ChordFigure;
import likewise.harmony.ChordNames;
import likewise.harmony.ChordSymbol;
import likewise.music.Key;
import likewise.music.Words;
import likewise.pattern.Accompaniment.ShownChord;

/**
 * A step pattern whose notes are a figure for each chord that was shown. The figures follow one another in a cycle, and each goes
 * round on its own chord. Immutable, and only its constructor allocates.
 */
public final class FigureCycle {
    /** A bass that was not shown stays in this range, where it is neither mud nor thin. */
    private static final int LOWEST_BASS = 29;

    private static final int HIGHEST_BASS = 60;

    /** As a {@link ChordFigure#distance}. A figure that is shorter than another would go round twice under a new chord. */
    private static final int SHORTER_FIGURE_PENALTY = 40;

    public final List<ShownChord> shown;

    /** It has a hit wherever any figure has a stroke. */
    public final StepRhythm rhythm;

    /** How long the longest figure is. */
    public final double longestFigureSteps;

    private final VoicingGae.Encoded[] encoded;

    /** Where each figure begins in the cycle. */
    private final double[] starts;

    private final int lowestBass;
    private final int highestBass;

    /** Whether each bass was as far from its keys as the others, so that the player's hand chooses the register. */
    private final boolean followsHand;

    private final int middleBass;

    public FigureCycle(VoicingGae model, List<ShownChord> shown) {
        this.shown = List.copyOf(shown);
        List<ChordFigure> figures = shown.stream().map(ShownChord::figure).toList();
        encoded = figures.stream().map(figure -> model.encode(figure, figures)).toArray(VoicingGae.Encoded[]::new);
        starts = new double[figures.size() + 1];
        for (int i = 0; i < figures.size(); i++) {
            starts[i + 1] = starts[i] + figures.get(i).steps();
        }
        longestFigureSteps =
                figures.stream().mapToDouble(ChordFigure::steps).max().orElseThrow();
        IntSummaryStatistics basses =
                figures.stream().mapToInt(figure -> figure.chord().bass()).summaryStatistics();
        lowestBass = Math.min(LOWEST_BASS, basses.getMin());
        highestBass = Math.max(HIGHEST_BASS, basses.getMax());
        middleBass = (basses.getMin() + basses.getMax()) / 2;
        followsHand = shown.stream()
                        .map(each -> each.keys().get(0) - each.figure().chord().bass())
                        .distinct()
                        .count()
                == 1;
        rhythm = new StepRhythm(hits(), starts[figures.size()], StepRhythm.Start.FIRST_CHORD, false, false);
    }

    private List<StepRhythm.Hit> hits() {
        double cycle = starts[shown.size()];
        double[] times = IntStream.range(0, shown.size())
                .boxed()
                .flatMapToDouble(i -> IntStream.rangeClosed(
                                (int) -Math.ceil(starts[i] / figure(i).steps()),
                                (int) (cycle / figure(i).steps()))
                        .boxed()
                        .flatMapToDouble(round -> figure(i).tones().stream()
                                .mapToDouble(
                                        tone -> starts[i] + round * figure(i).steps() + tone.onset())))
                .filter(time -> time > ChordFigure.SAME_TIME && time < cycle - ChordFigure.SAME_TIME)
                .sorted()
                .toArray();
        return DoubleStream.concat(
                        DoubleStream.of(0),
                        IntStream.range(0, times.length)
                                .filter(i -> i == 0 || times[i] - times[i - 1] > ChordFigure.SAME_TIME)
                                .mapToDouble(i -> times[i]))
                .mapToObj(time -> new StepRhythm.Hit(time, 1, 1))
                .toList();
    }

    public ChordFigure figure(int index) {
        return encoded[index].figure;
    }

    /** The figure for a chord at a time since the cycle began: its own, the one that is due if it has several, or else the most like it. */
    public int chooseFigure(ChordSymbol held, double time, ChordSymbol scratch) {
        int best = 0;
        int least = Integer.MAX_VALUE;
        for (int i = 0; i < encoded.length; i++) {
            putInRegister(held, i, scratch);
            boolean isDue = positionInCycle(time) > starts[i] - ChordFigure.SAME_TIME
                    && positionInCycle(time) < starts[i + 1] - ChordFigure.SAME_TIME;
            int distance = figure(i).chord().id() == held.id()
                    ? (isDue ? -2 : -1)
                    : figure(i).distance(scratch)
                            + (figure(i).steps() < longestFigureSteps ? SHORTER_FIGURE_PENALTY : 0);
            best = distance < least ? i : best;
            least = Math.min(least, distance);
        }
        return best;
    }

    /** Puts a chord within an octave of a figure's bass: as far from the keys as that was, or else among the basses that were shown. */
    public void putInRegister(ChordSymbol held, int index, ChordSymbol inRegister) {
        int own = figure(index).chord().bass();
        int move = (held.bass() - shown.get(index).keys().get(0)) % 12;
        int bass = followsHand || move == 0
                ? own + move
                : middleBass - 5 + Math.floorMod(held.bass() - middleBass + 5, 12);
        inRegister.copy(held, bass < lowestBass ? bass + 12 : bass > highestBass ? bass - 12 : bass);
    }

    /** How far into a figure a time is. */
    public double positionInFigure(int index, double time) {
        return wrapped(positionInCycle(time) - starts[index], figure(index).steps());
    }

    private double positionInCycle(double time) {
        return wrapped(time, rhythm.period);
    }

    private static double wrapped(double time, double period) {
        return time - period * Math.floor((time + ChordFigure.SAME_TIME) / period);
    }

    /** See {@link Voicer#voice}. The chord must have been {@link #putInRegister}d. */
    public int[] voice(Voicer voicer, int index, int firstTone, ChordSymbol inRegister) {
        return voicer.voice(encoded, index, firstTone, inRegister);
    }

    /** Such as "an accompaniment of 4 beats, shown on C, Am and G/B". */
    String describe(Key key, boolean locked) {
        double beats = Math.round(longestFigureSteps / 2) / 2.0;
        return "an accompaniment of " + (locked ? "" : "about ")
                + (beats % 1 == 0 ? Words.count((int) beats, "beat") : beats + " beats") + ", shown on "
                + Words.list(shown.stream()
                        .map(each -> ChordNames.of(each.figure().chord().id(), key))
                        .distinct()
                        .toList());
    }
}
