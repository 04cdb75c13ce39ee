/**
 * Finds the pulse in times that a hand played, and the note value that the pulse stands for. Every search gets its pulse here.
 * This package works on plain numbers, in milliseconds, and knows nothing of strands or chords.
 */
package likewise.infer.pulse;
