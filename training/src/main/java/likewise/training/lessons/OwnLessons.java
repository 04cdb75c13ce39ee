package likewise.training.lessons;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Stream;
import likewise.LikewiseException;
import likewise.gae.TiedGae;
import likewise.music.RollPair;
import likewise.training.loop.Curriculum;

/** Teaches a player's own change among the named ones, which are rehearsed so that they are not forgotten. */
public final class OwnLessons implements Curriculum<Sample> {
    public static final int STEPS = 4000;
    public static final double PEAK_RATE = 1e-3;

    private static final double OWN_SHARE = 0.25;

    private final OwnChange own;
    private final List<RollPair> templates;
    private final NamedChanges rehearsal;

    public OwnLessons(OwnChange own, NamedChanges rehearsal) {
        this.own = own;
        this.rehearsal = rehearsal;
        templates = own.telling();
        if (templates.isEmpty()) {
            throw new LikewiseException(
                    "Every pair shows a change that the shipped checkpoint knows. Capture it with the pedal instead.");
        }
    }

    @Override
    public List<Sample> batch(int size, SplittableRandom random) {
        return Stream.generate(() -> draw(random)).limit(size).toList();
    }

    private Sample draw(SplittableRandom random) {
        if (random.nextDouble() >= OWN_SHARE) {
            return rehearsal.draw(random);
        }
        int shift = own.keyFree() ? random.nextInt(-6, 6) : 0;
        RollPair template = Changes.oneOf(templates, random);
        // Decoding is linear, so two pairs laid over each other are a new pair of the same change.
        RollPair other = Changes.oneOf(own.pairs(), random);
        List<RollPair> shown = switch (random.nextInt(4)) {
            case 0 ->
                List.of(new RollPair(template.x().with(other.x()), template.y().with(other.y())));
            case 1 -> List.of(template, other);
            default -> List.of(template);
        };
        return new Sample(
                shown.stream().map(pair -> pair.shifted(shift)).toList(),
                Changes.oneOf(own.pairs(), random).shifted(own.keyFree() ? random.nextInt(-6, 6) : 0));
    }

    @Override
    public Map<String, String> describe() {
        Map<String, String> entries = new TreeMap<>(rehearsal.describe());
        entries.put(
                TiedGae.OWN_PAIRS,
                own.pairs().size() + " pairs, "
                        + Integer.toHexString(own.pairs().hashCode()));
        return entries;
    }
}
