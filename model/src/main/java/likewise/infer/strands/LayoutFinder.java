package likewise.infer.strands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import likewise.infer.judge.JudgeTuning;
import likewise.infer.judge.ScoreFollower;
import likewise.music.Note;
import likewise.music.Phrase;
import likewise.music.PhrasePair;
import likewise.music.Strokes;

/**
 * Finds the plausible {@link Layout layouts} of a pair by following one voice. Phrase B's first note must come from
 * some note of A's first chord. The same voice of each later chord, moved in the same way, then marks where that
 * chord's answer begins: its landmark.
 *
 * <p>For example, if A's chords have the basses C3, F3 and G3, and B begins on C2, then the F2 and the G2 that come at
 * about the right times in B are likely landmarks.
 */
public final class LayoutFinder {
    /**
     * The landmarks that one way of following phrase B gave.
     *
     * @param millis each chord's landmark, or NaN if it has none
     * @param cost the mean cost for each chord that was followed, in nats
     */
    @SuppressWarnings("ArrayRecordComponent") // The array never leaves this class.
    private record Landmarks(double[] millis, BeatCounting beats, double cost) {
        boolean isLike(Landmarks other) {
            return IntStream.range(0, millis.length)
                    .allMatch(i -> Double.compare(millis[i], other.millis[i]) == 0
                            || Math.abs(millis[i] - other.millis[i]) < JudgeTuning.TOGETHER_MILLIS);
        }
    }

    private final List<List<Note>> a;
    private final Phrase b;
    private final double[] onsets;
    private final ScoreFollower follower;

    /** For each note of phrase B, the milliseconds since its own pitch was last struck. */
    private final double[] sinceStruck;

    /** For each note of phrase B, the milliseconds since a pitch one semitone away was last struck. */
    private final double[] sinceNeighbour;

    LayoutFinder(Phrase a, Phrase b) {
        this.a = chords(a);
        this.b = b;
        onsets = Layout.chordOnsets(this.a);
        follower = new ScoreFollower(b.notes());
        sinceStruck = millisSincePitchAt(0);
        sinceNeighbour = millisSincePitchAt(1);
    }

    /** Returns the chords of a phrase, each with its notes from low to high. */
    public static List<List<Note>> chords(Phrase phrase) {
        return Strokes.of(phrase).stream()
                .map(chord -> chord.stream()
                        .sorted(Comparator.comparingInt(Note::pitch))
                        .toList())
                .toList();
    }

    /**
     * Returns for each note of phrase B how long ago a pitch so many semitones away was struck, or infinity if none
     * was.
     */
    private double[] millisSincePitchAt(int semitones) {
        return b.notes().stream()
                .mapToDouble(note -> b.notes().stream()
                        .filter(other -> Math.abs(other.pitch() - note.pitch()) == semitones)
                        .mapToDouble(other -> note.onsetMillis() - other.onsetMillis())
                        .filter(millis -> millis > JudgeTuning.TOGETHER_MILLIS)
                        .min()
                        .orElse(Double.POSITIVE_INFINITY))
                .toArray();
    }

    /**
     * Returns the plausible layouts. The best one that counts no beats comes first, and the others follow from the
     * likeliest. Where beats can be counted, the chords on the beat and those off it are followed separately, because a
     * change such as swing delays only some of them.
     */
    List<Layout> all() {
        List<Landmarks> found = new ArrayList<>(find(BeatCounting.NONE, false, LayoutTuning.LAYOUTS_WITHOUT_BEATS));
        double costLimit = found.get(0).cost() + LayoutTuning.MAX_EXTRA_COST;
        for (BeatCounting beats : BeatCounting.of(a)) {
            found.addAll(find(beats, true, 1));
            found.addAll(find(beats, false, 1));
        }
        found.subList(1, found.size()).sort(Comparator.comparingDouble(Landmarks::cost));
        return found.stream()
                .filter(each -> each.cost() <= costLimit)
                .flatMap(this::steadyAndRubato)
                .limit(SearchTuning.MAX_LAYOUTS)
                .toList();
    }

    /**
     * Returns a layout for a phrase B in which some chords of A have no answer, perhaps not even the first. The notes
     * that B does have must be those of A's lowest voice, all moved by one interval.
     */
    public static Layout sparse(PhrasePair pair) {
        return new LayoutFinder(pair.a(), pair.b()).sparse();
    }

    private Layout sparse() {
        List<Landmarks> found = new ArrayList<>();
        for (int first = 0; first < Math.min(LayoutTuning.MAX_SKIPPED_CHORDS + 1, a.size() - 1); first++) {
            LeadingVoice lead =
                    new LeadingVoice(IntStream.range(first, a.size()).toArray(), 0, LayoutTuning.CONTOURS.get(0)) {
                        @Override
                        public double matchCost(int index, int played) {
                            double cost = super.matchCost(index, played);
                            return cost < LayoutTuning.PITCH_COSTS.get(1)
                                    ? cost - LayoutTuning.NO_LANDMARK_COST
                                    : Double.POSITIVE_INFINITY;
                        }

                        @Override
                        public double skipCost(int index) {
                            return 0;
                        }
                    };
            ScoreFollower.Path last = follower.follow(lead, 1, LayoutTuning.PACE_DEVIATION);
            found.add(
                    new Landmarks(landmarksOf(lead, BeatCounting.NONE, last).millis(), BeatCounting.NONE, last.cost()));
        }
        return Layout.of(
                a,
                b,
                Collections.min(found, Comparator.comparingDouble(Landmarks::cost))
                        .millis(),
                BeatCounting.NONE,
                false);
    }

    /**
     * Returns the layout in which figures keep a steady speed. If phrase B's tempo wavers, and B has more notes than A
     * has chords, it is followed by one in which figures waver with the tempo.
     */
    private Stream<Layout> steadyAndRubato(Landmarks found) {
        Layout steady = Layout.of(a, b, found.millis(), found.beats(), false);
        Layout rubato = Layout.of(a, b, found.millis(), found.beats(), true);
        boolean hasRubato =
                rubato.sources().stream().anyMatch(it -> Math.abs(it.stretch() - 1) > LayoutTuning.MIN_RUBATO_SHARE);
        return hasRubato && b.notes().size() > a.size() ? Stream.of(steady, rubato) : Stream.of(steady);
    }

    /**
     * Follows phrase B with each voice, contour and pace, and returns the cheapest few results that differ.
     *
     * @param onBeat whether to follow the chords that are on a beat, or the others. If no beats are counted, every
     *     chord is off the beat.
     */
    private List<Landmarks> find(BeatCounting beats, boolean onBeat, int maxCount) {
        int[] chords = IntStream.range(0, a.size())
                .filter(chord -> beats.onBeat().contains(chord) == onBeat)
                .toArray();
        List<Landmarks> found = new ArrayList<>();
        int voices = Math.min(LayoutTuning.MAX_VOICES, a.get(chords[0]).size());
        for (int voice = 0; voice < voices; voice++) {
            for (LayoutTuning.Contour contour : LayoutTuning.CONTOURS) {
                LeadingVoice lead = new LeadingVoice(chords, voice, contour);
                for (double pace : pacesToTry()) {
                    found.add(
                            landmarksOf(lead, beats, follower.follow(lead, pace, LayoutTuning.PACE_DEVIATION * pace)));
                }
            }
        }
        found.sort(Comparator.comparingDouble(Landmarks::cost));
        List<Landmarks> different = new ArrayList<>();
        for (Landmarks each : found) {
            if (different.size() < maxCount && different.stream().noneMatch(each::isLike)) {
                different.add(each);
            }
        }
        return different;
    }

    /**
     * Returns first guesses at how many times as long phrase B takes as A. B may keep A's tempo and run on past it, as
     * an echo does. Or it may have a tempo of its own, which is estimated both from the last releases and from the last
     * onsets.
     */
    private double[] pacesToTry() {
        double byEnds = end(b.notes()) / end(a.get(a.size() - 1));
        double byOnsets = b.notes().get(b.notes().size() - 1).onsetMillis() / Math.max(1, onsets[onsets.length - 1]);
        List<Double> paces = new ArrayList<>(List.of(1.0));
        for (double pace : new double[] {byEnds, byOnsets}) {
            if (pace > 1 / LayoutTuning.MAX_PACE
                    && pace < LayoutTuning.MAX_PACE
                    && paces.stream()
                            .allMatch(known -> Math.abs(Math.log(pace / known)) > LayoutTuning.MIN_PACE_DIFFERENCE)) {
                paces.add(pace);
            }
        }
        return paces.stream().mapToDouble(Double::doubleValue).toArray();
    }

    private static double end(List<Note> notes) {
        return Math.max(1, notes.stream().mapToDouble(Note::endMillis).max().orElseThrow());
    }

    /** Takes the landmarks from the notes of phrase B that the follower matched with a voice. */
    private Landmarks landmarksOf(LeadingVoice lead, BeatCounting beats, ScoreFollower.Path last) {
        double[] landmarks = new double[a.size()];
        Arrays.fill(landmarks, Double.NaN);
        landmarks[lead.chords[0]] = 0.0;
        for (ScoreFollower.Path path = last; path != null && path.expectedIndex() >= 0; path = path.previous()) {
            landmarks[lead.chords[path.expectedIndex()]] =
                    b.notes().get(path.playedIndex()).onsetMillis();
        }

        double cost = (last.cost() + lead.contour.cost()) / lead.chords.length;
        return new Landmarks(landmarks, beats, cost + (beats.beatMillis() > 0 ? LayoutTuning.BEATS_COST : 0));
    }

    /**
     * The notes that phrase B should have at its landmarks, if one voice of A leads to them by some contour. The
     * voice's first note leads to B's first note. The score follower matches these notes with B.
     */
    private class LeadingVoice implements ScoreFollower.Score {
        private final int[] chords;
        private final LayoutTuning.Contour contour;
        private final int[] pitches;

        LeadingVoice(int[] chords, int voice, LayoutTuning.Contour contour) {
            this.chords = chords;
            this.contour = contour;
            boolean isTopVoice = voice > 0 && voice == a.get(chords[0]).size() - 1;
            int first = a.get(chords[0]).get(voice).pitch();
            pitches = Arrays.stream(chords)
                    .mapToObj(a::get)
                    .mapToInt(chord -> chord.get(isTopVoice ? chord.size() - 1 : Math.min(voice, chord.size() - 1))
                            .pitch())
                    .map(pitch -> b.notes().get(0).pitch() + contour.sign() * (pitch - first))
                    .toArray();
        }

        @Override
        public int size() {
            return chords.length;
        }

        @Override
        public double millis(int index) {
            return onsets[chords[index]];
        }

        @Override
        public double matchCost(int index, int played) {
            if (index == 0 && b.notes().get(played).onsetMillis() > JudgeTuning.TOGETHER_MILLIS) {
                return Double.POSITIVE_INFINITY;
            }
            int distance = Math.abs(b.notes().get(played).pitch() - pitches[index]);
            // If this chord brings a new pitch, the landmark is that pitch's first note in B, and not a repeat or a
            // trill's.
            double gap = index > 0 ? millis(index) - millis(index - 1) : 0;
            boolean isRepeat = gap > 0
                    && pitches[index] != pitches[index - 1]
                    && (sinceStruck[played] < LayoutTuning.REPEAT_SHARE * gap
                            || sinceNeighbour[played] < LayoutTuning.NEIGHBOUR_SHARE * gap);
            boolean inScale = distance == 1 && contour.inScale();
            return (inScale
                            ? LayoutTuning.IN_SCALE_COST
                            : LayoutTuning.PITCH_COSTS.get(Math.min(distance, LayoutTuning.PITCH_COSTS.size() - 1)))
                    + (isRepeat ? LayoutTuning.REPEAT_COST : 0);
        }

        @Override
        public double skipCost(int index) {
            return LayoutTuning.NO_LANDMARK_COST;
        }

        @Override
        public double timingCost(double deviations) {
            return Math.min(
                    LayoutTuning.HESITATION_COST,
                    ScoreFollower.deviationCost(deviations / LayoutTuning.CHORD_DEVIATION_FACTOR));
        }
    }
}
