package likewise.pattern;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A change as strands. Its times are sixteenth steps of the clock.
 *
 * @param chordSize how many notes the template's chords had
 * @param beatSteps how far apart the beats are that a strand may ask about
 * @param locked whether the speed that was shown fitted the clock, and has been made exactly its
 */
public record Code(List<Strand> strands, int chordSize, int beatSteps, boolean locked) {

    /** The most that the strand GAE reads. */
    public static final int MAX_STRANDS = 8;

    public Code {

        strands = List.copyOf(strands);
    }

    /** The same change in a key that lies so many semitones higher. */
    public Code shifted(int semitones) {
        return with(strands.stream()
                .map(strand -> strand.with(strand.pitch().shifted(semitones)))
                .toList());
    }

    public Code with(List<Strand> newStrands) {
        return new Code(newStrands, chordSize, beatSteps, locked);
    }

    public boolean dependsOnKey() {
        return isDiatonic()
                || strands.stream().anyMatch(strand -> strand.pitch().rule().sign() != 1);
    }

    public boolean isDiatonic() {
        return strands.stream().anyMatch(strand -> strand.pitch().rule().leeway() > 0);
    }

    public boolean needsBeat() {
        return strands.stream().anyMatch(strand -> strand.selector().needsBeat());
    }

    /** Whether its voices take turns, and between them play every note of the template's chords. */
    public boolean breaksChords() {
        List<Strand> voices =
                strands.stream().filter(strand -> strand.selector().isVoice()).toList();
        return voices.stream().mapToDouble(Strand::delay).distinct().count() > 1
                && IntStream.range(0, chordSize)
                        .allMatch(rank -> voices.stream()
                                .anyMatch(strand -> strand.selector().takes(rank, chordSize)));
    }

    /** How long one round of the whole figure takes, or 0 if nothing goes round. */
    public double period() {
        return strands.stream().mapToDouble(Strand::period).max().orElse(0);
    }

    public boolean repeats() {
        return period() > 0;
    }
}
