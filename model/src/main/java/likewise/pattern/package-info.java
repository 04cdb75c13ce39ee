/** A change as it is played: strands, their five parts, and the pattern that they compile to. Times are steps. */
package likewise.pattern;
