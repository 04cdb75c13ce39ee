package likewise.realtime.threads;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import likewise.LikewiseException;

/**
 * The loop that the instrument's threads run in. It survives any Throwable: it tells the player, rests, and goes on.
 */
public final class WorkLoop {
    /** What a round returns, in place of a time to rest, when the work is finished. */
    public static final long DONE = -1;

    private static final long FAULT_REST_NANOS = 20_000_000;

    /** One round of a thread's work. */
    public interface Work {
        /** Returns how many nanoseconds to rest before the next round, or {@link #DONE}. */
        long round() throws Exception;
    }

    private final Work work;
    private final Consumer<String> say;
    private final Thread thread;
    private volatile boolean running = true;
    private String lastFault = "";

    /** Makes a loop whose daemon thread is called "likewise-" and the name. A fault that repeats is said only once. */
    public WorkLoop(String name, Consumer<String> say, Work work) {
        this.work = work;
        this.say = say;
        thread = new Thread(this::run, "likewise-" + name);
        thread.setDaemon(true);
    }

    /** Starts a thread for one job, which is not tried again if it throws. */
    public static WorkLoop startOnce(String name, Consumer<String> say, Runnable job) {
        AtomicBoolean tried = new AtomicBoolean();
        return new WorkLoop(name, say, () -> {
                    if (!tried.getAndSet(true)) {
                        job.run();
                    }
                    return DONE;
                })
                .start();
    }

    public WorkLoop start() {
        thread.start();
        return this;
    }

    /** Runs the loop on the caller's thread. Call either this or {@link #start}. */
    public void run() {
        for (long rest = 0; running && rest != DONE; ) {
            LockSupport.parkNanos(rest);
            try {
                rest = work.round();
            } catch (Throwable fault) {
                rest = FAULT_REST_NANOS;
                tell(fault);
            }
        }
    }

    private void tell(Throwable fault) {
        try {
            String text = LikewiseException.explain(fault);
            if (!text.equals(lastFault)) {
                say.accept(text);
            }
            lastFault = text;
        } catch (Throwable again) {
            // Even telling of the fault failed, perhaps for lack of memory. The loop must go on.
        }
    }

    /** Ends the loop's present rest, so that the next round starts now. */
    public void wake() {
        LockSupport.unpark(thread);
    }

    public boolean isAlive() {
        return thread.isAlive();
    }

    /** Asks the loop to end, which it does after one more round at most. */
    public void stop() {
        running = false;
        wake();
    }

    /** Waits for the loop's thread to end, but no longer than the given time. */
    public void join(long millis) {
        try {
            thread.join(millis);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
