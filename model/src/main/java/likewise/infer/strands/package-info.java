/**
 * Reads a template as strands. Layouts put A on B's time line, the strand GAE picks strands from Candidates, and Pulse
 * and Touch measure them. Times are milliseconds.
 */
package likewise.infer.strands;
