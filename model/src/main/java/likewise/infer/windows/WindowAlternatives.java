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

/** Finds what else a template could mean, and what to play to tell. */
public final class WindowAlternatives {

    private WindowAlternatives() {}

    /** A change that theory finds in a key. */
    public record Other(NamedChange change, Key key, Alternative words) {
        /** {@code playing} is the change that was chosen, and {@code playingKey} the key that it was read in. */
        static Other of(NamedChange change, Key key, String settledBy, NamedChange playing, Key playingKey) {
            String description = change.describe(key, key.shiftFromC());
            String correction = Correction.byTraits(WindowReading.traitsOf(playing), WindowReading.traitsOf(change))
                    .orElse(key.equals(playingKey) ? description : "in " + key);
            return new Other(change, key, new Alternative(description, settledBy, correction));
        }
    }

    public static List<Other> of(WindowAttempt attempt) {
        RollHypothesis proposal = attempt.proposal();
        NamedChange chosen = attempt.change();
        if (chosen == null) {
            return List.of();
        }
        List<Key> keys = new ArrayList<>(List.of(proposal.key()));
        if (proposal.keyWasFound() && chosen.pitch().diatonic()) {
            IntStream.range(0, 12)
                    .filter(tonic -> tonic != proposal.key().majorTonic())
                    .mapToObj(tonic -> new Key(tonic, false))
                    .filter(key -> proposal.examples().stream()
                            .flatMap(example -> example.a().notes().stream())
                            .allMatch(note -> key.contains(note.pitch())))
                    .forEach(keys::add);
        }
        List<Other> others = new ArrayList<>();
        atAnotherPace(attempt).ifPresent(others::add);
        for (Key key : keys) {
            FittingChanges readings = FittingChanges.of(RollHypothesis.inC(proposal.pairs(), key));
            for (NamedChange other : readings.changes()) {
                if (readings.f1() >= proposal.readings().f1()
                        && proposal.noteAgreement(other) >= proposal.noteAgreement(chosen)) {
                    settle(chosen, proposal.key(), other, key)
                            .ifPresent(advice -> others.add(Other.of(other, key, advice, chosen, proposal.key())));
                }
            }
        }
        return others.stream().distinct().limit(JudgedReading.MAX_ALTERNATIVES).toList();
    }

    /** The same pitches with B's speed taken the other way, if every example allows that. */
    static Optional<Other> atAnotherPace(WindowAttempt attempt) {
        NamedChange chosen = attempt.change();
        if (chosen == null || chosen.time().echoSteps() > 0) {
            return Optional.empty();
        }
        Key key = attempt.proposal().key();
        List<Optional<Motion>> rivals = attempt.proposal().examples().stream()
                .map(example -> Pace.rival(example, chosen.time().motion()))
                .distinct()
                .toList();
        return rivals.get(0).filter(motion -> rivals.size() == 1).map(motion -> {
            NamedChange other = new NamedChange(chosen.pitch(), motion);
            return Other.of(other, key, showing(motion), chosen, key);
        });
    }

    private static String showing(Motion motion) {
        return switch (motion) {
            case HALF -> "a pair whose B is twice as slow as its A";
            case DOUBLE -> "a pair whose B is twice as fast as its A";
            default -> "a pair with both phrases at one speed";
        };
    }

    /** Nothing, if the two give the same notes throughout the key. */
    private static Optional<String> settle(NamedChange chosen, Key key, NamedChange other, Key otherKey) {
        if (!chosen.time().equals(other.time())) {
            return Optional.of(
                    chosen.pitch().equals(other.pitch())
                                    && chosen.time().echoSteps() == other.time().echoSteps()
                                    && chosen.time().motion() != Motion.RETROGRADE
                                    && other.time().motion() != Motion.RETROGRADE
                            ? showing(other.time().motion())
                            : "a phrase of four or more notes with an uneven shape");
        }
        return CMajor.ofKey(key)
                .filter(pitch -> !targets(chosen, key, pitch).equals(targets(other, otherKey, pitch)))
                .mapToObj(pitch -> "a phrase that includes " + key.spell(pitch))
                .findFirst();
    }

    private static List<Integer> targets(NamedChange change, Key key, int pitch) {
        int shift = key.shiftFromC();
        return IntStream.range(0, change.pitch().voices())
                .mapToObj(voice -> change.pitch().apply(voice, pitch - shift) + shift)
                .toList();
    }
}
