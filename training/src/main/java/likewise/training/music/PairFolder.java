package likewise.training.music;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import likewise.LikewiseException;
import likewise.analogy.Example;
import likewise.midi.MidiFile;
import likewise.music.Roll;
import likewise.music.RollPair;

/**
 * Reads a player's pairs. Two files pair up when their paths differ in one "a" or "b" that stands apart from other
 * letters: 01-a.mid and 01-b.mid, or a/riff.mid and b/riff.mid.
 */
public final class PairFolder {
    private static final Pattern SIDE_A = Pattern.compile("(?<!\\p{L})a(?!\\p{L})");
    private static final int MIN_PAIRS = 2;
    /** A file that is longer than this is a piece, and is cut into windows. */
    private static final int MAX_PHRASE_STEPS = 32;

    private static final int MAX_WINDOWS_PER_FILE = 1000;

    private PairFolder() {}

    /** A file that has no partner or cannot be read is named through {@code warn} and skipped. */
    public static List<RollPair> read(Path folder, Consumer<String> warn) {
        Map<String, Path> files = new TreeMap<>();
        for (Path file : Corpus.list(folder)) {
            files.put(
                    folder.relativize(file).toString().toLowerCase(Locale.ROOT).replaceFirst("\\.\\w+$", ""), file);
        }
        Set<Path> unpaired = new TreeSet<>(files.values());
        List<RollPair> pairs = new ArrayList<>();
        files.forEach((name, a) -> SIDE_A.matcher(name)
                .results()
                .map(side -> name.substring(0, side.start()) + "b" + name.substring(side.end()))
                .filter(files::containsKey)
                .reduce((first, last) -> last)
                .map(files::get)
                .ifPresent(b -> {
                    unpaired.removeAll(Set.of(a, b));
                    try {
                        pairs.addAll(rolls(MidiFile.read(a), MidiFile.read(b)));
                    } catch (LikewiseException e) {
                        warn.accept("Skipped the pair of " + a + ": " + e.getMessage());
                    }
                }));
        unpaired.forEach(file -> warn.accept("Skipped " + file + ": it has no partner."));
        if (pairs.size() < MIN_PAIRS) {
            throw new LikewiseException(folder + " holds " + pairs.size() + " pairs, and needs at least " + MIN_PAIRS
                    + ". Name them like 01-a.mid and 01-b.mid; 20 are a good start.");
        }
        return pairs;
    }

    private static List<RollPair> rolls(MidiFile a, MidiFile b) {
        List<Steps> x = Steps.of(a);
        List<Steps> y = Steps.of(b);
        int length = x.stream().mapToInt(Steps::to).max().orElse(0);
        if (length > MAX_PHRASE_STEPS) {
            return IntStream.range(0, Math.min(MAX_WINDOWS_PER_FILE, (length + Roll.STEPS - 1) / Roll.STEPS))
                    .mapToObj(i -> new RollPair(
                            roll(x, i * Roll.STEPS).cropped(Roll.STEPS),
                            roll(y, i * Roll.STEPS).cropped(Roll.STEPS)))
                    .filter(pair -> pair.x().size() > 0 && pair.y().size() > 0)
                    .toList();
        }
        boolean asWritten = length <= Roll.STEPS
                && !x.isEmpty()
                && !y.isEmpty()
                && x.stream().allMatch(Steps::onGrid);
        return List.of(asWritten ? new RollPair(roll(x, 0), roll(y, 0)) : new Example(a.phrase(), b.phrase()).rolls());
    }

    private static Roll roll(List<Steps> notes, int firstStep) {
        Roll.Builder roll = new Roll.Builder();
        notes.forEach(note -> roll.add(note.pitch(), note.from() - firstStep, note.to() - firstStep));
        return roll.build();
    }
}
