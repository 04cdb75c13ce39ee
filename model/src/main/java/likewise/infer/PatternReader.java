package likewise.infer;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import likewise.gae.StrandGae;
import likewise.infer.steps.ChordChanges;
import likewise.infer.steps.StepSearch;
import likewise.infer.strands.Layout;
import likewise.infer.strands.Layouts;
import likewise.infer.strands.StrandFit;
import likewise.infer.strands.StrandSearch;
import likewise.infer.strands.StrandSearch.Effort;
import likewise.music.Key;
import likewise.music.PhrasePair;
import likewise.music.Simultaneous;
import org.jspecify.annotations.Nullable;

/**
 * Reads templates as a step pattern and as plain strands, and unless one of those gives B exactly, with every kind of strand.
 * Thread-safe.
 */
public final class PatternReader {

    /** A step pattern of more notes than this can hardly be anything but plain strands. If it is exact and longer than that, not even those are tried. */
    private static final int LONG = 30;

    private static final int VERY_LONG = 96;

    private final StrandSearch strands;

    private final boolean plainOnly;
    private final boolean widens;

    public PatternReader(StrandGae model) {
        this(new StrandSearch(model), false, true);
    }

    private PatternReader(StrandSearch strands, boolean plainOnly, boolean widens) {
        this.strands = strands;
        this.plainOnly = plainOnly;
        this.widens = widens;
    }

    /** For a preset of version 2, which had only the plain kinds and keeps its notes. */
    public PatternReader plainOnly() {
        return new PatternReader(strands.ofVersion2(), true, false);
    }

    /** One that searches briefly, and tries no strands with an origin or a condition outside a step pattern. */
    public PatternReader narrow() {
        return new PatternReader(strands, plainOnly, false);
    }

    /** The readings of one pair, best first. The key is null if it is to be found. */
    public List<StrandFit> read(PhrasePair pair, @Nullable Key given, double stepMillis) {
        return plainOnly ? strands.read(pair, given, stepMillis, Effort.WHOLE) : readAll(pair, given, stepMillis);
    }

    /** The readings of several pairs together, given the best reading of each alone. */
    public List<StrandFit> read(List<PhrasePair> pairs, List<StrandFit> alone, @Nullable Key given, double stepMillis) {
        List<StrandFit> plain = strands.read(pairs, alone, given, stepMillis);
        if (plainOnly) {
            return plain;
        }
        Key key = StrandSearch.keys(pairs, given).get(0);
        List<Layout> layouts = StrandSearch.joined(alone);
        Ranking all = new Ranking();
        layouts.forEach(layout -> all.add(StepSearch.read(strands, layout, key, stepMillis)));
        if (!all.add(plain) && widens) {
            all.add(strands.readWidely(layouts, key, stepMillis));
        }
        return all.readings();
    }

    private List<StrandFit> readAll(PhrasePair pair, @Nullable Key given, double stepMillis) {
        Key key = StrandSearch.keys(List.of(pair), given).get(0);
        Layout byChords = ChordChanges.layout(pair);
        Ranking all = new Ranking();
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
            return new BothHands(strands, pair, split.getAsInt(), key, stepMillis).read(all, byVoice.landmarks());
        }
        if (!all.isExact() && !byChords.isLike(byVoice) && byVoice.measures().beat() == 0) {
            all.add(StepSearch.read(strands, byVoice, key, stepMillis));
        }
        if (!all.isExact() && !isSteps && widens) {
            List<Layout> layouts = new ArrayList<>(List.of(byVoice));
            boolean fewer = Simultaneous.chords(pair.b()).size() < byVoice.chords();
            for (Layout layout : fewer ? List.of(byChords, Layouts.sparse(pair)) : List.of(byChords)) {
                if (layouts.stream().noneMatch(layout::isLike)) {
                    layouts.add(layout);
                }
            }
            all.add(strands.readWidely(layouts, key, stepMillis));
        }
        return all.readings();
    }
}
