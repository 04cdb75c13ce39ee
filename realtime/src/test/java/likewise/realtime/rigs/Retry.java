package likewise.realtime.rigs;

import java.io.PrintStream;
import java.util.concurrent.Callable;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * Tries an action again when it fails, and prints each retry with its number and its cause, so that a test which passes
 * only with luck can be seen in the log. To wait for something without acting again, use {@link Rigs#await}.
 */
public final class Retry {
    private final String action;
    private final Supplier<String> cause;
    private final PrintStream log;
    private int attempts;

    Retry(String action, Supplier<String> cause, PrintStream log) {
        this.action = action;
        this.cause = cause;
        this.log = log;
    }

    /**
     * Prepares to try one action.
     *
     * @param action what is tried, such as "starting Ardour"
     * @param cause says why the latest attempt failed
     */
    public static Retry of(String action, Supplier<String> cause) {
        return new Retry(action, cause, System.out);
    }

    /** Makes attempts until one returns true, and fails the test when the last one allowed has not. */
    public void upTo(int maxAttempts, Callable<Boolean> attempt) throws Exception {
        while (attempts < maxAttempts) {
            beginAttempt();
            if (attempt.call()) {
                return;
            }
        }
        throw new AssertionError("Gave up " + failure());
    }

    /** Makes attempts until one returns true, within the time limit of {@link Rigs#await}. */
    public void until(BooleanSupplier attempt) {
        Rigs.await(() -> "success in " + failure(), () -> {
            beginAttempt();
            return attempt.getAsBoolean();
        });
    }

    private void beginAttempt() {
        if (++attempts > 1) {
            log.println("RETRY " + action + ", attempt " + attempts + ": " + cause.get());
        }
    }

    private String failure() {
        return action + " after " + attempts + " attempts: " + cause.get();
    }
}
