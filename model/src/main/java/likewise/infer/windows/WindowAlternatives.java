package likewise.infer.windows;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import likewise.music.Key;
import likewise.reading.Alternative;
import likewise.reading.Correction;
import likewise.reading.JudgedReading;
import likewise.reading.WindowReading;
import likewise.transformation.CMajor;
import likewise.transformation.FittingChanges;
import likewise.transformation.Motion;
import likewise.transformation.NamedChange;

/** Finds the other named changes that some pairs could mean, and what the player could show to tell them apart. */
public final class WindowAlternatives {

    private WindowAlternatives() {}

    /**
     * Another change that explains the pairs.
     *
     * @param key the key in which the change explains them
     * @param alternative what the player is told about the change
     */
    public record OtherChange(NamedChange change, Key key, Alternative alternative) {
        /**
         * Puts an alternative into words.
         *
         * @param settledBy what a further pair needs in order to show this change
         * @param playing the change that was chosen
         * @param playingKey the key that the chosen change was read in
         */
        static OtherChange of(NamedChange change, Key key, String settledBy, NamedChange playing, Key playingKey) {
            String description = change.describe(key, key.shiftFromC());
            String correction = Correction.byTraits(WindowReading.traitsOf(playing), WindowReading.traitsOf(change))
                    .orElse(key.equals(playingKey) ? description : "in " + key);
            return new OtherChange(change, key, new Alternative(description, settledBy, correction));
        }
    }

    /**
     * Returns a few changes that explain the pairs as well as an attempt's own, but would answer other notes
     * differently. An attempt whose change has no name has no alternatives.
     */
    public static List<OtherChange> of(WindowAttempt attempt) {
        RollHypothesis hypothesis = attempt.hypothesis();
        NamedChange chosen = attempt.change();
        if (chosen == null) {
            return List.of();
        }
        List<Key> keys = new ArrayList<>(List.of(hypothesis.key()));
        if (hypothesis.keyWasFound() && chosen.pitch().diatonic()) {
            IntStream.range(0, 12)
                    .filter(tonic -> tonic != hypothesis.key().majorTonic())
                    .mapToObj(tonic -> new Key(tonic, false))
                    .filter(key -> hypothesis.pairs().stream()
                            .flatMap(pair -> pair.a().notes().stream())
                            .allMatch(note -> key.contains(note.pitch())))
                    .forEach(keys::add);
        }
        List<OtherChange> others = new ArrayList<>();
        atAnotherPace(attempt).ifPresent(others::add);
        for (Key key : keys) {
            FittingChanges fitting = FittingChanges.of(RollHypothesis.inCMajor(hypothesis.rolls(), key));
            for (NamedChange other : fitting.changes()) {
                if (fitting.f1() >= hypothesis.fittingChanges().f1()
                        && hypothesis.noteAgreement(other) >= hypothesis.noteAgreement(chosen)) {
                    adviceToSettle(chosen, hypothesis.key(), other, key)
                            .ifPresent(
                                    advice -> others.add(OtherChange.of(other, key, advice, chosen, hypothesis.key())));
                }
            }
        }
        return others.stream().distinct().limit(JudgedReading.MAX_ALTERNATIVES).toList();
    }

    /** Returns the attempt's change in pitch with B's speed understood the other way, if every pair allows that. */
    static Optional<OtherChange> atAnotherPace(WindowAttempt attempt) {
        NamedChange chosen = attempt.change();
        if (chosen == null || chosen.time().echoSteps() > 0) {
            return Optional.empty();
        }
        Key key = attempt.hypothesis().key();
        List<Optional<Motion>> rivals = attempt.hypothesis().pairs().stream()
                .map(pair -> Pace.rivalMotion(pair, chosen.time().motion()))
                .distinct()
                .toList();
        return rivals.get(0).filter(motion -> rivals.size() == 1).map(motion -> {
            NamedChange other = new NamedChange(chosen.pitch(), motion);
            return OtherChange.of(other, key, pairThatShows(motion), chosen, key);
        });
    }

    /** Describes a pair that would show a motion beyond doubt. */
    private static String pairThatShows(Motion motion) {
        return switch (motion) {
            case HALF -> "a pair whose B is twice as slow as its A";
            case DOUBLE -> "a pair whose B is twice as fast as its A";
            default -> "a pair with both phrases at one speed";
        };
    }

    /**
     * Describes what the player could show to decide between two changes, such as "a phrase that includes F#". Returns
     * nothing if both give the same notes throughout the key.
     */
    private static Optional<String> adviceToSettle(NamedChange chosen, Key key, NamedChange other, Key otherKey) {
        if (!chosen.time().equals(other.time())) {
            return Optional.of(
                    chosen.pitch().equals(other.pitch())
                                    && chosen.time().echoSteps() == other.time().echoSteps()
                                    && chosen.time().motion() != Motion.RETROGRADE
                                    && other.time().motion() != Motion.RETROGRADE
                            ? pairThatShows(other.time().motion())
                            : "a phrase of four or more notes with an uneven shape");
        }
        return CMajor.scaleOf(key)
                .filter(pitch -> !targets(chosen, key, pitch).equals(targets(other, otherKey, pitch)))
                .mapToObj(pitch -> "a phrase that includes " + key.spell(pitch))
                .findFirst();
    }

    /** Returns the pitches that a change answers a pitch with, in a key. */
    private static List<Integer> targets(NamedChange change, Key key, int pitch) {
        int shift = key.shiftFromC();
        return IntStream.range(0, change.pitch().voices())
                .mapToObj(voice -> change.pitch().apply(voice, pitch - shift) + shift)
                .toList();
    }
}
