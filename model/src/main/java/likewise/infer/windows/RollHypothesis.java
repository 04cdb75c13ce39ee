package likewise.infer.windows;

import java.util.List;
import likewise.music.Key;
import likewise.music.PhrasePair;
import likewise.music.RollPair;
import likewise.transformation.FittingChanges;
import likewise.transformation.NamedChange;

/**
 * One guess at how to show some pairs to the network: a way to lay them on rolls, and a key.
 *
 * @param pairs the pairs as they were played
 * @param rolls the pairs laid on rolls, at the pitches that were played
 * @param keyWasFound whether the key was found from the notes, because none was given
 * @param fittingChanges the named changes that best explain the rolls in this key
 * @param doubt how unlikely this fit and key are, as an amount that is taken off an F1
 */
public record RollHypothesis(
        List<PhrasePair> pairs,
        List<RollPair> rolls,
        Key key,
        boolean keyWasFound,
        FittingChanges fittingChanges,
        double doubt) {
    /** Transposes rolls from a key to C major, in which the networks and the named changes work. */
    static List<RollPair> inCMajor(List<RollPair> rolls, Key key) {
        return rolls.stream().map(pair -> pair.shifted(-key.shiftFromC())).toList();
    }

    /**
     * Returns the {@link WindowAttempt#merit} that this hypothesis will have if the network finds its simplest named
     * change.
     */
    double expectedMerit() {
        return (fittingChanges.f1() == 0 ? 0 : fittingChanges.f1() * noteAgreement(fittingChanges.simplest())) - doubt;
    }

    /**
     * Returns how well the number of notes in B agrees with the number that a change gives, as an F1. The rolls cannot
     * show that, since a roll hides a note that is struck again.
     */
    double noteAgreement(NamedChange change) {
        int answers = change.pitch().voices() * (change.time().echoSteps() > 0 ? 2 : 1);
        int expected = 0;
        int played = 0;
        for (PhrasePair pair : pairs) {
            expected += pair.a().notes().size() * answers;
            played += pair.b().notes().size();
        }
        return 2.0 * Math.min(expected, played) / (expected + played);
    }

    /** Returns this hypothesis with another key. The named changes are not worked out again. */
    RollHypothesis withKey(Key other) {
        return new RollHypothesis(pairs, rolls, other, keyWasFound, fittingChanges, doubt);
    }
}
