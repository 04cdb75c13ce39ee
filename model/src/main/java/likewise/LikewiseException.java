package likewise;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A problem that the user can mend. Its message is one line that names the cause and the remedy. */
public final class LikewiseException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public LikewiseException(String message) {
        this(message, null);
    }

    public LikewiseException(String message, @Nullable Throwable cause) {
        super(oneLine(message), cause);
    }

    /**
     * Does some work, such as reading or compiling a change, and returns its result. A bug that it meets is turned into
     * a LikewiseException, so that the player gets a one-line refusal whatever goes wrong.
     */
    public static <T> T orRefuse(Supplier<T> work) {
        try {
            return work.get();
        } catch (RuntimeException | StackOverflowError | AssertionError e) {
            throw e instanceof LikewiseException refusal ? refusal : new LikewiseException(explain(e), e);
        }
    }

    /** Returns one line about any failure, for a user who must never see a stack trace. */
    public static String explain(Throwable problem) {
        String text = problem instanceof LikewiseException
                ? problem.getMessage()
                : "Likewise met a fault of its own: " + problem + ". Please report it.";
        return oneLine(String.valueOf(text));
    }

    /** Returns one line about a command line that could not be parsed. */
    public static String usage(Exception problem, String command) {
        if (problem.getCause() instanceof LikewiseException cause) {
            return explain(cause);
        }
        return oneLine(problem.getMessage() + ". See `" + command + " --help`.");
    }

    /**
     * Replaces control characters with spaces. Messages quote users' text, which must neither break the line nor steer
     * a terminal.
     */
    private static String oneLine(String text) {
        return text.replaceAll("[\\p{Cc}\\u2028\\u2029]+", " ");
    }
}
