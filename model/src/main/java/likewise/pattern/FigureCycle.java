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
 * The figures of an accompaniment, one for each chord that was shown, laid end to end in a cycle. While one chord is
 * held, its own figure goes round. Times are steps. Immutable, and only the constructor allocates.
 */
public final class FigureCycle {
    /** A bass that was not shown goes no lower than this pitch, F1, below which it would be mud. */
    private static final int LOWEST_BASS = 29;

    /** A bass that was not shown goes no higher than this pitch, C4, above which it would be thin. */
    private static final int HIGHEST_BASS = 60;

    /**
     * What is added to a figure's {@link ChordFigure#distanceTo} if another figure is longer, since the shorter one would
     * go round twice under a new chord.
     */
    private static final int SHORTER_FIGURE_PENALTY = 40;

    public final List<ShownChord> shown;

    /** The rhythm of the whole cycle, which has a hit wherever any figure that is going round has a stroke. */
    public final StepRhythm rhythm;

    public final double longestFigureSteps;

    /** Each figure as the voicing GAE has encoded it. */
    private final VoicingGae.Encoded[] encoded;

    /** Where each figure begins in the cycle. One more entry gives the cycle's length. */
    private final double[] starts;

    private final int lowestBass;
    private final int highestBass;

    /** Whether each bass was as far from its keys as the others, so that the player's hand chooses the register. */
    private final boolean followsHand;

    /** The pitch halfway between the lowest and the highest bass that were shown. */
    private final int middleBass;

    public FigureCycle(VoicingGae model, List<ShownChord> shown) {
        this.shown = List.copyOf(shown);
        List<ChordFigure> figures = shown.stream().map(ShownChord::figure).toList();
        encoded = figures.stream().map(figure -> model.encode(figure, figures)).toArray(VoicingGae.Encoded[]::new);
        starts = new double[figures.size() + 1];
        for (int i = 0; i < figures.size(); i++) {
            starts[i + 1] = starts[i] + figures.get(i).lengthSteps();
        }
        longestFigureSteps =
                figures.stream().mapToDouble(ChordFigure::lengthSteps).max().orElseThrow();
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
                                (int) -Math.ceil(starts[i] / figure(i).lengthSteps()),
                                (int) (cycle / figure(i).lengthSteps()))
                        .boxed()
                        .flatMapToDouble(round -> figure(i).tones().stream()
                                .mapToDouble(
                                        tone -> starts[i] + round * figure(i).lengthSteps() + tone.onset())))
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

    /**
     * Returns the index of the figure for a chord at a time since the cycle began. That is the chord's own figure, or
     * the one that is due if it was shown with several. A chord that was not shown gets the figure of the chord most
     * like it.
     *
     * @param scratch is overwritten, so that nothing has to be allocated
     */
    public int chooseFigure(ChordSymbol held, double time, ChordSymbol scratch) {
        int best = 0;
        int least = Integer.MAX_VALUE;
        for (int i = 0; i < encoded.length; i++) {
            putInRegister(held, i, scratch);
            boolean isDue = positionInCycle(time) > starts[i] - ChordFigure.SAME_TIME
                    && positionInCycle(time) < starts[i + 1] - ChordFigure.SAME_TIME;
            int distance = figure(i).chord().id() == held.id()
                    ? (isDue ? -2 : -1)
                    : figure(i).distanceTo(scratch)
                            + (figure(i).lengthSteps() < longestFigureSteps ? SHORTER_FIGURE_PENALTY : 0);
            best = distance < least ? i : best;
            least = Math.min(least, distance);
        }
        return best;
    }

    /**
     * Copies a chord into {@code inRegister}, with its bass within an octave of a figure's bass. The new bass is as far
     * from the keys as the figure's was, if all the figures agree on that distance, and otherwise among the basses that
     * were shown.
     */
    public void putInRegister(ChordSymbol held, int index, ChordSymbol inRegister) {
        int own = figure(index).chord().bass();
        int move = (held.bass() - shown.get(index).keys().get(0)) % 12;
        int bass = followsHand || move == 0
                ? own + move
                : middleBass - 5 + Math.floorMod(held.bass() - middleBass + 5, 12);
        inRegister.setFrom(held, bass < lowestBass ? bass + 12 : bass > highestBass ? bass - 12 : bass);
    }

    /** Returns how many steps into a figure a time since the cycle began is, if that figure is going round. */
    public double positionInFigure(int index, double time) {
        return wrapped(positionInCycle(time) - starts[index], figure(index).lengthSteps());
    }

    private double positionInCycle(double time) {
        return wrapped(time, rhythm.period);
    }

    private static double wrapped(double time, double period) {
        return time - period * Math.floor((time + ChordFigure.SAME_TIME) / period);
    }

    /**
     * Returns the pitches of one stroke of a figure under a chord that {@link #putInRegister} has filled in. See
     * {@link Voicer#voice}.
     */
    public int[] voice(Voicer voicer, int index, int firstTone, ChordSymbol inRegister) {
        return voicer.voice(encoded, index, firstTone, inRegister);
    }

    /** Returns words such as "an accompaniment of four beats, shown on C, Am and G/B". */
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
