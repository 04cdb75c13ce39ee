package likewise.infer.windows;

import java.util.List;
import likewise.music.Key;
import likewise.music.PhrasePair;
import likewise.music.RollPair;
import likewise.transformation.FittingChanges;
import likewise.transformation.NamedChange;

/** Examples laid on rolls and put in a key, with what theory makes of them. */
public record RollHypothesis(
        List<PhrasePair> examples,
        List<RollPair> pairs,
        Key key,
        boolean keyWasFound,
        FittingChanges readings,
        double doubt) {
    static List<RollPair> inC(List<RollPair> pairs, Key key) {
        return pairs.stream().map(pair -> pair.shifted(-key.shiftFromC())).toList();
    }

    /** The merit that it has if the model gives its simplest reading. */
    double promise() {
        return (readings.f1() == 0 ? 0 : readings.f1() * noteAgreement(readings.simplest())) - doubt;
    }

    /** Whether B has as many notes as a change gives, as an F1. A roll alone hides notes that are struck again. */
    double noteAgreement(NamedChange change) {
        int answers = change.pitch().voices() * (change.time().echoSteps() > 0 ? 2 : 1);
        int expected = 0;
        int played = 0;
        for (PhrasePair example : examples) {
            expected += example.a().notes().size() * answers;
            played += example.b().notes().size();
        }
        return 2.0 * Math.min(expected, played) / (expected + played);
    }

    RollHypothesis in(Key other) {
        return new RollHypothesis(examples, pairs, other, keyWasFound, readings, doubt);
    }
}
