package likewise.infer;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import likewise.LikewiseException;
import likewise.music.Key;
import likewise.pattern.StrandDescription;
import likewise.reading.Alternative;
import likewise.reading.Correction;
import likewise.reading.JudgedReading;
import likewise.reading.Reading;

/**
 * The proposal that was chosen for some pairs.
 *
 * @param rivals other proposals in the same key that explain the pairs about as well, the simplest first
 */
public record Conclusion(Proposal chosen, List<Proposal> rivals) {
    /**
     * Switches to the reading that the player prefers.
     *
     * @param description the words with which that reading was offered
     * @throws LikewiseException if no proposal has that description
     */
    public Conclusion preferring(String description) {
        Key key = chosen.reading().key();
        List<Proposal> all = Stream.concat(Stream.of(chosen), rivals.stream()).toList();
        return all.stream()
                .filter(proposal -> StrandDescription.areSame(proposal.reading().describe(key), description))
                .findFirst()
                .or(() -> chosen.tryOut(description))
                .map(preferred -> new Conclusion(preferred, rivals.isEmpty() ? rivals : all))
                .orElseThrow(() -> new LikewiseException(
                        "The model does not read this pair as " + description + ". Add a pair that shows it."));
    }

    /** Returns the chosen reading as plain data, with the words that offer its rivals. */
    public JudgedReading judged() {
        Reading reading = chosen.reading();
        Set<String> described = new HashSet<>(Set.of(reading.describe(reading.key())));
        List<Alternative> alternatives = Stream.concat(
                        chosen.untried().stream(),
                        rivals.stream().flatMap(rival -> offer(reading, rival.reading()).stream()))
                .filter(alternative -> described.add(alternative.description()))
                .limit(JudgedReading.MAX_ALTERNATIVES)
                .toList();
        return new JudgedReading(reading, chosen.stepMillis(), chosen.accuracy(), alternatives);
    }

    private static Optional<Alternative> offer(Reading playing, Reading rival) {
        return SettlingAdvice.between(playing, rival)
                .map(advice ->
                        new Alternative(rival.describe(playing.key()), advice, Correction.between(playing, rival)));
    }
}
