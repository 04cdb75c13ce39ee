/**
 * A change in the form that the instrument plays. That is a {@link StrandSet} of {@link Strand}s, an
 * {@link Accompaniment}, or the routes of a window, and each compiles to a {@link Pattern}. Times are sixteenth steps.
 * This package does not know how a change was read, and keeps no playing state.
 */
package likewise.pattern;
