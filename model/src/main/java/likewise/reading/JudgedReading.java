package likewise.reading;

import java.util.List;

/**
 * A reading with all that the readers found out about it. This is what a preset stores.
 *
 * @param stepMillis how long a step was in the pairs
 * @param alternatives up to three other readings, the simplest first
 */
public record JudgedReading(Reading reading, double stepMillis, Accuracy accuracy, List<Alternative> alternatives) {
    public static final int MAX_ALTERNATIVES = 3;

    public JudgedReading {
        alternatives = List.copyOf(alternatives);
    }

    public JudgedReading with(Reading newReading) {
        return new JudgedReading(newReading, stepMillis, accuracy, alternatives);
    }
}
