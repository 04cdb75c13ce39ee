package likewise.realtime.stage;

import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import io.javalin.util.JavalinBindException;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import likewise.LikewiseException;
import likewise.realtime.library.Home;
import likewise.realtime.live.Messages;
import likewise.realtime.live.Session;
import likewise.realtime.threads.WorkLoop;
import org.eclipse.jetty.util.thread.QueuedThreadPool;

/** Serves the stage page and its WebSocket. */
public final class StageServer {
    private static final int DEFAULT_PORT = 7400;
    private static final int PORTS_TO_TRY = 50;
    /** The limit on a message from a page, which leaves room for the largest pair. */
    private static final int MAX_MESSAGE_BYTES = 256 * 1024;

    private static final Pattern FILE = Pattern.compile("[a-z-]+\\.(html|js|css|svg)");
    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "js", "text/javascript", "css", "text/css", "svg", "image/svg+xml");

    private final AccessCheck access;
    private final CompletableFuture<Pages> pages = new CompletableFuture<>();
    private final CompletableFuture<FileTransfers> transfers = new CompletableFuture<>();
    private final CompletableFuture<Integer> port;

    /**
     * Starts the server on a thread of its own, because that takes as long as starting all the rest of the instrument.
     */
    public StageServer(OptionalInt wantedPort, boolean lan) {
        access = new AccessCheck(lan);
        port = CompletableFuture.supplyAsync(
                () -> bind(wantedPort), task -> WorkLoop.startOnce("stage-start", System.err::println, task));
    }

    /** Lets pages in. Returns their addresses, this machine's own first. */
    public List<String> open(Session session, Home home, Messages messages) {
        try {
            List<String> addresses = access.addresses(port.join());
            Pages opened = new Pages(
                    session,
                    new Commands(session, home),
                    new StateJson(session, messages, addresses.subList(1, addresses.size())));
            transfers.complete(new FileTransfers(session));
            opened.start(messages);
            pages.complete(opened);
            return addresses;
        } catch (CompletionException e) {
            throw e.getCause() instanceof LikewiseException problem ? problem : e;
        }
    }

    /** Whether a page is open. This allocates nothing, so the note path may ask. */
    public boolean hasPages() {
        Pages opened = pages.getNow(null);
        return opened != null && !opened.isEmpty();
    }

    private int bind(OptionalInt wanted) {
        int first = wanted.orElse(DEFAULT_PORT);
        for (int candidate = first; candidate < first + (wanted.isPresent() ? 1 : PORTS_TO_TRY); candidate++) {
            try {
                return Javalin.create(this::configure)
                        .start(access.bindHost(), candidate)
                        .port();
            } catch (JavalinBindException e) {
                // The port is in use, or this user may not take it.
            }
        }
        throw new LikewiseException(
                "Port " + first + " is in use, or not allowed. Choose another with --port, or use --no-stage.");
    }

    private void configure(JavalinConfig config) {
        config.startup.showJavalinBanner = false;
        config.startup.showOldJavalinVersionWarning = false;
        config.startup.startupWatcherEnabled = false;
        config.http.maxRequestSize = 1024;
        QueuedThreadPool threads = new QueuedThreadPool(16, 4);
        threads.setName("likewise-stage");
        threads.setDaemon(true);
        config.jetty.threadPool = threads;
        config.jetty.modifyWebSocketServletFactory(factory -> {
            factory.setMaxTextMessageSize(MAX_MESSAGE_BYTES);
            factory.setMaxBinaryMessageSize(1);
        });
        config.routes.before(access::check);
        config.routes.wsBeforeUpgrade(access::check);
        config.routes.post("/files/midi", request -> transfers.join().playFile(request));
        config.routes.post("/files/preset", request -> transfers.join().importPreset(request));
        config.routes.get("/files/recording", request -> transfers.join().sendRecording(request));
        config.routes.get("/", request -> serve(request, "index.html"));
        config.routes.get("/{file}", request -> serve(request, request.pathParam("file")));
        config.routes.ws("/socket", socket -> {
            socket.onConnect(context -> pages.join().opened(context));
            socket.onMessage(context -> pages.join().received(context, context.message()));
            socket.onPong(context -> pages.join().heardFrom(context));
            socket.onClose(context -> pages.join().closed(context));
            socket.onError(context -> pages.join().closed(context));
        });
    }

    private static void serve(Context request, String name) throws IOException {
        Matcher match = FILE.matcher(name);
        try (InputStream file =
                match.matches() ? StageServer.class.getResourceAsStream("/likewise/stage/" + name) : null) {
            if (file == null) {
                throw new NotFoundResponse();
            }
            request.contentType(TYPES.get(match.group(1)) + "; charset=utf-8").result(file.readAllBytes());
        }
    }
}
