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
    private final NotePositions positions;

    private Differences(Verdict verdict) {
        this.verdict = verdict;
        matches = verdict.matches();
        positions = new NotePositions(matches);
    }

    /** Returns at most one difference for each aspect: notes, timing, length and velocity. */
    static List<Difference> of(Verdict verdict) {
        List<Difference> found = new ArrayList<>();
        Slips.describeIfMeant(verdict).ifPresent(words -> found.add(new Difference(Aspect.NOTES, words)));
        if (verdict.matchCount() > 0) {
            Differences finder = new Differences(verdict);
            finder.rhythmDifference()
                    .or(finder::stretchDifference)
                    .or(finder::gridDifference)
                    .or(finder::rolledChordDifference)
                    .ifPresent(words -> found.add(new Difference(Aspect.TIMING, words)));
            finder.lengthDifference().ifPresent(words -> found.add(new Difference(Aspect.LENGTH, words)));
            finder.velocityDifference()
                    .or(finder::irregularVelocityDifference)
                    .ifPresent(words -> found.add(new Difference(Aspect.VELOCITY, words)));
        }
        return found;
    }

    /** Looks for a pattern in the gaps between B's strokes, such as slowing down. */
    private Optional<String> rhythmDifference() {
        if (verdict.isOutOfTime(isFigure())) {
            return Optional.of(OWN_RHYTHM);
        }
        return gapResiduals()
                .tryLineOverExpected(this::pacedGap, 0, "sharpens the rhythm", "evens out the rhythm")
                .tryLine(Differences::expectedMillis, RARE_COST, "slows down", "speeds up")
                .tryLine(positions::millisAfterKey, RARE_COST, "slows down after each key", "speeds up after each key")
                .tryFigures(positions, OWN_RHYTHM)
                .bestWords()
                .or(() -> Optional.of(OWN_RHYTHM)
                        .filter(words -> gapResiduals().isWild(DifferenceTuning.WILD_GAP_FACTOR)));
    }

    /**
     * Looks for B keeping to a grid that the reading does not keep to. At least two gaps must be audibly out, since one
     * could be a hesitation in phrase A.
     */
    private Optional<String> gridDifference() {
        if (gapResiduals().countOutBy(1) < 2) {
            return Optional.empty();
        }
        double unit = gridUnitMillis();
        return gapResiduals()
                .tryFitted(
                        note -> unit * Math.rint(positions.playedGap(note) / unit) - pacedGap(note),
                        RARE_COST,
                        "keeps to a grid of its own")
                .bestWords();
    }

    /**
     * Returns the residuals of the gaps between strokes. Onsets are not compared, since a player who is late once stays
     * late.
     */
    private Residuals gapResiduals() {
        double audibleMillis = DifferenceTuning.AUDIBLE_GAP_MILLIS * loosenessFactor();
        return new Residuals(
                positions.notesAfterGaps(),
                note -> positions.playedGap(note) - pacedGap(note),
                note -> Math.max(audibleMillis, DifferenceTuning.AUDIBLE_GAP_SHARE * pacedGap(note)),
                DifferenceTuning.TIMING);
    }

    /**
     * Returns the factor, from 1 to 2, by which a reading that slows phrase A down note for note also magnifies A's
     * looseness.
     */
    private double loosenessFactor() {
        double span = matches.get(matches.size() - 1).expected().source().onsetMillis()
                - matches.get(0).expected().source().onsetMillis();
        double slowed = (positions.playedMillis(positions.strokeCount() - 1) - positions.playedMillis(0)) / span;
        return span > 0 && !isFigure() ? Math.max(1, Math.min(2, slowed)) : 1;
    }

    /** Returns whether the reading answers some key or chord of phrase A with more than one stroke. */
    private boolean isFigure() {
        return matches.stream().anyMatch(note -> positions.strokesAfterChord(note) > 0);
    }

    /** Returns the reading's gap before a note, in milliseconds at B's mean pace. */
    private double pacedGap(Match note) {
        return positions.pace() * positions.expectedGap(note);
    }

    /**
     * Estimates the unit of B's grid in milliseconds: its shortest gap, refined by taking all the gaps as multiples of
     * it.
     */
    private double gridUnitMillis() {
        double[] gaps = positions.notesAfterGaps().stream()
                .mapToDouble(positions::playedGap)
                .toArray();
        double shortest = Math.max(
                DifferenceTuning.FINEST_GRID_MILLIS, Arrays.stream(gaps).min().orElse(0));
        return Math.max(1, Arrays.stream(gaps).sum())
                / Math.max(
                        1,
                        Arrays.stream(gaps)
                                .map(gap -> Math.rint(gap / shortest))
                                .sum());
    }

    /** Looks for a figure that is stretched to fill its held key, however long the key is held. */
    private Optional<String> stretchDifference() {
        List<Match> later = matches.stream()
                .filter(note -> positions.millisAfterKey(note) > JudgeTuning.TOGETHER_MILLIS)
                .toList();
        double usual = Statistics.median(later.stream().mapToDouble(Differences::logKeyLength));
        return new Residuals(
                        later,
                        note -> positions.playedMillisAfterKey(note) - positions.millisAfterKey(note),
                        note -> DifferenceTuning.AUDIBLE_GAP_SHARE * positions.millisAfterKey(note),
                        DifferenceTuning.TIMING)
                .tryLine(
                        note -> positions.millisAfterKey(note) * (logKeyLength(note) - usual),
                        DifferenceTuning.STRETCH_COST,
                        "is slower under its longer keys",
                        "is faster under its longer keys")
                .bestWords();
    }

    /**
     * Looks for chords that are rolled from the bottom, from the top or each way in turn, and failing that in any
     * order.
     */
    private Optional<String> rolledChordDifference() {
        ToDoubleFunction<Match> late = note -> note.played().onsetMillis()
                - positions.playedMillis(positions.strokeIndex(note))
                - (note.expected().onsetMillis() - positions.expectedMillis(positions.strokeIndex(note)));
        List<Match> inChords = matches.stream()
                .filter(note -> positions.strokeOf(note).size() > 1)
                .toList();
        return new Residuals(inChords, late, note -> 0, DifferenceTuning.TIMING)
                .tryGroups(positions::voice, 0, "rolls its chords")
                .tryGroups(
                        note -> 2 * positions.voice(note) + positions.strokeIndex(note) % 2,
                        RARE_COST,
                        "rolls its chords")
                .bestWords()
                .or(this::chordSpreadDifference);
    }

    /**
     * Looks for chords that are more spread out in time than the reading's, or less, whatever the order of their notes.
     */
    private Optional<String> chordSpreadDifference() {
        List<Match> chords = matches.stream()
                .filter(note -> positions.strokeOf(note).size() > 1 && positions.voice(note) == 0)
                .toList();
        ToDoubleFunction<Match> wider =
                chord -> positions.spreadMillis(chord, note -> note.played().onsetMillis())
                        - positions.spreadMillis(chord, Differences::expectedMillis);
        return new Residuals(chords, wider, chord -> DifferenceTuning.AUDIBLE_SPREAD_MILLIS, DifferenceTuning.TIMING)
                .tryConstant("rolls its chords", "strikes its chords together")
                .bestWords();
    }

    private Optional<String> lengthDifference() {
        ToDoubleFunction<Match> audibleRatio = note -> Nuance.logLengthRatio(
                Math.min(note.expected().lengthMillis(), note.played().lengthMillis())
                        + DifferenceTuning.AUDIBLE_LENGTH_MILLIS,
                Math.min(note.expected().lengthMillis(), note.played().lengthMillis()));
        Residuals lengths = new Residuals(matches, Match::logLengthRatio, audibleRatio, DifferenceTuning.LENGTH);
        return lengths.tryConstant("has longer notes", "has shorter notes")
                .tryLineOverExpected(
                        note -> Nuance.logLengthRatio(note.expected().lengthMillis(), 0),
                        0,
                        "makes more of its long and short notes",
                        "evens out its long and short notes")
                .tryLine(Differences::expectedMillis, RARE_COST, "grows more legato", "grows more staccato")
                .tryLine(Differences::pitch, RARE_COST, "holds its high notes longer", "holds its low notes longer")
                .tryLine(
                        Differences::keyVelocity,
                        RARE_COST,
                        "holds its loud notes longer",
                        "holds its soft notes longer")
                .tryGroups(positions::voice, RARE_COST, "holds one voice longer")
                .tryFigures(positions, OWN_LENGTHS)
                .bestWords()
                .or(() ->
                        Optional.of(OWN_LENGTHS).filter(words -> lengths.isWild(DifferenceTuning.WILD_LENGTH_FACTOR)));
    }

    private Optional<String> velocityDifference() {
        double middle = (expectedMillis(matches.get(0)) + expectedMillis(matches.get(matches.size() - 1))) / 2;
        return new Residuals(matches, Match::logLevelRatio, note -> 0, DifferenceTuning.VELOCITY)
                .tryConstant("is louder", "is softer")
                .tryLine(Differences::expectedMillis, DifferenceTuning.CRESCENDO_COST, "grows louder", "grows softer")
                .tryLineOverExpected(
                        Differences::keyVelocity,
                        DifferenceTuning.CURVE_COST,
                        "makes more of its loud and soft notes",
                        "has other loud and soft notes than A")
                .tryLine(
                        note -> Math.abs(expectedMillis(note) - middle),
                        RARE_COST,
                        "is softest in the middle",
                        "is loudest in the middle")
                .tryLine(positions::millisAfterKey, RARE_COST, "swells after each key", "fades after each key")
                .tryLine(Differences::pitch, RARE_COST, "is louder on its high notes", "is louder on its low notes")
                .tryLine(
                        Differences::logKeyLength,
                        RARE_COST,
                        "is louder on its long notes",
                        "is louder on its short notes")
                .tryGroups(positions::voice, RARE_COST, "brings out one voice")
                .tryFigures(positions, "has accents of its own")
                .bestWords();
    }

    /**
     * Looks for loud and soft notes that follow no rule, but must have been meant, as when phrase A shows a steady
     * hand.
     */
    private Optional<String> irregularVelocityDifference() {
        List<Note> keys = matches.stream()
                .map(note -> note.expected().source())
                .distinct()
                .toList();
        boolean uneven = keys.size() >= DifferenceTuning.STEADY_HAND_NOTES
                && Nuance.unevenness(keys.stream()) < DifferenceTuning.STEADY_HAND_DEVIATION
                && Statistics.spreadAroundMedian(matches.stream()
                                .mapToDouble(Match::logLevelRatio)
                                .toArray())
                        > DifferenceTuning.UNEVEN_VELOCITY_SPREAD;
        // Nobody shows a pair in order to change nothing. So if B has exactly A's notes, a few velocities that are far
        // out are enough.
        boolean unchanged = keys.size() == matches.size()
                && IntStream.range(1, keys.size())
                        .allMatch(i -> keys.get(i).onsetMillis()
                                > keys.get(i - 1).onsetMillis() - DifferenceTuning.AUDIBLE_SPREAD_MILLIS)
                && matches.stream()
                        .allMatch(note -> note.expected().pitch()
                                == note.expected().source().pitch());
        uneven |= unchanged
                && new Residuals(matches, Match::logLevelRatio, note -> 0, DifferenceTuning.VELOCITY)
                                .countOutBy(DifferenceTuning.UNCHANGED_LEVEL_FACTOR)
                        >= DifferenceTuning.UNCHANGED_SHARE * matches.size();
        return uneven ? Optional.of("has loud and soft notes of its own") : Optional.empty();
    }

    private static double expectedMillis(Match note) {
        return note.expected().onsetMillis();
    }

    private static double pitch(Match note) {
        return note.played().pitch();
    }

    private static double keyVelocity(Match note) {
        return note.expected().source().velocity();
    }

    /** Returns the logarithm of the length of the key that a note answers. */
    private static double logKeyLength(Match note) {
        return Nuance.logLengthRatio(note.expected().source().lengthMillis(), 0);
    }
}
