package likewise.training.voicing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import likewise.harmony.ChordFigure;
import likewise.harmony.ChordSymbol;
import likewise.music.Pitch;
import likewise.music.PitchClasses;
import likewise.training.loop.Curriculum;

/** Draws revoicings from songs: a figure is the target, and one to three that are like it in rhythm are shown. */
final class VoicingLessons implements Curriculum<Revoicing> {
    /** Figures that are up to so many chords apart may be paired, if this share of their tones have counterparts. */
    private static final int REACH = 4;

    private static final double LIKENESS = 0.3;

    /** So much of the time, they have the very same rhythm. */
    private static final double SAME_RHYTHM = 0.25;

    /** Songs are moved by up to so many semitones, so that none is known by its register. */
    private static final int SHIFT = 2;

    /** Pop piano has few walking basses. So this share of the lessons gets one in all its figures, of up to so many scale steps. */
    private static final double WALKING = 0.1;

    private static final int WALK_STEPS = 9;

    private record Kin(ChordFigure target, List<ChordFigure> others) {}

    private final List<Kin> same;
    private final List<Kin> alike;
    private final String name;

    VoicingLessons(List<Song> songs) {
        same = kin(songs, 1);
        alike = kin(songs, LIKENESS);
        name = "POP909, " + songs.size() + " songs, " + alike.size() + " figures, "
                + Integer.toHexString(
                        alike.stream().map(kin -> kin.target.tones()).toList().hashCode());
    }

    private static List<Kin> kin(List<Song> songs, double likeness) {
        List<Kin> all = new ArrayList<>();
        for (Song song : songs) {
            List<ChordFigure> figures = song.figures();
            for (int i = 0; i < figures.size(); i++) {
                ChordFigure target = figures.get(i);
                List<ChordFigure> others =
                        figures.subList(Math.max(0, i - REACH), Math.min(figures.size(), i + REACH + 1)).stream()
                                .filter(other ->
                                        other.chord().id() != target.chord().id()
                                                && Revoicing.likeness(other, target) >= likeness)
                                .toList();
                if (!others.isEmpty()) {
                    all.add(new Kin(target, others));
                }
            }
        }
        return all;
    }

    boolean isEmpty() {
        return same.isEmpty();
    }

    @Override
    public List<Revoicing> batch(int size, SplittableRandom random) {
        return Stream.generate(() -> draw(random)).limit(size).toList();
    }

    private Revoicing draw(SplittableRandom random) {
        boolean walks = random.nextDouble() < WALKING;
        List<Kin> pool = walks || random.nextDouble() < SAME_RHYTHM ? same : alike;
        Kin kin = pool.get(random.nextInt(pool.size()));
        int shift = random.nextInt(-SHIFT, SHIFT + 1);
        List<ChordFigure> shown = random.ints(
                        !walks && random.nextBoolean() ? 1 : random.nextInt(2, 5), 0, kin.others.size())
                .distinct()
                .mapToObj(i -> moved(kin.others.get(i), shift))
                .toList();
        ChordFigure target = moved(kin.target, shift);
        if (!walks
                || shown.stream().map(figure -> figure.chord().id()).distinct().count() < 2) {
            return new Revoicing(shown, 0, target);
        }
        int[] line = random.ints(target.tones().size(), -2, WALK_STEPS + 1).toArray();
        return new Revoicing(shown.stream().map(figure -> walking(figure, line)).toList(), 0, walking(target, line));
    }

    /** The lowest tone of each later stroke goes so many scale steps from the bass, if it stays the lowest. */
    private static ChordFigure walking(ChordFigure figure, int[] line) {
        ChordSymbol chord = figure.chord();
        List<ChordFigure.Tone> tones = new ArrayList<>(figure.tones());
        for (int first = figure.strokeSize(0); first < tones.size(); first += figure.strokeSize(first)) {
            int pitch = PitchClasses.step(chord.scale(), chord.bass(), line[first]);
            if (Pitch.exists(pitch) && (figure.strokeSize(first) == 1 || pitch < figure.pitch(first + 1))) {
                tones.set(
                        first,
                        new ChordFigure.Tone(
                                pitch,
                                tones.get(first).onset(),
                                0,
                                tones.get(first).length(),
                                1));
            }
        }
        return new ChordFigure(chord, tones, figure.lengthSteps());
    }

    private static ChordFigure moved(ChordFigure figure, int semitones) {
        ChordSymbol chord = figure.chord();
        return ChordFigure.of(
                ChordSymbol.of(
                        chord.bass() + 12 + semitones,
                        PitchClasses.transpose(chord.pitchClasses(), semitones),
                        PitchClasses.transpose(chord.scale(), semitones)),
                figure.tones().stream()
                        .map(tone -> new ChordFigure.Tone(
                                Math.max(0, Math.min(Pitch.COUNT - 1, tone.pitch() + semitones)),
                                tone.onset(),
                                0,
                                tone.length(),
                                1))
                        .toList(),
                figure.lengthSteps());
    }

    @Override
    public Map<String, String> describe() {
        return Map.of("music", name);
    }
}
