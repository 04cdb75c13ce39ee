package likewise.infer.judge;

import static likewise.infer.judge.DifferenceTuning.RARE_COST;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import likewise.infer.judge.Difference.Aspect;
import likewise.music.Note;

/**
 * Looks for patterns in how phrase B departs from a reading's notes, and puts them in a player's words. Each method
 * that returns words tries some patterns on one aspect of the notes, and returns nothing if none stands out.
 */
final class Differences {
    private static final String OWN_RHYTHM = "has a rhythm of its own";
    private static final String OWN_LENGTHS = "has long and short notes of its own";

    private final Verdict verdict;
    private final List<Match> matches;
    private final NotePositions places;

    private Differences(Verdict verdict) {
        this.verdict = verdict;
        matches = verdict.matches();
        places = new NotePositions(matches);
    }

    /** Returns at most one difference for each aspect: notes, timing, length and velocity. */
    static List<Difference> of(Verdict verdict) {
        List<Difference> found = new ArrayList<>();
        Slips.pattern(verdict).ifPresent(words -> found.add(new Difference(Aspect.NOTES, words)));
        if (verdict.matched() > 0) {
            Differences all = new Differences(verdict);
            all.rhythm()
                    .or(all::stretch)
                    .or(all::grid)
                    .or(all::roll)
                    .ifPresent(words -> found.add(new Difference(Aspect.TIMING, words)));
            all.length().ifPresent(words -> found.add(new Difference(Aspect.LENGTH, words)));
            all.velocity().or(all::scatter).ifPresent(words -> found.add(new Difference(Aspect.VELOCITY, words)));
        }
        return found;
    }

    /** Looks for a pattern in the gaps between B's strokes, such as slowing down. */
    private Optional<String> rhythm() {
        if (verdict.isOutOfTime(isFigure())) {
            return Optional.of(OWN_RHYTHM);
        }
        return gaps().lineOnReading(this::gap, 0, "sharpens the rhythm", "evens out the rhythm")
                .line(Differences::time, RARE_COST, "slows down", "speeds up")
                .line(places::millisAfterKey, RARE_COST, "slows down after each key", "speeds up after each key")
                .figures(places, OWN_RHYTHM)
                .best()
                .or(() -> Optional.of(OWN_RHYTHM).filter(words -> gaps().isWild(DifferenceTuning.WILD_GAP)));
    }

    /**
     * Looks for B keeping to a grid that the reading does not keep to. At least two gaps must be audibly out, since one
     * could be a hesitation in phrase A.
     */
    private Optional<String> grid() {
        if (gaps().outBy(1) < 2) {
            return Optional.empty();
        }
        double unit = shortestUnit();
        return gaps().given(
                        note -> unit * Math.rint(places.playedGap(note) / unit) - gap(note),
                        RARE_COST,
                        "keeps to a grid of its own")
                .best();
    }

    /**
     * Returns the residuals of the gaps between strokes. Onsets are not compared, since a player who is late once stays
     * late.
     */
    private Residuals gaps() {
        double least = DifferenceTuning.GAP_MILLIS * magnified();
        return new Residuals(
                places.afterGaps(),
                note -> places.playedGap(note) - gap(note),
                note -> Math.max(least, DifferenceTuning.GAP_SHARE * gap(note)),
                DifferenceTuning.TIMING);
    }

    /**
     * Returns the factor, from 1 to 2, by which a reading that slows phrase A down note for note also magnifies A's
     * looseness.
     */
    private double magnified() {
        double span = matches.get(matches.size() - 1).expected().from().onsetMillis()
                - matches.get(0).expected().from().onsetMillis();
        double slowed = (places.playedMillis(places.onsets() - 1) - places.playedMillis(0)) / span;
        return span > 0 && !isFigure() ? Math.max(1, Math.min(2, slowed)) : 1;
    }

    /** Returns whether the reading answers some key or chord of phrase A with more than one stroke. */
    private boolean isFigure() {
        return matches.stream().anyMatch(note -> places.afterChord(note) > 0);
    }

    /** Returns the reading's gap before a note, in milliseconds at B's mean pace. */
    private double gap(Match note) {
        return places.pace() * places.expectedGap(note);
    }

    /**
     * Estimates the unit of B's grid in milliseconds: its shortest gap, refined by taking all the gaps as multiples of
     * it.
     */
    private double shortestUnit() {
        double[] gaps =
                places.afterGaps().stream().mapToDouble(places::playedGap).toArray();
        double shortest = Math.max(
                DifferenceTuning.SHORTEST_UNIT_MILLIS, Arrays.stream(gaps).min().orElse(0));
        return Math.max(1, Arrays.stream(gaps).sum())
                / Math.max(
                        1,
                        Arrays.stream(gaps)
                                .map(gap -> Math.rint(gap / shortest))
                                .sum());
    }

    /** Looks for a figure that is stretched to fill its held key, however long the key is held. */
    private Optional<String> stretch() {
        List<Match> later = matches.stream()
                .filter(note -> places.millisAfterKey(note) > JudgeTuning.TOGETHER_MILLIS)
                .toList();
        double usual = Statistics.median(later.stream().mapToDouble(Differences::keyLength));
        return new Residuals(
                        later,
                        note -> places.playedMillisAfterKey(note) - places.millisAfterKey(note),
                        note -> DifferenceTuning.GAP_SHARE * places.millisAfterKey(note),
                        DifferenceTuning.TIMING)
                .line(
                        note -> places.millisAfterKey(note) * (keyLength(note) - usual),
                        DifferenceTuning.STRETCH_COST,
                        "is slower under its longer keys",
                        "is faster under its longer keys")
                .best();
    }

    /**
     * Looks for chords that are rolled from the bottom, from the top or each way in turn, and failing that in any
     * order.
     */
    private Optional<String> roll() {
        ToDoubleFunction<Match> late = note -> note.played().onsetMillis()
                - places.playedMillis(places.onset(note))
                - (note.expected().millis() - places.expectedMillis(places.onset(note)));
        List<Match> inChords =
                matches.stream().filter(note -> places.chord(note).size() > 1).toList();
        return new Residuals(inChords, late, note -> 0, DifferenceTuning.TIMING)
                .table(places::voice, 0, "rolls its chords")
                .table(note -> 2 * places.voice(note) + places.onset(note) % 2, RARE_COST, "rolls its chords")
                .best()
                .or(this::spread);
    }

    /**
     * Looks for chords that are more spread out in time than the reading's, or less, whatever the order of their notes.
     */
    private Optional<String> spread() {
        List<Match> chords = matches.stream()
                .filter(note -> places.chord(note).size() > 1 && places.voice(note) == 0)
                .toList();
        ToDoubleFunction<Match> wider = chord ->
                places.spread(chord, note -> note.played().onsetMillis()) - places.spread(chord, Differences::time);
        return new Residuals(chords, wider, chord -> DifferenceTuning.SPREAD_MILLIS, DifferenceTuning.TIMING)
                .constant("rolls its chords", "strikes its chords together")
                .best();
    }

    private Optional<String> length() {
        ToDoubleFunction<Match> least = note -> Nuance.lengthRatio(
                Math.min(note.expected().length(), note.played().lengthMillis()) + DifferenceTuning.LENGTH_MILLIS,
                Math.min(note.expected().length(), note.played().lengthMillis()));
        Residuals lengths = new Residuals(matches, Match::longer, least, DifferenceTuning.LENGTH);
        return lengths.constant("has longer notes", "has shorter notes")
                .lineOnReading(
                        note -> Nuance.lengthRatio(note.expected().length(), 0),
                        0,
                        "makes more of its long and short notes",
                        "evens out its long and short notes")
                .line(Differences::time, RARE_COST, "grows more legato", "grows more staccato")
                .line(Differences::pitch, RARE_COST, "holds its high notes longer", "holds its low notes longer")
                .line(Differences::keyVelocity, RARE_COST, "holds its loud notes longer", "holds its soft notes longer")
                .table(places::voice, RARE_COST, "holds one voice longer")
                .figures(places, OWN_LENGTHS)
                .best()
                .or(() -> Optional.of(OWN_LENGTHS).filter(words -> lengths.isWild(DifferenceTuning.WILD_LENGTH)));
    }

    private Optional<String> velocity() {
        double middle = (time(matches.get(0)) + time(matches.get(matches.size() - 1))) / 2;
        return new Residuals(matches, Match::louder, note -> 0, DifferenceTuning.VELOCITY)
                .constant("is louder", "is softer")
                .line(Differences::time, DifferenceTuning.CRESCENDO_COST, "grows louder", "grows softer")
                .lineOnReading(
                        Differences::keyVelocity,
                        DifferenceTuning.CURVE_COST,
                        "makes more of its loud and soft notes",
                        "has other loud and soft notes than A")
                .line(
                        note -> Math.abs(time(note) - middle),
                        RARE_COST,
                        "is softest in the middle",
                        "is loudest in the middle")
                .line(places::millisAfterKey, RARE_COST, "swells after each key", "fades after each key")
                .line(Differences::pitch, RARE_COST, "is louder on its high notes", "is louder on its low notes")
                .line(Differences::keyLength, RARE_COST, "is louder on its long notes", "is louder on its short notes")
                .table(places::voice, RARE_COST, "brings out one voice")
                .figures(places, "has accents of its own")
                .best();
    }

    /**
     * Looks for loud and soft notes that follow no rule, but must have been meant, as when phrase A shows a steady
     * hand.
     */
    private Optional<String> scatter() {
        List<Note> keys =
                matches.stream().map(note -> note.expected().from()).distinct().toList();
        boolean uneven = keys.size() >= DifferenceTuning.UNEVEN_NOTES
                && Nuance.unevenness(keys.stream()) < DifferenceTuning.STEADY
                && Statistics.spread(matches.stream().mapToDouble(Match::louder).toArray()) > DifferenceTuning.UNEVEN;
        // Nobody shows a pair in order to change nothing. So if B has exactly A's notes, a few velocities that are far
        // out are enough.
        boolean unchanged = keys.size() == matches.size()
                && IntStream.range(1, keys.size())
                        .allMatch(i -> keys.get(i).onsetMillis()
                                > keys.get(i - 1).onsetMillis() - DifferenceTuning.SPREAD_MILLIS)
                && matches.stream()
                        .allMatch(note -> note.expected().pitch()
                                == note.expected().from().pitch());
        uneven |= unchanged
                && new Residuals(matches, Match::louder, note -> 0, DifferenceTuning.VELOCITY)
                                .outBy(DifferenceTuning.UNCHANGED_LEVEL)
                        >= DifferenceTuning.UNCHANGED_SHARE * matches.size();
        return uneven ? Optional.of("has loud and soft notes of its own") : Optional.empty();
    }

    private static double time(Match note) {
        return note.expected().millis();
    }

    private static double pitch(Match note) {
        return note.played().pitch();
    }

    private static double keyVelocity(Match note) {
        return note.expected().from().velocity();
    }

    /** Returns the logarithm of the length of the key that a note answers. */
    private static double keyLength(Match note) {
        return Nuance.lengthRatio(note.expected().from().lengthMillis(), 0);
    }
}
