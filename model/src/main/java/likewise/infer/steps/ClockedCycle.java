package likewise.infer.steps;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import likewise.infer.pulse.Pulse;
import likewise.infer.pulse.PulseFitter;
import likewise.music.NoteValue;

/**
 * A step pattern's cycle of gaps, put on the clock. If every gap is near a multiple of one pulse, each is rounded to
 * it. Otherwise the rhythm is taken to be swung, and is kept as it was played.
 *
 * @param stepMillis how long a step is in phrase B
 * @param pulseMillis how long the pulse is in phrase B. In a swung rhythm, the pulse is a long and a short note
 *     together.
 * @param locked whether the pulse was near enough to a note value to have been meant as one
 * @param onsets each hit's time in steps, followed by the length of the whole cycle
 */
record ClockedCycle(double stepMillis, double pulseMillis, boolean locked, List<Double> onsets) {
    /**
     * A pulse that is less than this share of the shortest gap may be an accident of swing, as a pulse of 50 ms is for
     * gaps of 150 and 100 ms. It is dropped if it is no note value and the swung pair is one.
     */
    private static final double SUSPECT_SHARE = 0.9;

    static ClockedCycle of(HitCounting counting, double clockStepMillis) {
        List<Double> gaps = counting.gaps().values();
        double period = counting.periodMillis();
        double shortest = Collections.min(gaps);
        Function<Pulse, Optional<NoteValue>> noteValue =
                pulse -> pulse.noteValue(NoteValue.Use.STEP_PATTERN, clockStepMillis);
        Pulse swungPair = new Pulse(period / Math.max(1, Math.rint(period / clockStepMillis / 2)));
        Optional<Pulse> straight = PulseFitter.ofCycle(
                        gaps,
                        period,
                        Math.min(shortest, 2 * StepTuning.STROKE_MILLIS),
                        gap -> Math.max(
                                StepTuning.SNAP_MILLIS,
                                StepTuning.SNAP_ERRORS
                                        * counting.gaps().standardError()
                                        * (gap + StepTuning.GAP_FLOOR_MILLIS)))
                .filter(pulse -> pulse.millis() >= SUSPECT_SHARE * shortest
                        || noteValue.apply(pulse).isPresent()
                        || noteValue.apply(swungPair).isEmpty());
        double pulseMillis = straight.orElse(swungPair).millis();
        Optional<Double> pulseSteps =
                noteValue.apply(straight.orElse(swungPair)).map(NoteValue::steps);
        double stepMillis = pulseSteps.map(steps -> pulseMillis / steps).orElse(clockStepMillis);
        List<Double> onsets = new ArrayList<>(List.of(0.0));
        double elapsedMillis = 0;
        double pulses = 0;
        for (double gap : gaps) {
            elapsedMillis += gap;
            pulses = straight.isPresent() ? pulses + Math.rint(gap / pulseMillis) : elapsedMillis / pulseMillis;
            boolean isOnAPulse = Math.abs(pulses - Math.rint(pulses)) * pulseMillis <= StepTuning.SNAP_MILLIS;
            onsets.add((isOnAPulse ? Math.rint(pulses) : pulses) * pulseSteps.orElse(pulseMillis / stepMillis));
        }
        return new ClockedCycle(stepMillis, pulseMillis, pulseSteps.isPresent(), onsets);
    }

    /** Returns the time of a hit in steps. Hits are numbered on from round to round. */
    double timeOfHit(int hit) {
        int size = onsets.size() - 1;
        return Math.floorDiv(hit, size) * onsets.get(size) + onsets.get(hit % size);
    }
}
