package likewise.realtime.library;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Passes on what went wrong with stored files, once, and keeps it for the page. For any thread. */
public final class Notices implements Consumer<String> {
    private static final int MAX_SHOWN = 4;

    private final CopyOnWriteArrayList<String> kept = new CopyOnWriteArrayList<>();
    private final Consumer<String> say;

    public Notices(Consumer<String> say) {
        this.say = say;
    }

    @Override
    public void accept(String notice) {
        if (kept.addIfAbsent(notice)) {
            say.accept(notice);
        }
    }

    /** The first few, each once, and a count of the rest. */
    public Optional<String> text() {
        List<String> all = List.copyOf(kept);
        String shown = all.stream().limit(MAX_SHOWN).collect(Collectors.joining(" "));
        int more = all.size() - MAX_SHOWN;
        return all.isEmpty()
                ? Optional.empty()
                : Optional.of(more > 0 ? shown + " The terminal has " + more + " more." : shown);
    }
}
