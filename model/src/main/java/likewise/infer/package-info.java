/**
 * Infers what a template means. Each reader proposes a change, the judge plays it, and the contest here takes one or
 * refuses. It allocates, and so stays off the note path.
 */
package likewise.infer;
