package likewise.infer.strands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import likewise.infer.judge.Statistics;
import likewise.music.Note;

/**
 * One way to count beats in phrase A, whose first chord is on one.
 *
 * @param onBeat the numbers of the chords that are on a beat
 * @param millis a beat's length in A, or 0 where no beats are counted
 */
public record BeatCounting(Set<Integer> onBeat, double millis) {

    public static final BeatCounting NONE = new BeatCounting(Set.of(), 0);

    /** Takes A's shortest gaps as its pulse, and two, four or three pulses as a beat. */
    public static List<BeatCounting> of(List<List<Note>> chords) {
        double[] onsets = Layout.onsets(chords);
        if (onsets.length < 4) {
            return List.of();
        }
        double[] gaps = IntStream.range(1, onsets.length)
                .mapToDouble(i -> onsets[i] - onsets[i - 1])
                .toArray();
        double shortest = Arrays.stream(gaps).min().orElseThrow();
        double pulse = Statistics.median(Arrays.stream(gaps).filter(gap -> gap < LayoutTuning.STEADY * shortest));
        long[] pulses = new long[onsets.length];
        for (int i = 0; i < gaps.length; i++) {
            pulses[i + 1] = pulses[i] + Math.max(1, Math.round(gaps[i] / pulse));
        }
        double pulseMillis = (onsets[gaps.length] - onsets[0]) / pulses[gaps.length];
        List<BeatCounting> ways = new ArrayList<>();
        for (int count : new int[] {2, 4, 3}) {
            Set<Integer> on = IntStream.range(0, onsets.length)
                    .filter(i -> pulses[i] % count == 0)
                    .boxed()
                    .collect(Collectors.toSet());
            double millis = count * pulseMillis;
            if (on.size() >= 2
                    && onsets.length - on.size() >= 2
                    && millis >= LayoutTuning.MIN_BEAT_MILLIS
                    && millis <= LayoutTuning.MAX_BEAT_MILLIS
                    && ways.stream().noneMatch(way -> way.onBeat.equals(on))) {
                ways.add(new BeatCounting(on, millis));
            }
        }
        return ways;
    }
}
