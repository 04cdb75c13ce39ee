package likewise.training.lessons;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import likewise.LikewiseException;
import likewise.music.Roll;
import likewise.music.RollPair;
import likewise.training.loop.Curriculum;
import likewise.training.music.Music;
import likewise.transformation.FittingChanges;
import likewise.transformation.NamedChange;

/**
 * Samples of the changes that music theory names. The probe gets the simplest change that explains the template, not
 * the change that was drawn, so a template with several readings teaches one reading and no blend.
 *
 * @param heldOut combinations that no sample shows
 */
public record NamedChanges(Music music, List<Combination> heldOut) implements Curriculum<Sample> {
    /** Below this, slips have left nothing to learn from. */
    private static final double MIN_TEMPLATE_F1 = 0.78;

    public NamedChanges {
        if (heldOut.containsAll(Combination.all())) {
            throw new LikewiseException("--hold-out leaves nothing to train on. Name fewer combinations.");
        }
    }

    @Override
    public Map<String, String> describe() {
        return heldOut.isEmpty()
                ? Map.of("music", music.name())
                : Map.of("music", music.name(), "heldOut", heldOut.toString());
    }

    @Override
    public List<Sample> batch(int size, SplittableRandom random) {
        return Stream.generate(() -> draw(random)).limit(size).toList();
    }

    Sample draw(SplittableRandom random) {
        while (true) {
            Roll window = music.window(random);
            NamedChange drawn = Changes.any(window, random);
            List<RollPair> template = template(window, drawn, random);
            FittingChanges readings = FittingChanges.of(template);
            if (readings.f1() >= MIN_TEMPLATE_F1 && !heldOut.contains(Combination.of(readings.simplest()))) {
                Roll probe = probe(random);
                return new Sample(
                        template, new RollPair(probe, readings.simplest().apply(probe)));
            }
        }
    }

    /** One to three examples, as capture hands them over; a fifth of them are played with slips. */
    private List<RollPair> template(Roll first, NamedChange change, SplittableRandom random) {
        List<RollPair> pairs = new ArrayList<>();
        boolean slips = random.nextInt(5) == 0;
        // Capture reads an echo from onsets alone, since a roll does not show a held pitch struck again.
        boolean onsets = random.nextInt(change.time().echoSteps() > 0 ? 2 : 12) == 0;
        int examples = random.nextInt(6) > 0 ? 1 : random.nextInt(2, 4);
        while (pairs.size() < examples) {
            Roll x = pairs.isEmpty() ? first : music.window(random);
            x = onsets ? x.map(pitch -> pitch, row -> row & ~(row << 1)) : x;
            Roll y = change.apply(x);
            pairs.add(slips ? new RollPair(slip(x, random).cropped(Roll.STEPS), slip(y, random)) : new RollPair(x, y));
        }
        return pairs;
    }

    /** Drops cells, shifts the edges of notes, and hits or brushes wrong keys. */
    private static Roll slip(Roll roll, SplittableRandom random) {
        Roll.Builder result = new Roll.Builder();
        for (int pitch : roll.pitches()) {
            int row = roll.row(pitch);
            int neighbour = pitch + random.nextInt(-2, 3);
            switch (random.nextInt(36)) {
                case 0 -> result.addRow(pitch, row & random.nextInt());
                case 1 -> result.addRow(pitch, row | row << 1);
                case 2 -> result.addRow(pitch, random.nextBoolean() ? row >> 1 : row & (row - 1));
                case 3 -> result.addRow(neighbour, row);
                case 4 -> result.addRow(pitch, row).addRow(neighbour, row & -row);
                default -> result.addRow(pitch, row);
            }
        }
        return result.build();
    }

    /** Routes are read off single cells, so two probes in three are scattered cells of any pitch class. */
    private Roll probe(SplittableRandom random) {
        if (random.nextInt(3) == 0) {
            return music.window(random);
        }
        Roll.Builder roll = new Roll.Builder();
        for (int cells = random.nextInt(2, 13); cells > 0; cells--) {
            roll.addRow(random.nextInt(Music.LOWEST, Music.HIGHEST + 1), 1 << random.nextInt(Roll.STEPS));
        }
        return roll.build();
    }
}
