/**
 * Reads a step pattern off phrase B: its rhythm, its touch and the order of its notes, each a cycle of its own. The strand GAE
 * then finds what each place of that order plays. Times are milliseconds.
 */
package likewise.infer.steps;
