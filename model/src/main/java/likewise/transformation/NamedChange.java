package likewise.transformation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import likewise.gae.Routes;
import likewise.music.Key;
import likewise.music.Roll;

/**
 * A change to a window as music theory describes it, in C major: one change in pitch and one in time. Named changes
 * make training pairs, and check and name what a network has decoded. They are never played. The instrument plays
 * {@link Routes}, which come from a network or from a stored reading.
 */
public record NamedChange(PitchChange pitch, TimeChange time) {
    /**
     * Orders changes from simple to elaborate. No echo comes before an echo. Next the {@link PitchFamily} decides, with
     * both kinds of transposition as one, and then the {@link Motion}. Last, chromatic comes before diatonic, and modes
     * come in their own order.
     */
    public static final Comparator<NamedChange> SIMPLEST_FIRST = Comparator.comparingInt(
                    (NamedChange change) -> change.time.echoSteps())
            .thenComparing(change ->
                    change.pitch.family() == PitchFamily.CHROMATIC ? PitchFamily.DIATONIC : change.pitch.family())
            .thenComparing(change -> change.time.motion())
            .thenComparing(change -> change.pitch.diatonic())
            .thenComparing(change -> change.pitch instanceof Mode mode ? mode : Mode.FLAT_B);

    public NamedChange(PitchChange pitch, Motion motion) {
        this(pitch, new TimeChange(motion, 0));
    }

    /** Finds the change that some routes in C major carry out exactly. Routes that blend several changes have none. */
    public static Optional<NamedChange> of(Routes routes) {
        List<Integer> reached = routes.reached(CMajor.MIDDLE_C);
        if (reached.isEmpty() || reached.size() > Transposition.MAX_VOICES) {
            return Optional.empty();
        }
        int degree = CMajor.degree(CMajor.MIDDLE_C);
        List<PitchChange> candidates = new ArrayList<>();
        if (reached.stream().allMatch(to -> Math.abs(to - CMajor.MIDDLE_C) <= Transposition.MAX_SEMITONES)) {
            candidates.add(new Transposition(
                    false, reached.stream().map(to -> to - CMajor.MIDDLE_C).toList()));
            candidates.add(new Transposition(
                    true, reached.stream().map(to -> CMajor.degree(to) - degree).toList()));
        }
        candidates.add(new Inversion(false, reached.get(0) + CMajor.MIDDLE_C));
        candidates.add(new Inversion(true, CMajor.degree(reached.get(0)) + degree));
        candidates.addAll(List.of(Mode.values()));
        for (TimeChange time : TimeChange.ALL) {
            for (PitchChange pitch : candidates) {
                NamedChange change = new NamedChange(pitch, time);
                if (change.isCarriedOutBy(routes)) {
                    return Optional.of(change);
                }
            }
        }
        return Optional.empty();
    }

    /**
     * Returns whether routes do exactly what this change does. The tied GAE treats all octaves alike, so one is
     * checked.
     */
    private boolean isCarriedOutBy(Routes routes) {
        for (int from = CMajor.MIDDLE_C; from < CMajor.MIDDLE_C + 12; from++) {
            for (int step = 0; step < Roll.STEPS; step++) {
                List<Routes.Route> actual = routes.from(from, step);
                int row = time.apply(1 << step);
                if (actual.size() != pitch.voices() * Integer.bitCount(row)) {
                    return false;
                }
                for (Routes.Route route : actual) {
                    if ((row >> route.step() & 1) == 0 || !leads(from, route.pitch())) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    /** Returns whether any voice of this change leads from one pitch to another. */
    private boolean leads(int from, int to) {
        for (int voice = 0; voice < pitch.voices(); voice++) {
            if (pitch.apply(voice, from) == to) {
                return true;
            }
        }
        return false;
    }

    public Roll apply(Roll window) {
        Roll.Builder answer = new Roll.Builder();
        for (int from : window.pitches()) {
            int row = time.apply(window.row(from));
            for (int voice = 0; voice < pitch.voices(); voice++) {
                answer.addRow(pitch.apply(voice, from), row);
            }
        }
        return answer.build();
    }

    /**
     * Returns words such as "a third up in D major, retrograde". C major transposed by {@code shift} semitones is
     * {@code key}.
     */
    public String describe(Key key, int shift) {
        List<String> words = time.words();
        if (words.isEmpty() || !pitch.equals(Transposition.chromatic(0))) {
            words.add(0, pitch.describe(key, shift));
        }
        return String.join(", ", words);
    }
}
