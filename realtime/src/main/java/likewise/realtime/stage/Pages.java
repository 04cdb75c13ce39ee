package likewise.realtime.stage;

import io.javalin.websocket.WsContext;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import likewise.realtime.engine.events.EventQueue;
import likewise.realtime.engine.events.EventType;
import likewise.realtime.live.Session;
import likewise.realtime.threads.EngineRunner;
import likewise.realtime.threads.WorkLoop;
import org.jspecify.annotations.Nullable;

/**
 * Sends the notes and the state to the open pages. The engine only adds to a queue here, and a thread of this class
 * does the sending.
 */
final class Pages {
    private static final int MAX_PAGES = 8;
    private static final int TRY_AGAIN_LATER = 1013;
    private static final long POLL_NANOS = 4_000_000;
    private static final long STATE_NANOS = 50_000_000;
    private static final long PING_NANOS = 400_000_000;
    /** A page that has not answered for this long is taken to have vanished, and its keys are let go. */
    private static final long SILENCE_NANOS = 2_000_000_000;

    private final Session session;
    private final Commands commands;
    private final StateJson state;
    private final Map<String, Page> pages = new ConcurrentHashMap<>();
    private final EventQueue events = new EventQueue(1 << 13);
    private final StringBuilder batch = new StringBuilder();
    private final AtomicBoolean stateWanted = new AtomicBoolean();
    private long stateNanos = System.nanoTime();
    private long pingNanos = stateNanos;

    /** The state that was last sent. Only the session's thread uses this field. */
    private String lastState = "";

    Pages(Session session, Commands commands, StateJson state) {
        this.session = session;
        this.commands = commands;
        this.state = state;
    }

    void start(Consumer<String> say) {
        session.runner().addListener((nanos, type, message) -> {
            if (nameOf(type) != null && !pages.isEmpty()) {
                events.accept(nanos, type, message);
            }
        });
        new WorkLoop("pages", say, this::broadcast).start();
    }

    private static @Nullable String nameOf(EventType type) {
        return switch (type) {
            case PLAYER -> "player";
            case COUNTERPART -> "counterpart";
            case CLICK -> "click";

            case WINDOW_EIGHTH -> "step";
            case PLANNED -> "planned";
            case FORESEEN -> "foreseen";
            case CLEARED -> "cleared";
            default -> null;
        };
    }

    synchronized void opened(WsContext socket) {
        OptionalInt source = IntStream.range(EngineRunner.FIRST_PAGE_SOURCE, EngineRunner.FIRST_PAGE_SOURCE + MAX_PAGES)
                .filter(free -> pages.values().stream().noneMatch(page -> page.source() == free))
                .findFirst();
        if (source.isEmpty()) {
            socket.closeSession(
                    TRY_AGAIN_LATER, MAX_PAGES + " pages are open already. Close one, and this one takes its place");
            return;
        }
        Page page = new Page(socket, source.getAsInt(), session.runner());
        pages.put(socket.sessionId(), page);
        session.execute(() -> page.send(state.build()));
    }

    void received(WsContext socket, String message) {
        Page page = pages.get(socket.sessionId());
        if (page == null) {
            return;
        }
        page.heard();
        // Dropping one message could drop a note-off, so a page that sends too fast is disconnected instead, which ends
        // its notes.
        if (page.admits(message)) {
            commands.obey(page, message);
        } else {
            page.drop();
            closed(socket);
        }
    }

    boolean isEmpty() {
        return pages.isEmpty();
    }

    void heardFrom(WsContext socket) {
        Optional.ofNullable(pages.get(socket.sessionId())).ifPresent(Page::heard);
    }

    void closed(WsContext socket) {
        remove(socket.sessionId());
    }

    private synchronized void remove(String id) {
        Page page = pages.remove(id);
        if (page != null) {
            session.runner().submit(engine -> engine.release(page.source()));
        }
    }

    private void append(long nanos, EventType type, int message) {
        batch.append((batch.isEmpty() ? "[" : ",[") + nanos / 1_000_000 + ",\"" + nameOf(type) + "\"," + message + "]");
    }

    private long broadcast() {
        batch.setLength(0);
        events.drain(this::append);
        if (events.takeOverflow()) {
            pages.values().forEach(Page::drop);
        }
        if (!batch.isEmpty()) {
            sendAll("{\"type\":\"events\",\"now\":" + session.runner().nowNanos() / 1_000_000 + ",\"events\":[" + batch
                    + "]}");
        }
        long now = System.nanoTime();
        if (now - stateNanos >= STATE_NANOS && !pages.isEmpty() && !stateWanted.getAndSet(true)) {
            stateNanos = now;
            session.execute(this::sendState);
        }
        if (now - pingNanos >= PING_NANOS) {
            pingNanos = now;
            pages.forEach(this::checkOn);
        }
        return pages.isEmpty() ? STATE_NANOS : POLL_NANOS;
    }

    private void checkOn(String id, Page page) {
        if (page.silentNanos() > SILENCE_NANOS) {
            page.drop();
            remove(id);
        } else {
            page.ping();
        }
    }

    private void sendState() {
        stateWanted.set(false);
        String text = state.build();
        if (!text.equals(lastState)) {
            lastState = text;
            sendAll(text);
        }
    }

    private void sendAll(String text) {
        pages.values().forEach(page -> page.send(text));
    }
}
