/**
 * Answers the held keys through the layers. A {@link Chain} has a pattern player for each link, so that one layer's
 * answers can be another's keys, and a {@link Latch} that keeps chords down.
 */
package likewise.realtime.engine.chain;
