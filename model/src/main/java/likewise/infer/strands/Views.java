package likewise.infer.strands;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import likewise.pattern.Chord;
import likewise.pattern.Condition;
import likewise.pattern.Context;
import likewise.pattern.Origin;
import likewise.pattern.Selector;

/** The notes of A that each selector takes, as each origin sees them. They are worked out once, when they are first asked for. */
final class Views {
    record View(Selector selector, Origin origin) {}

    private final List<Source> sources;
    private final boolean hasBeats;
    private final Map<View, List<Source>> known = new HashMap<>();
    private final Map<Origin, List<View>> different = new HashMap<>();

    Views(List<Source> sources, boolean hasBeats) {
        this.sources = sources;
        this.hasBeats = hasBeats;
    }

    synchronized List<Source> sources(View view) {
        return known.computeIfAbsent(
                view,
                key -> sources.stream()
                        .filter(source -> takes(view, source.context()))
                        .map(source -> source.at(view.origin.pitch(source.context())))
                        .filter(source -> source.pitch() != Chord.NONE)
                        .toList());
    }

    private boolean takes(View view, Context played) {
        Selector place = view.selector.place();
        Condition condition = view.selector.condition();
        if ((place.needsBeat() && !hasBeats) || (condition != null && !condition.holds(played))) {
            return false;
        }
        if (!place.isVoice() && !view.origin.needsChord()) {
            return place.takes(played);
        }
        int rank = played.isMelody ? -1 : view.origin.rank(played);
        int size = view.origin.folds() ? Integer.bitCount(played.chord.classes()) : played.chordSize;
        return rank >= 0 && place.takes(Context.at(rank, size, played.onBeat));
    }

    /** Of those that give the same notes, only the simplest. */
    synchronized List<View> of(Origin origin) {
        return different.computeIfAbsent(origin, key -> {
            List<View> views = new ArrayList<>();
            for (Selector selector : Selector.ALL) {
                View view = new View(selector, origin);
                List<Source> taken = sources(view);
                boolean isNew = origin.equals(Origin.KEY) || !taken.equals(sources(new View(selector, Origin.KEY)));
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
