package likewise.reading;

/**
 * The words with which another reading is offered, one that explains the pairs as well as the reading that plays.
 *
 * @param description what the other reading does, such as "a second up in C major"
 * @param settledBy what a further pair needs in order to tell the two apart, such as "a phrase that includes E"
 * @param correction how it differs, in a few words, such as "in the key"
 */
public record Alternative(String description, String settledBy, String correction) {}
