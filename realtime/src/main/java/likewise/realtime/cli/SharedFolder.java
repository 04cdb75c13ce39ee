package likewise.realtime.cli;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import likewise.files.TemporaryFiles;
import likewise.realtime.library.Home;
import likewise.realtime.library.RunningCopy;
import likewise.realtime.stage.Browser;
import likewise.realtime.threads.WorkLoop;
import picocli.CommandLine;

/**
 * Deals with the other copies of Likewise that share the player's folder, running or killed, when {@code play} starts.
 */
final class SharedFolder {
    private final Home home;
    private final RunningCopy copy;

    SharedFolder(Home home) {
        this.home = home;
        copy = new RunningCopy(home);
    }

    /** Returns whether to play. A start with no options opens the page of a copy that is running instead. */
    boolean enter(CommandLine command) {
        if (!command.getParseResult().matchedOptions().isEmpty()) {
            copy.register();
            return true;
        }
        Optional<String> page = copy.findPageOrRegister();
        page.ifPresent(address -> {
            command.getOut()
                    .println("Likewise is running already. To start another copy, give an option, such as --port 0.");
            command.getOut().println("Stage page: " + address);
            command.getOut().flush();
            Browser.open(address);
        });
        return page.isEmpty();
    }

    /**
     * Lets later starts find this copy's page, and deletes the half-written files that a killed copy left. That is done
     * now, and again once the newest of them is old enough to count as abandoned.
     */
    void settle(Optional<String> page, Consumer<String> say) {
        copy.announcePage(page);
        AtomicBoolean again = new AtomicBoolean(true);
        new WorkLoop("drafts", say, () -> {
                    TemporaryFiles.deleteAbandoned(home.folder());
                    return again.getAndSet(false) ? TemporaryFiles.MIN_ABANDONED_AGE.toNanos() : WorkLoop.DONE;
                })
                .start();
    }
}
