package likewise.infer.strands;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import likewise.infer.pulse.PulseFitter;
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
        PulseFitter.Numbering pulses = PulseFitter.ofShortestGaps(onsets);
        List<BeatCounting> ways = new ArrayList<>();
        for (int count : new int[] {2, 4, 3}) {
            Set<Integer> on = IntStream.range(0, onsets.length)
                    .filter(i -> pulses.numbers().get(i) % count == 0)
                    .boxed()
                    .collect(Collectors.toSet());
            double millis = count * pulses.pulse().millis();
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
