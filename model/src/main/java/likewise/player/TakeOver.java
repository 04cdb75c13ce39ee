package likewise.player;

import java.util.Arrays;

/**
 * Carries the beat from the figures that are going round to those that replace them, as when a latched chord is handed
 * to another preset. See {@link PatternPlayer#takeOver}.
 */
final class TakeOver {
    /** The beat on which a figure of a new shape begins, or NaN while nothing takes over. */
    private double nextBeat = Double.NaN;

    /** When one of the old figures last played a turn. */
    private double lastTurnTime;

    /** By layer index, the shape of the old figure. */
    private final int[] shapes;

    /** By layer index, the start of the old figure, or NaN if there was none. */
    private final double[] starts;

    TakeOver(int layerCount) {
        shapes = new int[layerCount];
        starts = new double[layerCount];
    }

    /**
     * Notes the figures that are going round now. The beats are counted from {@code beat}, and NaN there ends the
     * take-over.
     */
    <L> void begin(double beat, double now, TimedPool<NoteGroup<L>> groups) {
        // A beat that passed no more than half a step ago still counts as the next.
        nextBeat = beat + Quantiser.BEAT_STEPS * Math.ceil((now - beat - 0.5) / Quantiser.BEAT_STEPS);
        Arrays.fill(starts, Double.NaN);
        lastTurnTime = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < groups.size(); i++) {
            NoteGroup<L> group = groups.get(i);
            if (group.figure.goesRound()) {
                shapes[group.layerIndex] = group.pattern.figureTiming.shape();
                starts[group.layerIndex] = group.figure.start;
                lastTurnTime = Math.max(lastTurnTime, group.figure.lastTurnTime);
            }
        }
    }

    /**
     * Tells the figure of a group that has just been given a pattern whether it takes over, and from when it is then
     * counted.
     */
    void applyTo(NoteGroup<?> group) {
        Figure<?> figure = group.figure;
        figure.takeOverStart = nextBeat;
        if (!Double.isNaN(nextBeat)) {
            int index = group.layerIndex;
            boolean sameShape = shapes[index] == group.pattern.figureTiming.shape() && !Double.isNaN(starts[index]);
            figure.takeOverStart = sameShape ? starts[index] : nextBeat;
            figure.lastTurnTime = lastTurnTime;
        }
    }
}
