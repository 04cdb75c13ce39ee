package likewise.realtime.ports;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import likewise.LikewiseException;

/** Tells the player of a problem with a port once, however many times it is met again. */
final class PortProblems {
    private final Consumer<String> say;
    private final Set<String> alreadyTold = new HashSet<>();
    private final Set<String> metThisRound = new HashSet<>();
    private boolean fatal;

    PortProblems(Consumer<String> say) {
        this.say = say;
    }

    /** Starts a round of attempts. In a fatal round, the first problem is thrown. */
    void begin(boolean isFatal) {
        fatal = isFatal;
        alreadyTold.retainAll(metThisRound);
        metThisRound.clear();
    }

    void attempt(Runnable action) {
        attempt(true, action);
    }

    /** A problem with something that the player did not ask for by name is never fatal. */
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
