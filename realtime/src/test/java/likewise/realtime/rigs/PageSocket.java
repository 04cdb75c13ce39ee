package likewise.realtime.rigs;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.ByteBuffer;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;

/** A page's WebSocket, with no browser. */
public final class PageSocket implements WebSocket.Listener {
    private final StringBuffer received = new StringBuffer();
    private final CompletableFuture<Void> ended = new CompletableFuture<>();
    private final WebSocket socket;
    private volatile boolean reading = true;

    public PageSocket(String address, String origin) {
        socket = HttpClient.newHttpClient()
                .newWebSocketBuilder()
                .header("Origin", origin)
                .buildAsync(URI.create(address), this)
                .join();
    }

    public static PageSocket to(String port) {
        return new PageSocket("ws://127.0.0.1:" + port + "/socket", "http://127.0.0.1:" + port);
    }

    /** Single quotes stand for double ones. */
    public void send(String json) {
        socket.sendText(json.replace('\'', '"'), true)
                .exceptionally(problem -> socket)
                .join();
    }

    public void await(String text) {
        Rigs.await(() -> text + " in " + received, () -> received.indexOf(text) >= 0);
    }

    public void awaitEnd() {
        Rigs.await(() -> "the server to hang up", ended::isDone);
    }

    /** Stops reading and answering pings, as a tablet that has left the network does. */
    public void freeze() {
        reading = false;
    }

    private CompletionStage<?> readOn(WebSocket webSocket) {
        if (reading) {
            webSocket.request(1);
        }
        return null;
    }

    @Override
    public CompletionStage<?> onText(WebSocket webSocket, CharSequence text, boolean last) {
        received.delete(0, Math.max(0, received.length() - 100_000)).append(text);
        return readOn(webSocket);
    }

    @Override
    public CompletionStage<?> onPing(WebSocket webSocket, ByteBuffer message) {
        return readOn(webSocket);
    }

    @Override
    public CompletionStage<?> onClose(WebSocket webSocket, int status, String reason) {
        ended.complete(null);
        return null;
    }

    @Override
    public void onError(WebSocket webSocket, Throwable problem) {
        ended.complete(null);
    }
}
