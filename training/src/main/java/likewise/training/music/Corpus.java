package likewise.training.music;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import likewise.LikewiseException;
import likewise.harmony.KeyFinder;
import likewise.midi.MidiFile;
import likewise.music.Roll;

/** The windows of some MIDI files, each moved into C major by the key that suits it best. */
public final class Corpus implements Music {
    private static final int MIN_WINDOWS = 16;
    /** Bounds memory to about 200 MB. */
    private static final int MAX_WINDOWS = 1_000_000;

    private static final int HOP_STEPS = 2;

    private final List<List<Roll>> pieces;
    private final List<Roll> windows;

    private Corpus(List<List<Roll>> pieces) {
        this.pieces = pieces;
        windows = pieces.stream().flatMap(List::stream).toList();
    }

    /** Reads a folder and those below it. An unreadable file is named through {@code warn} and skipped. */
    public static Corpus read(Path folder, Consumer<String> warn) {
        List<Path> files = list(folder);
        List<List<Roll>> pieces = new ArrayList<>();
        for (Path file : files) {
            try {
                List<Roll> piece = windows(MidiFile.read(file), Math.max(1, MAX_WINDOWS / files.size()));
                if (!piece.isEmpty()) {
                    pieces.add(piece);
                }
            } catch (LikewiseException e) {
                warn.accept("Skipped: " + e.getMessage());
            }
        }
        Corpus corpus = new Corpus(pieces);
        if (corpus.windows.size() < MIN_WINDOWS) {
            throw new LikewiseException(folder + " holds too little music: " + corpus.windows.size() + " windows in "
                    + files.size() + " MIDI files, where " + MIN_WINDOWS + " are needed. Add .mid files to it.");
        }
        return corpus;
    }

    static List<Path> list(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw new LikewiseException(folder + " is not a folder. Name a folder of MIDI files.");
        }
        try (Stream<Path> all = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            return all.filter(file -> file.toString().matches("(?is).*\\.(midi?|kar|rmi|smf)"))
                    .filter(Files::isRegularFile)
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            throw new LikewiseException("Cannot list " + folder + ". Check its permissions and links.", e);
        }
    }

    /** At most {@code most} windows, spread over the piece. */
    private static List<Roll> windows(MidiFile file, int most) {
        double ticksPerStep = file.tempoMap().ticksPerQuarter() / 4.0;
        int hop = Math.max(HOP_STEPS, (int) Math.ceil(file.lastTick() / ticksPerStep / most));
        Map<Integer, Roll.Builder> rolls = new TreeMap<>();
        for (Steps note : Steps.of(file)) {
            int on = note.from();
            int off = note.to();
            for (int index = Math.max(0, Math.floorDiv(on - Roll.STEPS, hop) + 1); index * hop < off; index++) {
                rolls.computeIfAbsent(index, unused -> new Roll.Builder())
                        .add(note.pitch(), on - index * hop, off - index * hop);
            }
        }
        return rolls.values().stream()
                .map(roll -> intoC(roll.build().cropped(Roll.STEPS)))
                .filter(roll -> roll.size() > 0)
                .toList();
    }

    private static Roll intoC(Roll roll) {
        double[] weights = new double[12];
        for (int pitch : roll.pitches()) {
            weights[pitch % 12] += Integer.bitCount(roll.row(pitch));
        }
        int shift = -KeyFinder.rank(weights).get(0).shiftFromC();
        return roll.map(pitch -> pitch + shift < LOWEST || pitch + shift > HIGHEST ? -1 : pitch + shift, row -> row);
    }

    /** Every tenth piece, or the end of each piece where there are few; training sees none of it. */
    public Corpus heldOut() {
        return split(true);
    }

    public Corpus forTraining() {
        return split(false);
    }

    private Corpus split(boolean heldOut) {
        if (pieces.size() >= 10) {
            return new Corpus(IntStream.range(0, pieces.size())
                    .filter(i -> (i % 10 == 9) == heldOut)
                    .mapToObj(pieces::get)
                    .toList());
        }
        // Windows overlap, so a gap of one window's length parts the two sets.
        int cut = windows.size() - Math.max(1, windows.size() / 10);
        return new Corpus(List.of(
                heldOut ? windows.subList(cut, windows.size()) : windows.subList(0, cut - Roll.STEPS / HOP_STEPS)));
    }

    @Override
    public Roll window(SplittableRandom random) {
        return windows.get(random.nextInt(windows.size()));
    }

    @Override
    public String name() {
        return "corpus of " + windows.size() + " windows, " + Integer.toHexString(windows.hashCode());
    }
}
