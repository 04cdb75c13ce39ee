/**
 * Plays patterns: keys go in, and timed notes come out. The engine, the judge and the library all use the one
 * {@link PatternPlayer}. It gathers keys into chords, hands them to the planner for their kind of pattern, and keeps
 * the planned notes in one queue. Times are sixteenth steps, and a player allocates nothing once it is built.
 */
package likewise.player;
