package likewise.infer.strands;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import likewise.infer.pulse.PulseFitter;
import likewise.music.Note;

/**
 * One way to count beats in phrase A, so that a strand can answer only the notes on the beat, or only those off it. The
 * first chord is always on a beat.
 *
 * @param onBeat the numbers of the chords that are on a beat
 * @param beatMillis the length of a beat in A, or 0 if no beats are counted
 */
public record BeatCounting(Set<Integer> onBeat, double beatMillis) {

    public static final BeatCounting NONE = new BeatCounting(Set.of(), 0);

    /** Beats are counted only if at least this many chords are on a beat, and as many are off it. */
    private static final int MIN_CHORDS_EACH_WAY = 2;

    /**
     * Returns the ways to count beats that differ. The shortest gaps between the chords are taken as the pulse, and
     * two, four or three pulses as a beat.
     */
    public static List<BeatCounting> of(List<List<Note>> chords) {
        double[] onsets = Layout.chordOnsets(chords);
        if (onsets.length < 2 * MIN_CHORDS_EACH_WAY) {
            return List.of();
        }
        PulseFitter.Numbering numbering = PulseFitter.ofShortestGaps(onsets);
        List<BeatCounting> ways = new ArrayList<>();
        for (int pulsesPerBeat : new int[] {2, 4, 3}) {
            Set<Integer> chordsOnBeat = IntStream.range(0, onsets.length)
                    .filter(i -> numbering.numbers().get(i) % pulsesPerBeat == 0)
                    .boxed()
                    .collect(Collectors.toSet());
            double millis = pulsesPerBeat * numbering.pulse().millis();
            if (chordsOnBeat.size() >= MIN_CHORDS_EACH_WAY
                    && onsets.length - chordsOnBeat.size() >= MIN_CHORDS_EACH_WAY
                    && millis >= LayoutTuning.MIN_BEAT_MILLIS
                    && millis <= LayoutTuning.MAX_BEAT_MILLIS
                    && ways.stream().noneMatch(way -> way.onBeat.equals(chordsOnBeat))) {
                ways.add(new BeatCounting(chordsOnBeat, millis));
            }
        }
        return ways;
    }
}
