package likewise.pattern;

import java.util.Arrays;
import java.util.stream.Stream;

/**
 * A strand set laid out for playing: which strand answers which keys, for a single key and for a chord of each size.
 * Immutable; callers must not change the arrays that it returns.
 */
public final class StrandVoices implements Pattern.Content {
    /**
     * A strand together with the keys that it answers.
     *
     * @param ranks the ranks of those keys in their chord, as bits
     * @param slot in a step pattern, the slot at which this voice sounds; otherwise 0
     * @param slotCount in a step pattern, how many slots the hits go through before they begin again; otherwise 1
     */
    public record Voice(Strand strand, int ranks, int slot, int slotCount) {
        Voice(Strand strand, int ranks) {
            this(strand, ranks, 0, 1);
        }

        /** Returns a voice for each slot of a step pattern's row, or one voice for any other strand. */
        static Stream<Voice> of(Strand strand, int ranks) {
            Timing.StepRow row = strand.timing().stepRow();
            return row == null
                    ? Stream.of(new Voice(strand, ranks))
                    : row.slots().stream().map(slot -> new Voice(strand, ranks, slot, row.slotCount()));
        }
    }

    /** How many steps apart the beats are that a strand may ask about. */
    public final int beatSteps;

    /**
     * Whether some strand answers each key at once and for as long as it is held, so that the later notes are echoes.
     */
    public final boolean echoes;

    /**
     * At index 0, the voices that answer each key by itself. Then, if chords are gathered, the voices for each size of
     * chord.
     */
    private final Voice[][] bySize;

    StrandVoices(StrandSet set, boolean gathersChords) {
        Voice[] ofKey = set.strands().stream()
                .filter(strand -> !strand.needsChord())
                .flatMap(strand -> Voice.of(strand, 1))
                .toArray(Voice[]::new);
        bySize = new Voice[gathersChords ? Pattern.MAX_CHORD + 1 : 1][];
        Arrays.setAll(
                bySize, size -> size == 0 ? ofKey : VoiceSharing.of(set, size).toArray(new Voice[0]));
        beatSteps = set.beatSteps();
        echoes = Stream.of(ofKey)
                .anyMatch(voice -> voice.strand().isAtOnce() && voice.strand().standsForItsKey());
    }

    /** Returns the voices for a chord of some size, or for size 0 those that answer each key by itself. */
    public Voice[] voices(int size) {
        return bySize[size];
    }

    /** Returns by size of chord how many steps its voices take to go round, which is 0 if none of them repeats. */
    double[] roundSteps() {
        return Stream.of(bySize)
                .mapToDouble(voices -> Stream.of(voices)
                        .mapToDouble(voice -> voice.strand().period())
                        .max()
                        .orElse(0))
                .toArray();
    }
}
