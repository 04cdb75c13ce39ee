/**
 * Reads a template as strands, and judges any reading by its notes. Layouts put A on B's time line, the strand GAE
 * picks strands from Candidates, Pulse and Touch measure them, and the Judge compares what they play with B. Times are
 * milliseconds. It uses gae, strand and theory.
 */
package likewise.reading;
