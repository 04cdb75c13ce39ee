package likewise.transformation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import likewise.music.Pitch;
import likewise.music.RollPair;

/**
 * Narrows the search for the named change that turns each roll x into its y. Every cell of x and cell of y that fall on
 * the same step vote for the changes in pitch that would lead from one to the other. Only changes with enough votes are
 * worth trying in full. The rolls are in C major.
 */
final class ChangeVotes {
    private static final int MAX_SEMITONES = Transposition.MAX_SEMITONES;
    private static final int MAX_SCALE_STEPS = Transposition.MAX_SCALE_STEPS;
    private static final List<Mode> MODES = List.of(Mode.values());

    /** To be one voice of a harmony, an interval needs votes from this share of the cells of x. */
    private static final double VOICE_SHARE = 0.7;

    /**
     * How far below the wanted F1 a change's votes may put it. Votes only estimate the F1, and fall short by about this
     * much when two notes lead to one pitch.
     */
    private static final double F1_SLACK = 0.05;

    private final List<RollPair> pairs;
    private final int[][] xPitches;
    private final int[][] yPitches;
    private final int yCells;

    /** The votes for each chromatic transposition, from the widest downward one up. */
    private final int[] semitoneVotes = new int[2 * MAX_SEMITONES + 1];

    /** The votes for each diatonic transposition, from the widest downward one up. */
    private final int[] scaleStepVotes = new int[2 * MAX_SCALE_STEPS + 1];

    /** The votes for each chromatic inversion, by its {@link Inversion#sum}. */
    private final int[] pitchSumVotes = new int[2 * Pitch.COUNT];

    /** The votes for each diatonic inversion, by its {@link Inversion#sum}. */
    private final int[] degreeSumVotes = new int[2 * CMajor.degree(Pitch.COUNT) + 1];

    private final int[] modeVotes = new int[MODES.size()];

    /** The number of cells that x has after the change in time that was counted last. */
    private int xCells;

    ChangeVotes(List<RollPair> pairs) {
        this.pairs = pairs;
        xPitches = pairs.stream().map(pair -> pair.x().pitches()).toArray(int[][]::new);
        yPitches = pairs.stream().map(pair -> pair.y().pitches()).toArray(int[][]::new);
        yCells = pairs.stream().mapToInt(pair -> pair.y().size()).sum();
    }

    /**
     * Returns the changes in pitch that may reach the score {@code f1} when they are combined with a change in time.
     */
    List<PitchChange> candidates(TimeChange time, double f1) {
        countVotes(time);
        double needed = Math.max(1, (f1 - F1_SLACK) * (xCells + yCells) / 2);
        List<PitchChange> candidates = new ArrayList<>();
        forEachWinner(semitoneVotes, needed, i -> candidates.add(Transposition.chromatic(i - MAX_SEMITONES)));
        forEachWinner(scaleStepVotes, needed, i -> addDiatonic(List.of(i - MAX_SCALE_STEPS), candidates));
        forEachWinner(modeVotes, needed, i -> candidates.add(MODES.get(i)));
        forEachWinner(pitchSumVotes, needed, i -> candidates.add(new Inversion(false, i)));
        forEachWinner(degreeSumVotes, needed, i -> candidates.add(new Inversion(true, i)));
        if (yCells > 1.2 * xCells) {
            forEachHarmony(semitoneVotes, voices -> candidates.add(new Transposition(false, voices)));
            forEachHarmony(scaleStepVotes, voices -> addDiatonic(voices, candidates));
        }
        return candidates;
    }

    /**
     * Adds a diatonic transposition, unless it has only unisons and octaves, which the chromatic ones already cover.
     */
    private static void addDiatonic(List<Integer> amounts, List<PitchChange> candidates) {
        if (amounts.stream().anyMatch(amount -> amount % 7 != 0)) {
            candidates.add(new Transposition(true, amounts));
        }
    }

    /** Passes on the index of every entry that has at least the votes needed. */
    private static void forEachWinner(int[] votes, double needed, IntConsumer winner) {
        for (int i = 0; i < votes.length; i++) {
            if (votes[i] >= needed) {
                winner.accept(i);
            }
        }
    }

    /** Passes on every combination of two or three of the best-supported intervals, as the voices of a harmony. */
    private void forEachHarmony(int[] votes, Consumer<List<Integer>> found) {
        int centre = votes.length / 2;
        List<Integer> voices = new ArrayList<>();
        forEachWinner(votes, VOICE_SHARE * xCells, i -> voices.add(i - centre));
        voices.sort(Comparator.comparingInt(voice -> -votes[voice + centre]));
        int count = Math.min(voices.size(), Transposition.MAX_VOICES + 1);
        for (int a = 0; a < count; a++) {
            for (int b = a + 1; b < count; b++) {
                found.accept(List.of(voices.get(a), voices.get(b)));
                for (int c = b + 1; c < count; c++) {
                    found.accept(List.of(voices.get(a), voices.get(b), voices.get(c)));
                }
            }
        }
    }

    /** Counts all the votes afresh, with a change in time applied to x. */
    private void countVotes(TimeChange time) {
        for (int[] votes : List.of(semitoneVotes, scaleStepVotes, pitchSumVotes, degreeSumVotes, modeVotes)) {
            Arrays.fill(votes, 0);
        }
        xCells = 0;
        for (int i = 0; i < pairs.size(); i++) {
            for (int from : xPitches[i]) {
                int row = time.apply(pairs.get(i).x().row(from));
                xCells += Integer.bitCount(row);
                for (int to : yPitches[i]) {
                    int shared = Integer.bitCount(row & pairs.get(i).y().row(to));
                    if (shared > 0) {
                        vote(from, to, shared);
                    }
                }
            }
        }
    }

    private void vote(int from, int to, int cells) {
        pitchSumVotes[from + to] += cells;
        if (Math.abs(to - from) <= MAX_SEMITONES) {
            semitoneVotes[to - from + MAX_SEMITONES] += cells;
        }
        // A diatonic change keeps a black key's sharp, even where that gives a white key: C# a third up is E#.
        int natural = to - CMajor.sharp(from);
        if (natural >= 0 && CMajor.sharp(natural) == 0) {
            degreeSumVotes[CMajor.degree(from) + CMajor.degree(natural)] += cells;
            int distance = CMajor.degree(natural) - CMajor.degree(from);
            if (Math.abs(distance) <= MAX_SCALE_STEPS) {
                scaleStepVotes[distance + MAX_SCALE_STEPS] += cells;
            }
        }
        for (int i = 0; Math.abs(to - from) <= 1 && i < modeVotes.length; i++) {
            modeVotes[i] += MODES.get(i).apply(0, from) == to ? cells : 0;
        }
    }
}
