/**
 * Infers what some pairs mean. {@link Readers} asks each {@link Reader} in turn for proposals, and one {@link Ranking} takes the
 * cheapest or refuses the pair. The searches behind the readers, and the judge that they share, are in the packages below this
 * one. Everything here allocates, and so stays off the note path.
 */
package likewise.infer;
