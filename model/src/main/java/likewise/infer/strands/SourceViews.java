package likewise.infer.strands;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import likewise.pattern.Origin;
import likewise.pattern.Selector;
import likewise.pattern.SoundingChord;

/**
 * Gives the notes of phrase A that each selector takes, at the pitches that each origin leads them to. Each list is
 * worked out once, when it is first asked for. Thread-safe.
 */
final class SourceViews {
    /** One way to look at phrase A. For example, the lowest voice in root position is the root of each chord. */
    record View(Selector selector, Origin origin) {}

    private final List<SourceNote> sources;
    private final boolean hasBeats;
    private final Map<View, List<SourceNote>> sourcesByView = new HashMap<>();
    private final Map<Origin, List<View>> viewsByOrigin = new HashMap<>();

    SourceViews(List<SourceNote> sources, boolean hasBeats) {
        this.sources = sources;
        this.hasBeats = hasBeats;
    }

    /**
     * Returns the notes that a view takes, in time order. A selector that asks about beats takes none if no beats are
     * counted.
     */
    synchronized List<SourceNote> sources(View view) {
        return sourcesByView.computeIfAbsent(
                view,
                key -> sources.stream()
                        .filter(source -> (hasBeats || !view.selector.needsBeat())
                                && view.selector.takes(source.context(), view.origin))
                        .map(source -> source.withPitch(view.origin.pitch(source.context())))
                        .filter(source -> source.pitch() != SoundingChord.NONE)
                        .toList());
    }

    /**
     * Returns the views with some origin that are worth searching. Of views that give the same notes only the simplest
     * is kept, and a view is left out if it gives no notes, or if its origin changes nothing.
     */
    synchronized List<View> distinctViews(Origin origin) {
        return viewsByOrigin.computeIfAbsent(origin, key -> {
            List<View> views = new ArrayList<>();
            for (Selector selector : Selector.ALL) {
                View view = new View(selector, origin);
                List<SourceNote> taken = sources(view);
                boolean isNew =
                        origin.equals(Origin.PLAYED) || !taken.equals(sources(new View(selector, Origin.PLAYED)));
                if (isNew
                        && !taken.isEmpty()
                        && views.stream().noneMatch(other -> sources(other).equals(taken))) {
                    views.add(view);
                }
            }
            return views;
        });
    }
}
