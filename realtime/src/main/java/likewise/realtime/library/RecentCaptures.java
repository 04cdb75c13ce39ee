package likewise.realtime.library;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import likewise.LikewiseException;
import likewise.analogy.Preset;

/**
 * The latest captures, saved or not, of all the copies that share the folder. They have a file of their own, and so
 * outlive any set-up.
 */
public final class RecentCaptures {
    private static final int MOST = 20;

    private final Home home;
    private final Notices notices;
    private final StoredFile file;

    /** Guards {@link #unsaved}, and is never held while the disk is waited for. */
    private final Object adding = new Object();

    private volatile List<Preset> unsaved = List.of();
    private volatile List<Preset> presets = List.of();

    public RecentCaptures(Home home, Consumer<String> say) {
        this.home = home;
        notices = new Notices(say);
        file = new StoredFile(home.folder().resolve("recent.json"), "likewise-recent", 1, notices);
        catchUp();
    }

    /** Puts the captures that are not saved yet before those in the file. */
    private synchronized void catchUp() {
        List<Preset> read = new ArrayList<>();
        file.readIfChanged(
                json -> {
                    StoredFile.readEach(
                            json.get("captures").items(0, 1000), capture -> read.add(Preset.parse(capture)));
                    synchronized (adding) {
                        presets = merge(unsaved, read);
                    }
                },
                json -> {
                    synchronized (adding) {
                        presets = merge(merge(unsaved, read), presets);
                    }
                    return read.size() + " of its captures are kept.";
                });
    }

    private static List<Preset> merge(List<Preset> newer, List<Preset> older) {
        List<Preset> merged = new ArrayList<>(newer);
        older.stream()
                .filter(old ->
                        newer.stream().noneMatch(other -> other.examples().equals(old.examples())))
                .forEach(merged::add);
        return merged.stream().limit(MOST).toList();
    }

    /** Newest first. */
    public List<Preset> all() {
        return presets;
    }

    /** It replaces one with the same phrases. */
    public void add(Preset preset) {
        synchronized (adding) {
            unsaved = merge(List.of(preset), unsaved);
            presets = merge(List.of(preset), presets);
        }
    }

    /** Takes in what other copies have captured, and writes what this one has. */
    public void save() {
        if (unsaved.isEmpty()) {
            catchUp();
            return;
        }
        try {
            home.locked(this::write);
        } catch (LikewiseException e) {
            notices.accept("The latest captures are not stored yet. " + e.getMessage());
        }
    }

    private synchronized List<Preset> write() {
        catchUp();
        List<Preset> written;
        synchronized (adding) {
            written = presets;
            unsaved = List.of();
        }
        ObjectNode json = file.document();
        written.stream().map(Preset::toJson).forEach(json.putArray("captures")::add);
        file.write(json);
        return written;
    }

    /** What went wrong with their file, if anything. */
    public Optional<String> notice() {
        return notices.text();
    }
}
