package likewise.realtime.ports;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import likewise.LikewiseException;

/**
 * Tells the player of a problem with a port once, however many rounds of the port manager meet it. A problem that goes
 * away for a round is told again if it returns.
 */
final class PortProblems {
    private final Consumer<String> say;
    private final Set<String> alreadyTold = new HashSet<>();
    private final Set<String> metThisRound = new HashSet<>();
    private boolean fatal;

    PortProblems(Consumer<String> say) {
        this.say = say;
    }

    /** Starts a round of attempts to open ports. In a fatal round, the first problem is thrown instead of told. */
    void begin(boolean isFatal) {
        fatal = isFatal;
        alreadyTold.retainAll(metThisRound);
        metThisRound.clear();
    }

    /** Tries to open a port that the player asked for by name, and reports or throws its failure. */
    void attempt(Runnable action) {
        attempt(true, action);
    }

    /** Tries to open a port. A failure is fatal only in a fatal round, and only if the player asked for the port. */
    void attempt(boolean askedFor, Runnable action) {
        try {
            action.run();
        } catch (LikewiseException e) {
            if (fatal && askedFor) {
                throw e;
            }
            report(LikewiseException.explain(e));
        }
    }

    void report(String problem) {
        metThisRound.add(problem);
        if (alreadyTold.add(problem)) {
            say.accept(problem);
        }
    }
}
