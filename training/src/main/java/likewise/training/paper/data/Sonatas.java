package likewise.training.paper.data;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import likewise.LikewiseException;
import likewise.gae.DenseGae;
import likewise.midi.MidiFile;
import likewise.music.Roll;

/** The 8-grams of a corpus, split so that no sonata lies in two parts. */
public record Sonatas(List<Roll> train, List<Roll> validation, List<Roll> test) {
    private static final List<String> PARTS = List.of("train", "validation", "test");
    private static final int MIN_GRAMS = 16;
    /** Bounds a part's memory to about 110 MB. */
    private static final int MAX_GRAMS = 200_000;

    /**
     * Reads the folders train, validation and test if there are any. Otherwise it splits the files itself, keeping
     * together those whose names differ only after the last underscore. An unreadable file is named and skipped.
     */
    public static Sonatas read(Path folder, Consumer<String> warn) {
        List<Path> files = midiFiles(folder);
        boolean split = PARTS.stream().anyMatch(part -> Files.isDirectory(folder.resolve(part)));
        List<String> sonatas = files.stream().map(Sonatas::sonata).distinct().toList();
        List<List<Roll>> parts = new ArrayList<>();
        for (String part : PARTS) {
            List<Path> own = files.stream()
                    .filter(file -> split
                            ? file.startsWith(folder.resolve(part))
                            : part.equals(partOf(sonatas.indexOf(sonata(file)))))
                    .toList();
            List<Roll> grams = grams(own, warn);
            if (grams.size() < MIN_GRAMS) {
                throw new LikewiseException(folder + " holds too little music: its " + part + " part has "
                        + grams.size() + " 8-grams, where " + MIN_GRAMS + " are needed. Give it at least three MIDI"
                        + " pieces, or put some in each of the folders train, validation and test.");
            }
            parts.add(grams);
        }
        return new Sonatas(parts.get(0), parts.get(1), parts.get(2));
    }

    /** Tells one corpus from another. */
    public String fingerprint() {
        return Integer.toHexString(List.of(train, validation, test).hashCode());
    }

    private static String partOf(int sonata) {
        return switch (sonata % 12) {
            case 1, 7 -> "test";
            case 2 -> "validation";
            default -> "train";
        };
    }

    private static String sonata(Path file) {
        return file.resolveSibling(file.getFileName().toString().replaceFirst("_[^_]*$", ""))
                .toString();
    }

    private static List<Path> midiFiles(Path folder) {
        try (Stream<Path> found = Files.find(
                folder,
                Integer.MAX_VALUE,
                (file, kind) -> kind.isRegularFile() && file.toString().matches("(?is).*\\.(midi?|kar|rmi|smf)"),
                FileVisitOption.FOLLOW_LINKS)) {
            return found.sorted().toList();
        } catch (IOException | UncheckedIOException e) {
            throw new LikewiseException("Cannot list " + folder + ". Name a readable folder of MIDI files.", e);
        }
    }

    private static List<Roll> grams(List<Path> files, Consumer<String> warn) {
        List<Roll> grams = new ArrayList<>();
        for (Path file : files) {
            try {
                grams.addAll(grams(MidiFile.read(file), Math.max(1, MAX_GRAMS / files.size())));
            } catch (LikewiseException e) {
                warn.accept("Skipped: " + e.getMessage());
            }
        }
        return grams;
    }

    /** Every eight consecutive sixteenths that are not silent, or an even choice of them if there are too many. */
    private static List<Roll> grams(MidiFile file, int most) {
        double sixteenth = file.tempoMap().ticksPerQuarter() / 4.0;
        BitSet[] sounding = new BitSet[DenseGae.HIGHEST + 1];
        Arrays.setAll(sounding, pitch -> new BitSet());
        for (MidiFile.Span note : file.pitchedNotes()) {
            if (note.pitch() <= DenseGae.HIGHEST) {
                int first = (int) Math.round(note.onTick() / sixteenth);
                sounding[note.pitch()].set(first, Math.max(first + 1, (int) Math.round(note.offTick() / sixteenth)));
            }
        }
        int starts = Stream.of(sounding).mapToInt(BitSet::length).max().orElse(0) - Roll.STEPS + 1;
        List<Roll> grams = new ArrayList<>();
        for (int start = 0; start < starts; start += (starts + most - 1) / most) {
            Roll.Builder gram = new Roll.Builder();
            for (int pitch = DenseGae.LOWEST; pitch <= DenseGae.HIGHEST; pitch++) {
                for (long steps : sounding[pitch].get(start, start + Roll.STEPS).toLongArray()) {
                    gram.addRow(pitch, (int) steps);
                }
            }
            grams.add(gram.build());
        }
        grams.removeIf(gram -> gram.size() == 0);
        return grams;
    }
}
