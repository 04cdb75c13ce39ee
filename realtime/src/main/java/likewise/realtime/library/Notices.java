package likewise.realtime.library;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * Passes on each distinct notice about a stored file once, and keeps it for the stage page. Any thread may use this.
 */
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

    /** Returns the first few notices as one text, with a count of the rest, or empty if there are none. */
    public Optional<String> text() {
        List<String> all = List.copyOf(kept);
        String shown = all.stream().limit(MAX_SHOWN).collect(Collectors.joining(" "));
        int more = all.size() - MAX_SHOWN;
        return all.isEmpty()
                ? Optional.empty()
                : Optional.of(more > 0 ? shown + " The terminal has " + more + " more." : shown);
    }
}
