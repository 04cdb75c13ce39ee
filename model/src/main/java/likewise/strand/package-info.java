/**
 * A code as a few strands, each of which turns some of the played notes into others. Immutable values; it uses gae.
 */
package likewise.strand;
