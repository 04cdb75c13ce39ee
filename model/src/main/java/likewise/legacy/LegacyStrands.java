package likewise.legacy;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Supplier;
import likewise.gae.StrandGae;
import likewise.infer.BothHands;
import likewise.infer.steps.ChordChanges;
import likewise.infer.steps.StepSearch;
import likewise.infer.strands.Layout;
import likewise.infer.strands.LayoutFinder;
import likewise.infer.strands.SearchScope;
import likewise.infer.strands.StrandFit;
import likewise.infer.strands.StrandSearch;
import likewise.infer.strands.StrandSearch.Effort;
import likewise.music.Key;
import likewise.music.PhrasePair;
import likewise.music.Strokes;
import likewise.pattern.Origin;
import org.jspecify.annotations.Nullable;

/**
 * Runs the searches for step patterns and strands in the order, and with the effort, that presets of versions 2 to 4 were read
 * with. Origins and conditions are searched only if nothing plainer gives phrase B exactly. Thread-safe.
 */
final class LegacyStrands {
    /** Version 2 had neither origins nor conditions, and measured no velocity curves and no long notes. */
    private static final SearchScope VERSION_2 = new SearchScope(List.of(Origin.PLAYED), false, false, false);

    /** Once a step pattern explains more notes than this, only plain strands are tried beside it, and briefly. */
    private static final int LONG = 30;

    /** Once a step pattern gives more notes than this exactly, nothing else is tried. */
    private static final int VERY_LONG = 96;

    private final StrandSearch strands;

    private final boolean plainOnly;
    private final boolean widens;

    LegacyStrands(StrandGae model) {
        this(new StrandSearch(model), false, true);
    }

    private LegacyStrands(StrandSearch strands, boolean plainOnly, boolean widens) {
        this.strands = strands;
        this.plainOnly = plainOnly;
        this.widens = widens;
    }

    /** Returns the reader for version 2, which had only the plain kinds of strand. */
    LegacyStrands plainOnly() {
        return new LegacyStrands(strands.startingWith(VERSION_2), true, false);
    }

    /** Returns a reader that searches briefly, and tries origins and conditions only within a step pattern. */
    LegacyStrands narrow() {
        return new LegacyStrands(strands, plainOnly, false);
    }

    /** The readings of one pair, best first. The key is null if it is to be found. */
    List<StrandFit> read(PhrasePair pair, @Nullable Key given, double stepMillis) {
        return plainOnly ? strands.read(pair, given, stepMillis, Effort.UNLIMITED) : readAll(pair, given, stepMillis);
    }

    /** The readings of several pairs together, given the best reading of each alone. */
    List<StrandFit> read(List<PhrasePair> pairs, List<StrandFit> alone, @Nullable Key given, double stepMillis) {
        List<StrandFit> plain = strands.read(pairs, alone, given, stepMillis);
        if (plainOnly) {
            return plain;
        }
        Key key = StrandSearch.keysToTry(pairs, given).get(0);
        List<Layout> layouts = StrandSearch.joinedLayouts(alone);
        LegacyRanking all = new LegacyRanking();
        layouts.forEach(layout -> all.add(StepSearch.read(strands, layout, key, stepMillis)));
        if (!all.add(plain) && widens) {
            all.add(strands.readWidely(layouts, key, stepMillis));
        }
        return all.readings();
    }

    private List<StrandFit> readAll(PhrasePair pair, @Nullable Key given, double stepMillis) {
        Key key = StrandSearch.keysToTry(List.of(pair), given).get(0);
        Layout byChords = ChordChanges.layout(pair);
        LegacyRanking all = new LegacyRanking();
        int notes = pair.b().notes().size();
        if (all.add(StepSearch.read(strands, byChords, key, stepMillis)) && notes > VERY_LONG) {
            return all.readings();
        }
        boolean isSteps = notes > LONG && all.readings().stream().anyMatch(reading -> reading.fault() == null);
        OptionalInt split = BothHands.split(pair.a());
        List<StrandFit> plain = strands.read(
                pair, given, stepMillis, isSteps || split.isPresent() || !widens ? Effort.BRIEF : Effort.USUAL);
        all.add(plain);
        Layout byVoice = plain.isEmpty() ? byChords : plain.get(0).layout();
        if (split.isPresent()) {
            return withBothHands(
                    all, new BothHands(strands, pair, split.getAsInt(), byVoice.landmarks(), key, stepMillis));
        }
        if (!all.isExact()
                && !byChords.hasSameLandmarksAs(byVoice)
                && byVoice.measures().beatMillis() == 0) {
            all.add(StepSearch.read(strands, byVoice, key, stepMillis));
        }
        if (!all.isExact() && !isSteps && widens) {
            List<Layout> layouts = new ArrayList<>(List.of(byVoice));
            boolean fewer = Strokes.of(pair.b()).size() < byVoice.chordCount();
            for (Layout layout : fewer ? List.of(byChords, LayoutFinder.sparse(pair)) : List.of(byChords)) {
                if (layouts.stream().noneMatch(layout::hasSameLandmarksAs)) {
                    layouts.add(layout);
                }
            }
            all.add(strands.readWidely(layouts, key, stepMillis));
        }
        return all.readings();
    }

    /** Readings that count the melody among a chord's voices are dropped if a reading that parts the hands gives B exactly. */
    private static List<StrandFit> withBothHands(LegacyRanking asOneChord, BothHands hands) {
        if (asOneChord.isExact()
                && BothHands.needsNoSplit(asOneChord.readings().get(0).strands())) {
            return asOneChord.readings();
        }
        LegacyRanking parted = new LegacyRanking();
        for (Supplier<List<StrandFit>> search : hands.searches()) {
            if (parted.add(search.get())) {
                return parted.readings();
            }
        }
        parted.add(asOneChord.readings());
        return parted.readings();
    }
}
