package likewise.pattern;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import likewise.pattern.StrandVoices.Voice;

/** Fits a step pattern's strums to a chord of another size than was shown. */
final class StrumSharing {
    private StrumSharing() {}

    /** Returns how many steps after its hit a voice sounds. */
    static double lag(Voice voice) {
        return stepRow(voice).lag();
    }

    private static Timing.StepRow stepRow(Voice voice) {
        return requireNonNull(voice.strand().timing().stepRow());
    }

    /**
     * Fits voices, which must be sorted by slot and then by lag, to a chord of some size. A strum takes as long as it
     * did when it was shown, and a single key is struck only once in it.
     */
    static List<Voice> fitTo(int size, List<Voice> voices) {
        Set<Object> struck = new HashSet<>();
        return voices.stream()
                .filter(voice -> voice.ranks() != 0
                        && (size > 1
                                || struck.add(
                                        List.of(voice.slot(), voice.strand().pitch()))))
                .collect(Collectors.groupingBy(Voice::slot, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(slot -> spread(size, slot))
                .toList();
    }

    /**
     * Spaces one slot's voices evenly over a chord's keys, if they are a strum from one end of the chord to the other.
     */
    private static Stream<Voice> spread(int size, List<Voice> slot) {
        Voice first = slot.get(0);
        Voice last = slot.get(slot.size() - 1);
        if (lag(last) == 0 || (first.ranks() | last.ranks()) != (1 | 1 << (size - 1)) || size < 3) {
            return slot.stream();
        }
        return slot.stream()
                .flatMap(voice -> IntStream.range(0, size)
                        .filter(rank -> (voice.ranks() >> rank & 1) == 1)
                        .mapToObj(rank -> {
                            Strand strand = voice.strand();
                            Timing.StepRow row = stepRow(voice);
                            double along = (first.ranks() == 1 ? rank : size - 1 - rank) / (size - 1.0);
                            Timing timing =
                                    new Timing.StepRow(row.rhythm(), row.slots(), row.slotCount(), along * lag(last));
                            return new Voice(
                                    new Strand(
                                            strand.selector(), strand.pitch(), timing, strand.length(), strand.level()),
                                    1 << rank,
                                    voice.slot(),
                                    voice.slotCount());
                        }));
    }
}
