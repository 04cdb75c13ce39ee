package likewise.realtime.library;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import likewise.LikewiseException;
import likewise.analogy.Preset;

/**
 * The latest captures, whether or not the player has saved them as presets. All copies of Likewise that share a folder
 * share this list. The list has a file of its own, recent.json, so it outlives any set-up.
 */
public final class RecentCaptures {
    /** In version 2, the presets hold their readings. */
    private static final int VERSION = 2;

    private static final int MAX_CAPTURES = 20;

    private final Home home;
    private final Notices notices;
    private final StoredFile file;

    /** Guards changes to {@link #unsaved} and {@link #presets}, and is never held while waiting for the disk. */
    private final Object listLock = new Object();

    /** The captures of this copy that have not been written to the file yet, newest first. */
    private volatile List<Preset> unsaved = List.of();

    private volatile List<Preset> presets = List.of();

    public RecentCaptures(Home home, Consumer<String> say) {
        this.home = home;
        notices = new Notices(say);
        file = new StoredFile(home.folder().resolve("recent.json"), "likewise-recent", VERSION, notices);
        catchUp();
    }

    /** Reads the file again if it has changed. Captures that are not written yet stay ahead of the file's. */
    private synchronized void catchUp() {
        List<Preset> read = new ArrayList<>();
        file.readIfChanged(
                json -> {
                    StoredFile.readEach(
                            json.get("captures").items(0, 1000), capture -> read.add(Preset.parse(capture)));
                    synchronized (listLock) {
                        presets = merge(unsaved, read);
                    }
                },
                json -> {
                    synchronized (listLock) {
                        presets = merge(merge(unsaved, read), presets);
                    }
                    return read.size() + " of its captures are kept.";
                });
    }

    /** Joins two lists, newer first, leaving out older captures whose pairs are repeated and any beyond the limit. */
    private static List<Preset> merge(List<Preset> newer, List<Preset> older) {
        List<Preset> merged = new ArrayList<>(newer);
        older.stream()
                .filter(old ->
                        newer.stream().noneMatch(other -> other.examples().equals(old.examples())))
                .forEach(merged::add);
        return merged.stream().limit(MAX_CAPTURES).toList();
    }

    /** Returns the captures, newest first. */
    public List<Preset> all() {
        return presets;
    }

    /** Puts a capture first in the list, in memory only. An earlier capture with the same pairs is removed. */
    public void add(Preset preset) {
        synchronized (listLock) {
            unsaved = merge(List.of(preset), unsaved);
            presets = merge(List.of(preset), presets);
        }
    }

    /** Takes in what other copies of Likewise have captured, and writes this copy's new captures to the file. */
    public void save() {
        if (unsaved.isEmpty()) {
            catchUp();
            return;
        }
        try {
            home.withLock(this::write);
        } catch (LikewiseException e) {
            notices.accept("The latest captures are not stored yet. " + e.getMessage());
        }
    }

    private synchronized List<Preset> write() {
        catchUp();
        List<Preset> written;
        synchronized (listLock) {
            written = presets;
            unsaved = List.of();
        }
        ObjectNode json = file.newDocument();
        written.stream().map(Preset::toJson).forEach(json.putArray("captures")::add);
        file.write(json);
        return written;
    }

    /** Returns what the player should be told about trouble with the file, if there has been any. */
    public Optional<String> notice() {
        return notices.text();
    }
}
