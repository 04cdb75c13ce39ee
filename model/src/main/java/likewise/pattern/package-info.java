/**
 * A change in the form that the instrument plays: strands, the five parts of a strand, and the {@link Pattern} that they
 * compile to. Times are sixteenth steps. This package does not know how a change was read, and keeps no playing state.
 */
package likewise.pattern;
