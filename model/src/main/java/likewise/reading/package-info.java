/**
 * What pairs were understood as, as plain immutable data: strands, a window change or an accompaniment, with how well that
 * gives phrase B back. This package uses no reader, so a stored reading plays alike whatever becomes of the readers.
 */
package likewise.reading;
