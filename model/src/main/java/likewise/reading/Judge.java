package likewise.reading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import likewise.music.Note;

/** Compares the notes that a reading gives for A with B: pitch, onset, length and velocity. It serves both readers. */
public final class Judge {

    /** What a note too many or too few costs, in nats. */
    static final double SLIP = 4;

    /** What it costs that B leaves out a repeat that it need not have. */
    private static final double ABSENT = 0.7;

    /** A whole phrase may be played this much longer or shorter for nothing, as a logarithm. */
    private static final double FREE_TOUCH = 0.55;

    private static final double LENGTH_DEVIATION = 0.4;
    private static final double LEVEL_DEVIATION = 0.15;

    private final List<Expected> expected;
    private final List<Note> b;

    private Judge(List<Expected> expected, List<Note> b) {
        this.expected = expected;
        this.b = b;
    }

    /** {@code paceDeviation} is how far off the expected notes' tempo may be, as a share. */
    public static Verdict of(List<Expected> expected, List<Note> b, double paceDeviation) {
        return new Judge(Expected.playable(expected), b).verdict(paceDeviation);
    }

    private final class Score implements Follower.Score {
        @Override
        public int size() {
            return expected.size();
        }

        @Override
        public double millis(int index) {
            return expected.get(index).millis();
        }

        /** A match saves the cost of a note too many. */
        @Override
        public double matchCost(int index, int played) {
            return b.get(played).pitch() == expected.get(index).pitch() ? -SLIP : Double.POSITIVE_INFINITY;
        }

        @Override
        public double skipCost(int index) {
            return expected.get(index).isDue() ? SLIP : ABSENT;
        }
    }

    private Verdict verdict(double paceDeviation) {
        Follower.Path last = new Follower(b).follow(new Score(), 1, paceDeviation);
        List<Follower.Path> matches = new ArrayList<>();
        BitSet given = new BitSet();
        BitSet found = new BitSet();
        for (Follower.Path path = last; path != null && path.index() >= 0; path = path.before()) {
            matches.add(path);
            given.set(path.played());
            found.set(path.index());
        }
        double[] lengths = matches.stream()
                .mapToDouble(match -> Touch.lengthRatio(
                        b.get(match.played()).lengthMillis(),
                        expected.get(match.index()).length()))
                .toArray();
        double[] levels = matches.stream().mapToDouble(this::level).toArray();
        boolean steady = Touch.isSteady(expected.stream().map(Expected::from));
        double shared = Touch.sharedLevel(levels, steady);
        boolean plain = Math.abs(shared) >= Touch.PLAIN_LEVEL;
        double level = plain ? shared : within(Samples.median(levels), Touch.PLAIN_LEVEL);
        double cost = last.cost()
                + SLIP * b.size()
                + cost(lengths, within(Samples.median(lengths), FREE_TOUCH), LENGTH_DEVIATION) / 2
                + cost(levels, level, steady ? LEVEL_DEVIATION : 2 * LEVEL_DEVIATION);
        return new Verdict(
                b,
                matches.size(),
                IntStream.range(0, expected.size())
                        .filter(i -> !found.get(i))
                        .mapToObj(expected::get)
                        .filter(Expected::isDue)
                        .toList(),
                IntStream.range(0, b.size()).filter(i -> !given.get(i)).boxed().toList(),
                matches.stream()
                        .filter(Follower.Path::isOutOfTime)
                        .map(Follower.Path::played)
                        .toList(),
                1
                        + (int) IntStream.range(1, b.size())
                                .filter(i ->
                                        b.get(i).onsetMillis() - b.get(i - 1).onsetMillis() > Filter.TOGETHER_MILLIS)
                                .count(),
                plain ? Math.exp(shared) : 1,
                lengths.length >= 3 && Arrays.stream(lengths).allMatch(ratio -> ratio < Math.log(0.33)),
                steady && levels.length >= 4 && Samples.spread(levels) > 0.3,
                cost);
    }

    private double level(Follower.Path match) {
        Expected note = expected.get(match.index());
        return Touch.level(note.from(), b.get(match.played())) - Math.log(note.level());
    }

    private static double within(double value, double reach) {
        return Math.max(-reach, Math.min(reach, value));
    }

    private static double cost(double[] ratios, double usual, double deviation) {
        double sum = 0;
        for (double ratio : ratios) {
            sum += Follower.surprise((ratio - usual) / deviation);
        }
        return sum;
    }
}
