package likewise.realtime.stage;

import io.javalin.websocket.WsContext;
import java.nio.ByteBuffer;
import java.util.concurrent.atomic.AtomicInteger;
import likewise.realtime.threads.EngineRunner;
import org.eclipse.jetty.websocket.api.Callback;

/** One open page. Sending to a page never waits. A page that falls far behind is dropped, and then connects again. */
final class Page {
    private static final int MAX_UNSENT = 512;
    private static final double MESSAGES_PER_SECOND = 200;
    private static final double BURST = 400;
    /** For the rate limit, a message counts as one more for each run of this many characters. */
    private static final double CHARACTERS_PER_MESSAGE = 1024;

    private final WsContext socket;
    private final int source;
    private final PageKeys keys;
    private final AtomicInteger unsent = new AtomicInteger();
    private final Callback sent = Callback.from(unsent::decrementAndGet, problem -> unsent.decrementAndGet());
    private double allowance = BURST;
    private long allowanceNanos = System.nanoTime();
    private volatile long heardNanos = System.nanoTime();

    Page(WsContext socket, int source, EngineRunner runner) {
        this.socket = socket;
        this.source = source;
        keys = new PageKeys(message -> runner.post(source, message));
    }

    int source() {
        return source;
    }

    PageKeys keys() {
        return keys;
    }

    void send(String text) {
        if (unsent.incrementAndGet() > MAX_UNSENT) {
            drop();
        } else {
            socket.session.sendText(text, sent);
        }
    }

    /** Asks whether the page is still there. The browser answers by itself, even from a tab in the background. */
    void ping() {
        socket.session.sendPing(ByteBuffer.allocate(0), Callback.NOOP);
    }

    void heard() {
        heardNanos = System.nanoTime();
    }

    long silentNanos() {
        return System.nanoTime() - heardNanos;
    }

    /** Whether a message is within the rate limit. */
    synchronized boolean admits(String message) {
        long now = System.nanoTime();
        allowance = Math.min(BURST, allowance + (now - allowanceNanos) * 1e-9 * MESSAGES_PER_SECOND);
        allowanceNanos = now;
        allowance -= 1 + message.length() / CHARACTERS_PER_MESSAGE;
        return allowance >= 0;
    }

    void drop() {
        socket.session.disconnect();
    }
}
